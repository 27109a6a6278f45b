import { expect, test } from './support/workbench';

const TRIANGLE = 'Claims triangle';
const SMALL = '100\t170\t187\n200\t280\t\n400\t\t';

test.describe('a triangle', () => {
  test.beforeEach(async ({ bench }) => {
    await bench.open('chain-ladder');
    await bench.cell(TRIANGLE, 0, 0).click();
    await bench.paste(SMALL);
    await expect(bench.answer).toHaveText('The total reserve is 288.');
  });

  test('is typed with Tab and Enter, grows, and shows its projections', async ({ page, bench }) => {
    await expect(bench.cell(TRIANGLE, 2, 2)).toHaveText('660');
    await page.getByRole('button', { name: 'Clear Claims triangle' }).click();
    await bench.cell(TRIANGLE, 0, 0).click();
    await page.keyboard.type('10');
    for (const [key, text] of [
      ['Tab', '20'],
      ['Tab', '22'],
      ['Enter', '11'],
      ['Tab', '44/2'],
      ['Enter', '55'],
    ]) {
      await bench.press(key);
      await page.keyboard.type(text);
    }
    await expect(bench.answer).toHaveText('The total reserve is 68.2.');
    await expect(bench.cell(TRIANGLE, 1, 1)).toHaveText('44/2');
  });

  test('edits in place, escapes, undoes and redoes', async ({ page, bench }) => {
    await bench.press('ArrowDown', 'ArrowDown', 'F2');
    await page.keyboard.type('0');
    await expect(bench.answer).toContainText('2,628');
    await bench.press('Escape');
    await expect(bench.answer).toContainText('288');
    await page.keyboard.type('800');
    await bench.press('Enter');
    await expect(bench.answer).toContainText('548');
    await bench.press('ControlOrMeta+z');
    await expect(bench.answer).toContainText('288');
    await bench.press('ControlOrMeta+Shift+z');
    await expect(bench.answer).toContainText('548');
  });

  test('copies a range, and pastes a block at the selection', async ({ page, bench }) => {
    await bench.press('Shift+ArrowDown', 'Shift+ArrowRight', 'ControlOrMeta+c');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('100\t170\n200\t280');
    await bench.cell(TRIANGLE, 2, 0).click();
    await bench.paste('400\t600\n1,000\t');
    await expect(bench.answer).toContainText('738');
  });

  test('marks every bad cell, keeps what was typed, and dims the last answer', async ({
    page,
    bench,
  }) => {
    await bench.press('ArrowRight', 'Delete', 'ArrowDown');
    await page.keyboard.type('28o');
    await expect(bench.fault).toContainText('(accident year 0, age 1) is empty');
    await expect(bench.grid(TRIANGLE).locator('[data-fault]')).toHaveText(['', '28o']);
    await expect(page.getByRole('button', { name: /“28o” is not a number/ })).toBeVisible();
    await expect(page.locator('.solution')).toHaveCSS('opacity', '0.35');
    await page.getByRole('button', { name: 'Show me' }).click();
    await page.keyboard.type('170');
    await bench.press('Enter');
    await page.keyboard.type('280');
    await expect(bench.answer).toContainText('288');
  });

  test('converts to increments without changing the answer', async ({ page, bench }) => {
    await page.getByRole('button', { name: 'Convert to incremental' }).click();
    await expect(bench.cell(TRIANGLE, 0, 2)).toHaveText('17');
    await expect(bench.cell(TRIANGLE, 2, 2)).toHaveText('60');
    await expect(bench.answer).toContainText('288');
  });

  test('takes labels as text, whatever they hold', async ({ page, bench }) => {
    await bench.press('ArrowLeft');
    await page.keyboard.type('<img src=x> $\\x$');
    await bench.step('linkRatios');
    await expect(page.getByRole('table', { name: 'Link ratios' })).toContainText(
      '<img src=x> $\\x$',
    );
  });

  test('lets Escape and Tab leave it', async ({ page, bench }) => {
    await bench.press('Escape', 'Tab');
    await expect(page.getByRole('button', { name: 'Insert row' })).toBeFocused();
  });
});

test('deleting a year deletes its premium too', async ({ page, bench }) => {
  await bench.open('chain-ladder');
  await page.getByLabel('Example').selectOption('Claims per unit of premium');
  await bench.cell(TRIANGLE, 0, 0).click();
  await page.getByRole('button', { name: 'Delete row' }).click();
  await expect(bench.cell('Earned premiums', 0, 0)).toHaveText('6,503');
  await expect(bench.cell('Earned premiums', 0, -1)).toHaveText('2020');
});

test('an input that is closed comes back as it was typed', async ({ page, bench }) => {
  await bench.open('chain-ladder');
  await page.getByRole('button', { name: 'Tail factor' }).click();
  await page.getByLabel('Tail factor', { exact: true }).fill('1 + 5%');
  await expect(bench.answer).toContainText('13,057.8');
  await page.getByRole('button', { name: 'Remove Tail factor' }).click();
  await expect(bench.answer).toContainText('10,821.9');
  await page.getByRole('button', { name: 'Tail factor' }).click();
  await expect(bench.answer).toContainText('13,057.8');
});

test('a shorter sample pasted over a longer one says what is left', async ({ page, bench }) => {
  await bench.open('fit');
  await page.getByLabel('Family', { exact: true }).selectOption('Exponential');
  await bench.cell('Claims', 0, 0).click();
  await bench.paste('100\n200\n600');
  await page.getByRole('button', { name: 'Remove those' }).click();
  await expect(bench.answer).toContainText('= 300.');
});

test('rating tables follow their factors', async ({ page, bench }) => {
  await bench.open('differentials');
  await page.getByLabel('Example').selectOption('Town and type of home');
  await bench.cell('Town', 1, 0).click();
  await page
    .getByRole('group', { name: 'Tools for Town' })
    .getByRole('button', { name: 'Delete row' })
    .click();
  await expect(bench.cell('Losses', 1, 0)).toHaveText('3,820');
  await page.getByRole('button', { name: 'Remove Home' }).click();
  await expect(bench.cell('Losses', 1, 0)).toHaveText('5,850');
  await expect(bench.answer).toContainText('(Bedford)');
  await page.getByRole('button', { name: 'Rating factor' }).click();
  await expect(bench.answer).toContainText('Bedford, Base');
});

test('draws only the cells in view of a long sample', async ({ page, bench }) => {
  await bench.open('hill');
  await bench.choose(
    'Import Claims',
    'many.csv',
    Array.from({ length: 50_000 }, (_, at) => at + 1).join('\n'),
  );
  await page.getByRole('button', { name: 'Use this table' }).click();
  await expect(await bench.step('threshold')).toContainText('45,000');
  await bench.cell('Claims', 0, 0).click();
  await bench.press('ControlOrMeta+End');
  await expect(bench.cell('Claims', 49_999, 0)).toBeInViewport();
  expect(await bench.grid('Claims').getByRole('row').count()).toBeLessThan(30);
});
