import { execFileSync } from 'node:child_process';
import { expect, test } from './support/workbench';

const methods = JSON.parse(
  execFileSync(process.execPath, ['dist/cli/workings.js', 'methods', '--json']),
);

test.use({ viewport: { width: 390, height: 800 } });

// All the examples take four times as long, so they are checked only with EVERY_EXAMPLE set.
const EXAMPLES_CHECKED = process.env.EVERY_EXAMPLE ? Infinity : 1;

async function expectExampleToFit(page, title) {
  const examples = page.getByLabel('Example');
  await examples.selectOption(title);
  await expect(page.locator('.statement')).toContainText(title);
  await expect(page.locator('.solution')).toHaveAttribute('data-state', 'current');
  await page.locator('.charts').waitFor();
  // For printing, the page typesets every step and not only those in view.
  await expect(async () => {
    await page.evaluate(() => window.dispatchEvent(new Event('beforeprint')));
    expect(await page.locator('.when-near:empty, .charts[aria-busy="true"]').count()).toBe(0);
  }).toPass({ intervals: [30], timeout: 15_000 });
  await expect(page.locator('.charts .plot svg')).toBeVisible();
  await expect(page.locator('.katex-error')).toHaveCount(0);
  const overflowing = await page.evaluate(async () => {
    await document.fonts.ready;
    const boxes = [document.documentElement, ...document.querySelectorAll('.line')];
    return boxes
      .filter((box) => box.scrollWidth > box.clientWidth + 2)
      .map((box) => box.closest('[data-step]')?.dataset.step ?? box.tagName);
  });
  expect(overflowing, title).toEqual([]);
}

for (const topic of new Set(methods.map((method) => method.topic))) {
  test(`each method of ${topic} is typeset and drawn within a phone’s width`, async ({
    page,
    bench,
  }) => {
    test.slow();
    for (const { id, title: method } of methods.filter((each) => each.topic === topic)) {
      await bench.open(id);
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(method);
      const titles = await page.getByLabel('Example').getByRole('option').allTextContents();
      for (const title of titles.slice(0, EXAMPLES_CHECKED)) await expectExampleToFit(page, title);
    }
  });
}
