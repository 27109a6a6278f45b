/** The paths that depend on a browser's engine: the worker, its arithmetic, and storage. */
import { test as base, expect } from '@playwright/test';
import { engine } from '../support/engine';
import { DRIVERS } from './drivers';
import { user } from './in-page';

const { generate, METHODS, solve } = engine;

/** Digits are grouped in one way in text, and in another in TeX. */
const ungrouped = (text) => text.replace(/(?<=\d)(,|\{,\})(?=\d{3})/g, '');
const figuresIn = (text) => ungrouped(text).match(/\d+\.\d{2,}|\d{3,}/g) ?? [];

for (const [name, launch] of Object.entries(DRIVERS)) {
  const test = base.extend({
    tab: async ({ baseURL }, use) => {
      const driver = await launch();
      const act = (script, given = null) =>
        driver.evaluate(`(${script})((${user})(), ${JSON.stringify(given)})`);
      await driver.goto(baseURL);
      const open = (address) => act((_, hash) => void (location.hash = hash), address);
      await use({ act, open, reload: driver.reload });
      await driver.close();
    },
  });

  test(`in ${name}, every example has the answer that it has in Node`, async ({ tab }) => {
    for (const { id, title, examples } of METHODS.map(({ description }) => description)) {
      await tab.open(`#/solve/${id}`);
      await tab.act(({ read }, heading) => read('h1', heading), title);
      for (const example of examples) {
        const shown = await tab.act(async ({ example, read }, wanted) => {
          await example(wanted);
          const faults = [...document.querySelectorAll('[role="alert"], .katex-error')];
          const answer = faults.length > 0 ? '' : await read('.answer');
          return { faults: faults.map((each) => each.textContent), answer };
        }, example.title);
        const place = `${id}: ${example.title}`;
        expect(shown.faults, place).toEqual([]);
        const { answer } = solve({ format: 1, method: id, ...example });
        const missing = figuresIn(answer).filter((each) => !ungrouped(shown.answer).includes(each));
        expect.soft(missing, `${place}: ${shown.answer}`).toEqual([]);
      }
    }
  });

  test(`in ${name}, a mistake is explained, and work and progress survive a reload`, async ({
    tab,
  }) => {
    await tab.open('#/solve/capm-margin');
    const fault = await tab.act(async ({ type, read }) => {
      await type('Risk-free rate', 'four');
      return read('[role="alert"]');
    });
    expect(fault).toMatch(/Risk-free rate.*not a number/);
    await tab.act(async ({ type, click, find, read }) => {
      await type('Risk-free rate', '3.125%');
      await find('.solution[data-state="current"]');
      await click('Keep');
      await type('Name', 'Week 5');
      (await find('dialog button.primary')).click();
      await read('.notice');
    });

    const { mean, epv, vhm, claims } = generate('buhlmann', 1).inputs;
    const own = claims.reduce((a, b) => a + b) / claims.length;
    const z = claims.length / (claims.length + epv / vhm);
    const submit = (value, awaited) =>
      tab.act(
        async ({ find, enter, click, read }, [text, outcome]) => {
          enter(await find('.part input'), text);
          await click('Check');
          return read('form.attempt', outcome);
        },
        [value.toFixed(2), awaited],
      );
    await tab.open('#/practise/buhlmann/1');
    await submit(z * mean + (1 - z) * own, 'The weights have been swapped');
    expect(await submit(z * own + (1 - z) * mean, 'All right')).toContain('on attempt 2');

    await tab.reload();
    await tab.open('#/practise');
    expect(await tab.act(({ read }) => read('section', 'Your mistakes'))).toContain('swapped');
    await tab.open('#/library');
    expect(await tab.act(({ read }) => read('[aria-label="Your library"] a'))).toContain('Week 5');
    await tab.open('#/solve/capm-margin');
    const kept = await tab.act(
      async ({ find }) => (await find('label', 'Risk-free rate')).control.value,
    );
    expect(kept).toBe('3.125%');
  });
}
