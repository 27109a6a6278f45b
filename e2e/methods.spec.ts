import { execFileSync } from 'node:child_process';
import { expect, test } from './support/workbench';

const methods = JSON.parse(
  execFileSync(process.execPath, ['dist/cli/workings.js', 'methods', '--json']),
);

test.use({ viewport: { width: 390, height: 800 } });

for (const { id } of methods) {
  test(`every example of ${id} is typeset and drawn within a phone’s width`, async ({
    page,
    bench,
  }) => {
    await bench.open(id);
    const examples = page.getByLabel('Example');
    for (const title of await examples.getByRole('option').allTextContents()) {
      await examples.selectOption(title);
      await expect(page.locator('.statement')).toContainText(title);
      await expect(page.locator('.solution')).toHaveAttribute('data-state', 'current');
      await page.locator('.charts').waitFor();
      // For printing, the page typesets every step and not only those in view.
      await expect(async () => {
        await page.evaluate(() => window.dispatchEvent(new Event('beforeprint')));
        expect(await page.locator('.when-near:empty, .charts[aria-busy="true"]').count()).toBe(0);
      }).toPass({ intervals: [30], timeout: 15_000 });
      await expect(page.locator('.plot svg')).toBeVisible();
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
  });
}
