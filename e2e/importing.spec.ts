import { writeXlsx } from 'hucre/xlsx';
import { madeTriangle } from './support/data';
import { expect, test } from './support/workbench';

const dialogOn = (page) => page.getByRole('dialog');

test('a workbook is previewed, its sheet chosen, and nothing changes until it is used', async ({
  page,
  bench,
}) => {
  const rows = [
    ['Year', 12, 24],
    [2022, 100, 150],
    [2023, 200],
  ];
  const sheets = [
    { name: 'Counts', rows: [[5, 6], [7]] },
    { name: 'Paid', rows },
  ];
  await bench.open('chain-ladder');
  const before = await bench.answer.textContent();
  await bench.choose('Import Claims triangle', 'book.xlsx', await writeXlsx({ sheets }));
  await expect(dialogOn(page)).toContainText('Which sheet');
  await expect(page.getByRole('button', { name: 'Use this table' })).toBeDisabled();
  await page.getByLabel('Sheet').selectOption('Paid');
  await expect(dialogOn(page).getByRole('rowheader')).toHaveText(['2022', '2023']);

  await dialogOn(page).getByLabel('The figures are').selectOption('Incremental');
  await expect(dialogOn(page)).toContainText('Claims triangle, incremental');
  await expect(page.locator('.answer')).toHaveText(before);
  await page.getByRole('button', { name: 'Use this table' }).click();
  // 200 × 250/100 − 200.
  await expect(bench.answer).toContainText('300');
});

test('a table dropped on the first screen finds its method', async ({ page, bench }) => {
  await page.goto('');
  await page.getByRole('searchbox').waitFor();
  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], 'payments.csv'));
    document.body.dispatchEvent(
      new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
    );
  }, 'Accident date;Paid on;Amount\n03.02.2022;04.05.2022;100,0\n03.02.2022;06.01.2023;50\n07.08.2023;09.10.2023;200');
  await expect(page.getByLabel('Layout')).toHaveValue('payments');
  await page.getByRole('button', { name: 'Use this table' }).click();
  await expect(page).toHaveURL(/chain-ladder/);
  await expect(bench.answer).toContainText('100');
});

test('a paste that could be read in two ways is asked about', async ({ page, bench }) => {
  await bench.open('chain-ladder');
  await bench.cell('Claims triangle', 0, 0).click();
  await bench.paste('2022;1.000;1.500\n2023;2.000;');
  await page.getByLabel('Decimal mark').selectOption(',');
  await page.getByRole('button', { name: 'Use this table' }).click();
  await expect(bench.answer).toContainText('1,000');
});

test('a paste is used at once, and its reading can then be changed', async ({ page, bench }) => {
  await bench.open('chain-ladder');
  await bench.cell('Claims triangle', 0, 0).click();
  await bench.paste('2001\t2500\t2600\n2002\t2400\t\n2003\t\t');
  await bench.notice.getByRole('button', { name: 'See how it was read' }).click();
  await page.getByLabel('The first column is').selectOption('Data');
  await page.getByRole('button', { name: 'Use this table' }).click();
  await expect(bench.cell('Claims triangle', 2, 0)).toHaveText('2,003');
});

test('a smaller triangle takes the example’s other years and premiums away with it', async ({
  page,
  bench,
}) => {
  await bench.open('bornhuetter-ferguson');
  await bench.cell('Claims triangle', 0, 0).click();
  await bench.paste('100\t200\t200\t200\n100\t200\t200\t\n100\t200\t\t\n100\t\t\t');
  await expect(bench.notice).toContainText(/Cleared.*premiums/i);
  await expect(bench.cell('Claims triangle', 5, 0)).toHaveCount(0);
  await bench.cell('Earned premiums', 0, 0).click();
  await bench.paste('400\n400\n400\n400');
  await page.getByRole('textbox', { name: 'Expected loss ratio' }).fill('60%');
  // Only the last year is undeveloped: 400 × 0.6 × (1 − 1/2).
  await expect(bench.answer).toContainText('120');
});

test('whatever a paste leaves from before is named, and can be removed', async ({
  page,
  bench,
}) => {
  await bench.open('empirical-bayes');
  await page.getByLabel('Example').selectOption('Five policyholders, four years');
  const grid = page.getByRole('grid').first();
  await grid.locator('[data-row="0"][data-column="0"]').click();
  await bench.paste('10\t12\t14\n20\t25\t21\n5\t9\t10');
  await expect(bench.notice).toContainText('2 rows below and 1 column beside');
  await bench.notice.getByRole('button', { name: 'Remove those' }).click();
  // The mean of the nine figures.
  await expect(await bench.step('overallMean')).toContainText('=14');

  await bench.open('bornhuetter-ferguson');
  await bench.cell('Claims triangle', 0, 0).click();
  await bench.paste(
    madeTriangle(7)
      .map((row) => row.join('\t'))
      .join('\n'),
  );
  await expect(bench.notice).toContainText('Kept from before: “Earned premiums”');
});
