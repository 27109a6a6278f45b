import { expect, test } from './support/workbench';

const editorOf = (page) => page.getByRole('textbox', { name: 'The problem' });

async function retype(page, text) {
  await editorOf(page).click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.insertText(text);
}

test('a problem is typed with completion, mended, undone and kept', async ({ page, bench }) => {
  await bench.open('notebook');
  await page.getByRole('button', { name: 'Blank' }).click();
  await editorOf(page).click();
  await page.keyboard.type('X ~ Expo');
  await expect(page.locator('.cm-completionInfo math')).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(editorOf(page)).toContainText('Exponential(θ)');
  await page.keyboard.type('50');
  await bench.press('End', 'Enter');
  await page.keyboard.insertText('Var[X]\nN ~ Poison(2)');
  await expect(page.locator('.cm-lintRange-error')).toHaveText('Poison');
  await expect(page.locator('.line-value')).toHaveAttribute('data-value', '2,500');
  await page.getByRole('button', { name: 'Put Poisson' }).click();
  await expect(bench.answer).toContainText('2,500');
  await bench.press('ControlOrMeta+Z');
  await expect(bench.fault).toContainText('did you mean Poisson');
  await bench.press('ControlOrMeta+Y');
  await expect(page.locator('.solution[data-state="current"]')).toBeVisible();
  await page.reload();
  await expect(editorOf(page)).toContainText('N ~ Poisson(2)');
});

test('a new question is answered, and a number is traced, slid and simulated', async ({
  page,
  bench,
}) => {
  await bench.open('notebook');
  await retype(page, 'v = 1\nN ~ Poisson(4)\nE[N^2]');
  await expect(bench.answer).toContainText('20');
  await bench.answer.locator('[data-address]').last().hover();
  await expect(page.locator('.token-lit')).toHaveText('4');
  await page.locator('.token-number', { hasText: '4' }).click();
  await page.getByRole('button', { name: /^Slide N/ }).click();
  await page.getByRole('slider').fill('5');
  await expect(editorOf(page)).toContainText('Poisson(5)');
  await expect(bench.answer).toContainText('30');
  await page.getByRole('button', { name: 'Simulate' }).click();
  await expect(page.getByRole('dialog').getByRole('cell').nth(1)).toHaveText(/^(29|30)\./);
});

test('cells become a list, which is edited as a grid and filled from a file', async ({
  page,
  bench,
}) => {
  await bench.open('notebook');
  await retype(page, 'sum(x)\nx = ');
  await bench.paste('Claim\n1,200\n300\n45\n');
  await expect(bench.answer).toContainText('1,545');
  await page.getByRole('button', { name: 'Edit the list' }).click();
  await bench.cell('The list', 3, 0).click();
  await page.keyboard.type('55\n');
  await expect(editorOf(page)).toContainText('[1200, 300, 45, 55]');
  await bench.choose('Import The list', 'claims.csv', 'Loss\n7\n8\n');
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^(Import|Use)/ })
    .click();
  await expect(editorOf(page)).toContainText('[7, 8]');
});

test('a form and a text file open in the notebook', async ({ page, bench }) => {
  await bench.open('coverage');
  await page.getByRole('button', { name: 'Open in the notebook' }).click();
  await expect(editorOf(page)).toContainText('meanPerLoss = E[Y]');
  await bench.choose('Open', 'notes.txt', 'X ~ Uniform(0, 12)\r\nVar[X] + 100\r\n');
  await expect(bench.answer).toContainText('112');
});

test('a line calls a method, whose code is fetched when it is needed', async ({ page, bench }) => {
  await bench.open('notebook');
  await retype(page, 'R = chainLadder(triangle = [[100, 150], [120]])\n2 R.totalReserve');
  await expect(bench.answer).toContainText('120');
  await expect(page.locator('.line-value').last()).toHaveAttribute('data-value', '120');
});

test('a slider follows its number when a line is put above it', async ({ page, bench }) => {
  await bench.open('notebook');
  await retype(page, 'X ~ Exponential(100)\nE[X] + 500');
  await page.getByRole('button', { name: /^Slide E/ }).click();
  await editorOf(page).click();
  await bench.press('ControlOrMeta+Home', 'Enter');
  await page.getByRole('slider').fill('700');
  await expect(bench.answer).toContainText('800');
});
