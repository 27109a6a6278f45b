import { expect, test } from './support/workbench';

const change = (page, title) => page.getByLabel('Method', { exact: true }).selectOption(title);

test('the triangle and its premiums go from method to method', async ({ page, bench }) => {
  await bench.open('buhlmann-straub-reserve');
  await bench.cell('Earned premiums', 0, 0).click();
  await page.keyboard.type('5400');

  await change(page, 'Mack’s standard error');
  await expect(bench.notice).toContainText('Kept the triangle from');
  await expect(bench.cell('Claims triangle', 0, 0)).toHaveText('890');

  await change(page, 'Poisson reserve');
  await expect(bench.answer).toContainText('prediction error');

  await change(page, 'Calendar-year effects');
  await expect(bench.answer).toContainText('Calendar year 2022');

  await change(page, 'All the reserves side by side');
  await expect(bench.cell('Earned premiums', 0, 0)).toHaveText('5,400');
  await bench.step('reserves');
  await expect(
    page.getByRole('table', { name: 'Reserve, Standard error' }).getByRole('row'),
  ).toHaveCount(12);
});

test('work that a carried triangle replaced can be had back after a reload', async ({
  page,
  bench,
}) => {
  await bench.open('mack');
  await bench.cell('Claims triangle', 0, 0).click();
  await page.keyboard.type('5000');
  await page.goto('#/solve/hill');
  await expect(bench.answer).toContainText('tail index');
  await change(page, 'Chain ladder');
  await expect(bench.answer).toContainText('10,821.9');
  await change(page, 'Mack’s standard error');
  await expect(bench.answer).toContainText('771.122');
  await page.reload();
  await expect(bench.answer).toContainText('771.122');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(bench.cell('Claims triangle', 0, 0)).toHaveText('5,000');
});

test('a year of experience can be removed and added', async ({ page, bench }) => {
  await bench.open('excess-experience-rating');
  await page.getByRole('button', { name: 'Remove Year 1' }).click();
  await expect(bench.answer).toContainText('16.67%');
  await page.getByRole('button', { name: 'Year', exact: true }).click();
  const added = page.getByRole('group', { name: 'Year 3' });
  await added.getByRole('textbox', { name: 'Subject premium' }).fill('10m');
  await added.getByRole('textbox', { name: 'Years of trend' }).fill('0');
  await added.getByRole('textbox', { name: 'Excess development' }).fill('1');
  await bench.cell('Claims', 0, 0).last().click();
  await bench.paste('Loss\tALAE\n800,000\t0');
  await expect(bench.answer).toContainText('12.11%');
});
