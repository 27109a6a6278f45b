import { asCopied, madeTriangle } from './support/data';
import { expect, test } from './support/workbench';

test('a long bootstrap shows its progress, and can be cancelled or superseded', async ({
  page,
  bench,
}) => {
  await bench.open('odp-bootstrap');
  await bench.cell('Claims triangle', 0, 0).click();
  await bench.paste(asCopied(madeTriangle(60)));
  const simulations = page.getByRole('textbox', { name: 'Simulations' });
  await simulations.fill('100');
  await expect(bench.cell('Claims triangle', 0, -1)).toHaveText('2011');
  await expect(page.locator('.solution')).toHaveAttribute('data-state', 'current');
  const quick = await bench.answer.textContent();

  await simulations.fill('250k');
  await expect(page.getByRole('progressbar')).toHaveAttribute('value', /^0\.\d+/);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.locator('.solution')).toHaveAttribute('data-state', 'outdated');

  await page.getByRole('button', { name: 'Run it again' }).click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await simulations.fill('100');
  await expect(page.locator('.solution')).toHaveAttribute('data-state', 'current');
  await expect(bench.answer).toHaveText(quick);
});
