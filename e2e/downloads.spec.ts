import { scriptLoaded, until } from './support/scripts';
import { expect, test } from './support/workbench';

const MOST_EXTRA_KB = 100;

for (const method of ['buhlmann', 'mack', 'fit']) {
  test(`practising or exporting ${method} downloads little more than solving it`, async ({
    browser,
  }) => {
    const solve = until(`#/solve/${method}`, '.plot svg');
    const solving = await scriptLoaded(browser, solve);
    const practising = await scriptLoaded(browser, async (page) => {
      await solve(page);
      await until(`#/practise/${method}/1`, '[role=group] input')(page);
    });
    const exporting = await scriptLoaded(browser, async (page) => {
      await solve(page);
      await until(`#/export/${method}`, '.booklet .line')(page);
      const saved = page.waitForEvent('download');
      await page.getByRole('button', { name: 'Excel' }).click();
      await saved;
    });
    expect(practising - solving).toBeGreaterThan(0);
    expect(practising - solving).toBeLessThan(MOST_EXTRA_KB);
    expect(exporting - solving).toBeLessThan(MOST_EXTRA_KB);
  });
}
