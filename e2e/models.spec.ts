import { expect, test } from './support/workbench';

const change = (page, title) => page.getByLabel('Method', { exact: true }).selectOption(title);

test('a deductible is solved for, kept through a reload, and let go', async ({ page, bench }) => {
  await bench.open('coverage');
  await page.getByLabel('Family').first().selectOption('Exponential');
  await page.getByRole('textbox', { name: 'Parameter θ' }).fill('1000');
  const deductible = page.locator('.field', {
    has: page.getByLabel('Deductible', { exact: true }),
  });
  await deductible.getByRole('button', { name: 'Solve for this' }).click();
  await page.getByLabel('Result').selectOption('probabilityOfPayment');
  await page.getByRole('textbox', { name: 'Target' }).fill('50%');
  // The median of the inflated loss: 1,050 ln 2.
  await expect(bench.answer).toContainText('727.805');
  await page.reload();
  await expect(bench.answer).toContainText('727.805');

  await page.getByRole('textbox', { name: 'Target' }).fill('2');
  await expect(bench.fault).toContainText('No value of the deductible');
  await page.getByRole('button', { name: 'Stop solving for it' }).click();
  await expect(bench.answer).toContainText('per loss');
});

test('a mixture is built in the form', async ({ page, bench }) => {
  await bench.open('distribution');
  await page.getByLabel('Family').selectOption('Mixture');
  await page
    .getByRole('group', { name: 'Component 1' })
    .getByRole('textbox', { name: 'Parameter θ' })
    .fill('500');
  // 0.8 × 500 + 0.2 × 10,000 / 2.
  await expect(await bench.step('lossMean')).toContainText('1,400');
});

test('a sample goes from method to method, and its fit to coverage', async ({ page, bench }) => {
  await bench.open('hill');
  await page.getByLabel('Example').selectOption('Twelve claims, by hand');
  await change(page, 'Fit a severity distribution');
  await page.getByLabel('Family').selectOption('Exponential');
  // The twelve claims add up to 1,121.
  await expect(bench.answer).toContainText('93.4167');
  await page.getByRole('button', { name: 'Coverage' }).click();
  await expect(page.getByRole('textbox', { name: 'Parameter θ' })).toHaveValue('93.41666667');
  await page.getByLabel('Deductible', { exact: true }).fill('50');
  await expect(bench.answer).toContainText('93.4167 per payment');
});

test('a conjugate prior’s form follows its model', async ({ page, bench }) => {
  await bench.open('bayes-conjugate');
  await page.getByLabel('Model').selectOption('Poisson, with a gamma prior');
  // (3 + 20) / (10 + 100).
  await expect(bench.answer).toContainText('0.209091');
});

test('the formula sheet is searched and printed', async ({ page }) => {
  await page.goto('#/');
  await page.getByRole('link', { name: 'Formulas' }).click();
  await expect(page.getByRole('article', { name: 'Inverse Gaussian' })).toBeVisible();
  await expect(page.locator('.katex-error')).toHaveCount(0);
  await page.getByRole('searchbox').fill('weibull hazard');
  await expect(page.getByRole('term')).toHaveText(['Hazard rate']);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('searchbox')).toBeHidden();
  await expect(page.getByRole('article', { name: 'Weibull' })).toBeVisible();
});

test('the models of a likelihood-ratio test are chosen by name', async ({ page, bench }) => {
  await bench.open('model-selection');
  await page.getByLabel('Example').selectOption('Four candidates');
  await page.getByLabel('Null model').selectOption('Exponential');
  // Twice the gap between −2,199.6 and −2,214.8.
  await expect(await bench.step('likelihoodRatio')).toContainText('30.4');
  await expect(page.locator('.conclusion')).toContainText('rejects Exponential in favour of Burr');
});
