import { expect, test } from './support/workbench';

const slideOf = (page) => page.getByRole('region', { name: 'Slide' });
const stagesShown = (page) => page.locator('.current .stage:visible');

test('a lecture is given by keyboard, and an edit keeps the place', async ({ page, bench }) => {
  await bench.open('mack');
  await page.getByRole('link', { name: 'Present' }).click();
  const slide = slideOf(page);
  await expect(slide).toContainText('These cumulative claims');
  await expect(slide).toContainText('1 of');

  await bench.press('Space');
  await expect(slide.locator('.current')).toContainText('Link ratios');
  await expect(stagesShown(page)).toHaveCount(1);
  await expect(bench.cell('Claims triangle', 0, 1)).toHaveAttribute('data-lit', 'operand');
  await expect(bench.cell('Claims triangle', 1, 1)).not.toHaveAttribute('data-lit');
  await bench.press('ArrowRight');
  await expect(stagesShown(page).last()).toContainText('6,003');
  await bench.press('PageDown');
  await expect(stagesShown(page).last()).toContainText('1.08377');
  await bench.press('PageUp');
  await expect(stagesShown(page)).toHaveCount(2);

  await bench.cell('Claims triangle', 0, 0).click();
  await page.keyboard.type('5000');
  await expect(stagesShown(page).last()).toContainText('5,000');
  await expect(stagesShown(page)).toHaveCount(2);
  // A clicker works from inside the grid. 6,003 / 5,000 = 1.2006.
  await bench.press('PageDown');
  await expect(stagesShown(page).last()).toContainText('1.2006');

  await bench.press('End', 'ArrowUp');
  await expect(slide.locator('.plot svg')).toBeVisible();
  await bench.press('?');
  await expect(page.getByRole('dialog', { name: 'Keys' })).toContainText('Page Down');
  await bench.press('Escape', 'q');
  await expect(page.getByRole('img', { name: 'The link as a QR code' })).toBeVisible();
  await bench.press('Escape', 'x');
  await expect(bench.cell('Claims triangle', 0, 0)).toHaveText('5,000');
});

for (const [width, height] of [
  [1920, 1080],
  [1024, 768],
]) {
  test(`every slide of a lecture fits ${width}×${height}, in type that can be read`, async ({
    page,
    bench,
  }) => {
    await page.setViewportSize({ width, height });
    await page.goto('#/present/paper/final/q22');
    const count = slideOf(page).locator('footer span');
    await expect(count).toContainText('1 of');
    const slides = Number((await count.textContent()).split(' of ')[1]);
    for (let slide = 2; slide <= slides; slide++) {
      await bench.press('ArrowDown');
      const { cut, size } = await page.locator('.face').evaluate(async (face) => {
        await document.fonts.ready;
        const boxes = [face, ...face.querySelectorAll('.current .line')];
        return {
          cut:
            face.scrollHeight > face.clientHeight + 1 ||
            boxes.some((box) => box.scrollWidth > box.clientWidth + 1),
          size: parseFloat(getComputedStyle(face.querySelector('.current')).fontSize),
        };
      });
      expect(cut, `slide ${slide}`).toBe(false);
      expect(size, `slide ${slide}`).toBeGreaterThan(height / 45);
    }
    await expect(slideOf(page).getByRole('heading', { name: 'Conclusion' })).toBeVisible();
  });
}

test('a change made in a lecture reaches the parts that are linked to it', async ({
  page,
  bench,
}) => {
  await page.goto('#/present/paper/astam/q5-c');
  await bench.cell('Earned premiums', 0, 0).click();
  await bench.press('3', '2', '0', 'Enter', 'Escape', 'End');
  // 1,018.6 and another 100 at the paper's on-level factor of 1.1024.
  await expect(bench.answer).toContainText('1,128.8');
  await bench.press('PageDown');
  await expect(page.getByRole('textbox', { name: 'Earned premium' })).toHaveValue(/^1,128\.8/);
});

test('a slider moves the answer, the working and the chart; a pin marks the change', async ({
  page,
  bench,
}) => {
  await bench.open('buhlmann');
  await page.getByRole('button', { name: 'Pin', exact: true }).click();
  await page.getByRole('button', { name: 'Slide Collective mean' }).click();
  const slider = page.getByRole('slider');
  const box = await slider.boundingBox();
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width, box.y + box.height / 2, { steps: 8 });

  // Before the button is let go: 0.6 × (0.501469 × 1,193.82 + 0.498531 × 5,000).
  await expect(page.getByRole('textbox', { name: 'Collective mean' })).toHaveValue('5000');
  await expect(bench.answer.locator('[data-changed]').first()).toHaveText(/^1,854\.79/);
  await expect(page.locator('.charts')).toHaveAttribute('aria-busy', 'false');
  await page.mouse.up();
  const table = page.getByRole('region', { name: 'Before and after' });
  await expect(table.getByRole('row', { name: /Collective mean/ })).toContainText('2,7005,000');
  await expect(await bench.step('premium')).toContainText('was 1,166.82');
  await expect((await bench.step('k')).locator('[data-changed]')).toHaveCount(0);

  await page.getByLabel('Result to plot').selectOption('premium');
  await expect(
    page.getByRole('img', { name: /^What if: Premium.* against Collective mean/ }),
  ).toBeAttached();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(bench.answer).toContainText('1,166.82');
});
