import { expect, test } from './support/workbench';

const litInputs = (page) => page.locator('.inputs-pane [data-lit]');

test('pointing at a number lights the cells that it came from', async ({ page, bench }) => {
  await bench.open('mack');
  const step = await bench.step('linkRatios');
  await step.locator('.stage').last().locator('[data-address]').hover();
  await expect(litInputs(page)).toHaveText(['5,539', '6,003']);
  await expect(page.getByText('Link ratios: accident year 2021, development 0–1')).toBeVisible();
  await page.mouse.move(0, 0);
  await expect(litInputs(page)).toHaveCount(0);
});

test('a table’s cells are traced and opened from the keyboard', async ({ page, bench }) => {
  await bench.open('mack');
  await bench.step('linkRatios');
  await page.getByRole('table', { name: 'Link ratios' }).getByRole('button').first().focus();
  await bench.press('ArrowDown', 'ArrowRight', 'Enter');
  await expect(litInputs(page)).toHaveText(['6,792', '7,314']);
  await expect(page.locator('.opened-line .stage').last()).toContainText('1.07686');
});

test('the digits and the theme are settings that last', async ({ page, bench }) => {
  await bench.open('mack');
  await page.getByLabel('Significant figures').selectOption('10');
  await page.getByRole('button', { name: /Switch to light/ }).click();
  await page.getByRole('button', { name: /Switch to dark/ }).click();
  await page.reload();
  await expect(bench.answer).toContainText('1,276.850837');
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(22, 25, 29)');
});

test('a chart has tooltips, and saves as SVG and PNG', async ({ page, bench }) => {
  await bench.open('mack');
  const plot = page.getByRole('img', { name: /^Reserves and errors/ });
  await plot.hover({ position: { x: (await plot.boundingBox()).width - 40, y: 100 } });
  await expect(page.locator('.tooltip')).toContainText('672.15');
  const svg = (await bench.download('Save the chart as SVG')).toString();
  expect(svg).toMatch(/^<svg.*Reserves and errors.*Accident year.*Standard error/s);
  expect(svg).not.toContain('var(');
  expect((await bench.download('Save the chart as PNG')).subarray(1, 4).toString()).toBe('PNG');
});
