import { asCopied, madeLosses, madeTriangle } from './support/data';
import { expect, test } from './support/workbench';

// Mack's formulas for these triangles, worked out separately in NumPy.
const BEFORE = { reserve: '17,500,819', error: '1,280,708' };
const AFTER = { reserve: '17,468,352', error: '1,340,255' };

test('a triangle from a spreadsheet gets Mack’s error, and the working follows an edit', async ({
  page,
  bench,
}) => {
  await page.goto('');
  await expect(page.getByRole('searchbox')).toBeFocused();
  await page.keyboard.type('mack');
  await bench.press('Enter');
  await expect(bench.answer).toContainText('1,276.85');

  const editor = bench.grid('Claims triangle').getByRole('textbox');
  for (
    let stops = 0;
    stops < 15 && !(await editor.evaluate((input) => input === document.activeElement));
    stops++
  ) {
    await bench.press('Tab');
  }
  await bench.paste(asCopied(madeTriangle(10)));
  await expect(bench.answer).toHaveText(
    `The total reserve is ${BEFORE.reserve}, with a standard error of ${BEFORE.error}.`,
  );
  await expect(bench.cell('Claims triangle', 9, -1)).toHaveText('2020');
  const step = await bench.step('totalStandardError');
  await expect(step.locator('.stage').last()).toContainText(BEFORE.error);

  await bench.press('ArrowDown', 'ArrowRight');
  await page.keyboard.type('2500000');
  await bench.press('Enter');
  await expect(bench.answer).toContainText(AFTER.reserve);
  await expect((await bench.step('totalStandardError')).locator('.stage').last()).toContainText(
    AFTER.error,
  );

  await page.reload();
  await expect(bench.answer).toContainText(AFTER.error);
  await page.goBack();
  await expect(page.getByRole('searchbox')).toBeVisible();
});

const losses = madeLosses(2167);
const csv = ['"Date","Loss"', ...losses.map((loss) => `1990-01-01,${loss}`)].join('\n');
const sixFigures = (value) => String(Number(value.toPrecision(6)));

test('a file of losses gets a fitted distribution and its p-p plot', async ({ page, bench }) => {
  await bench.open('fit');
  await bench.choose('Import Claims', 'losses.csv', csv);
  await page.getByRole('button', { name: 'Use this table' }).click();
  await expect(bench.notice).toContainText('2,167 values from the column “Loss”');
  const meanLog = losses.reduce((total, loss) => total + Math.log(loss), 0) / losses.length;
  await expect(bench.answer).toContainText(sixFigures(meanLog));
  await page.locator('.charts').scrollIntoViewIfNeeded();
  await expect(page.getByRole('img', { name: /^p-p plot/ }).locator('circle')).toHaveCount(400);
  await expect(page.locator('figcaption')).toContainText('diagonal');
});

test('pasted losses get a Hill plot, on which a click sets j', async ({ page, bench }) => {
  await bench.open('hill');
  await bench.cell('Claims', 0, 0).click();
  await bench.paste(csv);
  const rank = page.getByRole('textbox', { name: 'Rank of the threshold' });
  await expect(rank).toHaveAttribute('placeholder', '1,950');
  await page.locator('.charts').scrollIntoViewIfNeeded();
  await expect(page.getByText('j = 1950')).toBeVisible();

  await page.getByRole('img', { name: /^Hill plot/ }).click();
  await expect(rank).toHaveValue(/^1[4-7]\d\d$/);
  const top = losses.toSorted((a, b) => a - b).slice(Number(await rank.inputValue()) - 1);
  const xi = top.reduce((total, loss) => total + Math.log(loss / top[0]), 0) / top.length;
  await expect(bench.answer).toContainText(sixFigures(1 / xi));
});
