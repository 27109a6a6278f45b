/** Saying what to find, and the screens that lead with the route to it. */
import { asCopied, madeTriangle } from './support/data';
import { expect, test } from './support/workbench';

const button = (page, name) => page.getByRole('button', { name, exact: true });

test('one year is chosen, answered, worked and kept', async ({ page, bench }) => {
  await bench.open('mack');
  await page.getByLabel('What to find').first().selectOption({ label: 'Reserve' });
  await page.getByLabel('Reserve: which').selectOption({ label: 'accident year 2022' });
  await page.getByRole('button', { name: /^Do not find: Standard error/ }).click();
  // 7,314 × (7,108 / 6,829 − 1)
  await expect(bench.answer).toHaveText('The reserve for accident year 2022 is 298.815.');
  const working = page.getByRole('article', { name: 'Working' });
  await expect(working.locator('.step')).toHaveCount(5);
  await expect(await bench.step('reserves')).toContainText('7,314');

  await page.getByRole('region', { name: 'More' }).getByText('Variance parameters').click();
  await expect(page.locator('[data-step="sigmaSquared"]')).toBeVisible();
  await page.reload();
  await expect(bench.answer).toContainText('accident year 2022');
  await button(page, 'Check my work').click();
  await expect(page.getByRole('textbox', { name: 'Reserve for accident year 2022' })).toBeVisible();
});

test('a blank start inherits nothing', async ({ page, bench }) => {
  await bench.open('coverage');
  await button(page, 'Blank').click();
  await expect(bench.answer).toHaveCount(0);
  await page.getByRole('textbox', { name: 'Parameter α' }).fill('3');
  await page.getByRole('textbox', { name: 'Parameter θ' }).fill('2000');
  await expect(bench.answer).toContainText('1,000 per loss');
});

test('the working starts above a laptop’s fold, and a skip link reaches it', async ({
  page,
  bench,
}) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await bench.open('fit');
  await expect(page.locator('.working .line').first()).toBeInViewport();
  await bench.press('Tab', 'Enter');
  await expect(page.getByRole('region', { name: 'Solution' })).toBeFocused();

  const grid = page.locator('.plot .recharts-cartesian-grid');
  await grid.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await grid.boundingBox();
  expect(width / height).toBeCloseTo(1, 1);
  await page.mouse.move(x + width / 2, y + height / 2);
  await expect(page.locator('.tooltip')).toContainText(/^Claim: [\d,]+/);
});

test('a phone keeps the answer in view, and asks for a keypad', async ({ page, bench }) => {
  await page.setViewportSize({ width: 390, height: 600 });
  await bench.open('coverage');
  const mean = page.getByRole('textbox', { name: 'Parameter λ' });
  await expect(mean).toHaveAttribute('inputmode', 'decimal');
  await mean.fill('4');
  await expect(page.locator('.answer-bar')).toContainText('2,581.9');
  await expect(page.locator('.answer-bar')).toBeInViewport();
  await button(page, 'Use the full keyboard').click();
  await expect(mean).toHaveAttribute('inputmode', 'text');
});

test('Back returns to the search, and to the place', async ({ page }) => {
  await page.goto('');
  await page.getByRole('searchbox').fill('ASTAM 5');
  await page.getByRole('link', { name: /5\(c\)/ }).click();
  await expect(page.getByRole('status', { name: 'Answer' })).toContainText('1,018.6');
  await page.goBack();
  await expect(page.getByRole('searchbox')).toHaveValue('ASTAM 5');

  await page.getByRole('searchbox').fill('');
  const last = page.getByRole('link', { name: /^CAPM/ });
  await last.click();
  await expect(page.getByRole('status', { name: 'Answer' })).toBeVisible();
  await page.goBack();
  await expect(last).toBeInViewport();
});

test('a step that is left out is not in the lecture or the print', async ({ page, bench }) => {
  await bench.open('buhlmann');
  await page.getByRole('button', { name: /^Leave out.*Credibility constant/ }).click();
  await expect(page.locator('[data-step="k"]')).toHaveAttribute('data-omitted');
  await expect(page.locator('.printed-handout')).toHaveAttribute('data-ready');
  await page.evaluate(() => window.dispatchEvent(new Event('beforeprint')));
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.inputs-pane')).toBeHidden();
  await expect(page.locator('.booklet')).toContainText('Total exposure');
  await expect(page.locator('.booklet')).not.toContainText('Credibility constant');
  await page.emulateMedia({ media: 'screen' });

  await page.goto('#/present/buhlmann');
  await expect(page.locator('.slide footer')).toContainText('1 of');
  await bench.press('o');
  await expect(
    page.getByRole('checkbox', { name: 'Show: Credibility constant' }),
  ).not.toBeChecked();
  await button(page, 'Premium for one unit of exposure').click();
  await expect(page.locator('.current')).toContainText('Premium for one unit');
});

test('a projector shows a whole triangle and the whole step', async ({ page, bench }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await bench.open('chain-ladder');
  await bench.cell('Claims triangle', 0, 0).click();
  await bench.paste(asCopied(madeTriangle(10)));
  await expect(bench.notice).toContainText('10 rows');
  await page.goto('#/present/chain-ladder');
  await expect(page.locator('.current')).toHaveText('Find the total reserve.');
  await bench.press('ArrowDown');
  for (const corner of [
    [0, 9],
    [9, 0],
  ])
    await expect(bench.cell('Claims triangle', ...corner)).toBeInViewport({ ratio: 0.95 });
  await expect(page.locator('.current .value-table')).toBeInViewport({ ratio: 0.99 });
  await expect(page.locator('.slide footer')).toBeInViewport();
});

test('a past paper shows its questions first, and its handout is short', async ({ page }) => {
  await page.goto('#/solve/paper/astam');
  await expect(page.getByText('Claims triangle')).toBeVisible();
  const answer = page.getByText('The total has mean');
  await expect(answer).toBeHidden();
  await button(page, 'Show the answers').click();
  await expect(answer).toBeVisible();

  await page.getByRole('link', { name: 'Export' }).click();
  await expect(page.locator('.booklet')).toHaveAttribute('aria-busy', 'false');
  await page.locator('.printed-chart .recharts-xAxis').waitFor({ state: 'attached' });
  const pdf = await page.pdf({ format: 'A4' });
  expect(pdf.toString('latin1').match(/\/Type \/Page\b/g).length).toBeLessThanOrEqual(15);
});
