import { test as base, expect } from '@playwright/test';

/** The page, as a user drives it. */
export function workbench(page) {
  const grid = (name) => page.getByRole('grid', { name, exact: true });
  return {
    answer: page.getByRole('status', { name: 'Answer' }),
    fault: page.getByRole('alert'),
    notice: page.getByRole('status', { name: 'Notices' }),
    grid,
    cell: (name, row, column) => grid(name).locator(`[data-row="${row}"][data-column="${column}"]`),

    async open(method) {
      await page.goto(`#/solve/${method}`);
      await expect(page.locator('.solution[data-state="current"]')).toBeVisible();
    },

    async paste(text) {
      await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
      await page.keyboard.press('ControlOrMeta+V');
    },

    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },

    /** Scrolls to a step, which is typeset only once it is in view. */
    async step(id) {
      const step = page.locator(`[data-step="${id}"]`);
      if ((await step.count()) === 0)
        await page
          .locator('.more details')
          .evaluateAll((all) => all.forEach((each) => (each.open = true)));
      await step.evaluate((element) => element.scrollIntoView({ block: 'center' }));
      await expect(step.locator('.line').first()).toBeVisible();
      return step;
    },

    async choose(button, name, contents) {
      const chooser = page.waitForEvent('filechooser');
      await page.getByRole('button', { name: button }).click();
      await (
        await chooser
      ).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(contents) });
    },

    async download(button) {
      const started = page.waitForEvent('download');
      await page.getByRole('button', { name: button, exact: true }).click();
      return Buffer.concat(await (await (await started).createReadStream()).toArray());
    },
  };
}

/** Every test fails on a console error, an uncaught exception, or a request to another origin. */
export const test = base.extend({
  bench: [
    async ({ page, context }, use) => {
      const complaints = [];
      context.on(
        'console',
        (message) => message.type() === 'error' && complaints.push(message.text()),
      );
      context.on('weberror', (error) => complaints.push(error.error().message));
      context.on('request', (request) => {
        const url = new URL(request.url().replace(/^blob:/, ''));
        const home = new URL(page.url().startsWith('http') ? page.url() : url);
        if (url.protocol !== 'data:' && url.origin !== home.origin)
          complaints.push(`Requested ${url}`);
      });
      await use(workbench(page));
      expect(complaints).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
