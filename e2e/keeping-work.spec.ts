import { expect, test } from './support/workbench';

const PROBLEM = {
  format: 1,
  method: 'chain-ladder',
  title: 'Mine <b>',
  statement: 'Find the reserve.',
  inputs: { triangle: [[100, '340/2', 187], [200, 280], [400]] },
};

test('a problem file opens from any screen, and saves as it was', async ({ page, bench }) => {
  await page.goto('');
  await bench.choose('Open a file', 'mine.json', JSON.stringify(PROBLEM));
  await expect(bench.answer).toContainText('288');
  await expect(page.locator('.statement')).toHaveText('Mine <b>. Find the reserve.');
  expect(JSON.parse(await bench.download('Save'))).toEqual(PROBLEM);
});

test('a damaged file is explained and changes nothing', async ({ bench }) => {
  await bench.open('mack');
  await bench.choose('Open a file', 'bad.json', '{"format": 1, "method"');
  await expect(bench.notice).toContainText('bad.json was not opened. This is not a problem file');
  await expect(bench.answer).toContainText('1,276.85');
});

test('an input that the method does not have can be removed', async ({ page, bench }) => {
  await page.goto('');
  await bench.choose(
    'Open a file',
    'typo.json',
    JSON.stringify({ ...PROBLEM, inputs: { ...PROBLEM.inputs, tial: 2 } }),
  );
  await page.getByRole('button', { name: 'Remove it' }).click();
  await expect(bench.answer).toContainText('288');
});

test('an ambiguous table is asked about', async ({ page, bench }) => {
  await bench.open('fit');
  await page.getByLabel('Family', { exact: true }).selectOption('Exponential');
  await bench.choose('Import Claims', 'two.csv', 'Building,Contents\n10,3\n25,8');
  await page.getByLabel('Column of values').selectOption('Contents');
  await page.getByRole('button', { name: 'Use this table' }).click();
  await expect(bench.answer).toContainText('= 5.5.');
});

for (const [death, kill] of [
  ['closes without a word', () => setTimeout(() => self.close())],
  ['crashes', () => setTimeout(() => self.reportError(new Error('Simulated crash')))],
]) {
  test(`a worker that ${death} is replaced, and the inputs survive`, async ({ page, bench }) => {
    await bench.open('mack');
    const replaced = page.waitForEvent('worker');
    await page.workers()[0].evaluate(kill);
    await replaced;
    await bench.cell('Claims triangle', 3, 0).click();
    await page.keyboard.type('0');
    await expect(bench.answer).toContainText('1,383.86');
  });
}

test('an offer to undo lapses with the next edit, and on another page', async ({ page, bench }) => {
  const undo = bench.notice.getByRole('button', { name: 'Undo' });
  const pasteTriangle = async () => {
    await bench.cell('Claims triangle', 0, 0).click();
    await bench.paste('10\t15\t16\n12\t19\n11');
    await expect(undo).toBeVisible();
  };
  await bench.open('mack');
  await pasteTriangle();
  await page.keyboard.type('9');
  await expect(undo).toHaveCount(0, { timeout: 5000 });

  await bench.press('Enter');
  await pasteTriangle();
  await page.getByRole('link', { name: 'Present' }).click();
  await expect(undo).toHaveCount(0, { timeout: 5000 });
});

test('lasting storage is asked for once, when there is something to lose', async ({
  page,
  bench,
}) => {
  await page.addInitScript(() => {
    window.asked = 0;
    navigator.storage.persist = async () => ++window.asked > 0;
  });
  const asked = () => page.evaluate(() => window.asked);
  await bench.open('mack');
  expect(await asked()).toBe(0);
  await bench.cell('Claims triangle', 3, 0).click();
  await page.keyboard.type('7000', { delay: 100 });
  await expect.poll(asked).toBe(1);
});
