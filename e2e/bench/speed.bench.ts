import { cpus } from 'node:os';
import { generate, marksFor } from '../../engine/practice';
import { Paper } from '../../engine/practice/paper';
import { PRACTICES } from '../../engine/practice/practices';
import { solve } from '../../engine/solve';
import { TEX } from '../../engine/working/notation';
import { asCopied, madeLosses, madeTriangle } from '../support/data';
import { expect, test } from '../support/workbench';

const EDITS = 100;
/** As a finger would, in ms. The test runner then also keeps off the cores during an edit. */
const KEY_HELD = 80;
const rows = {};

function record(work, times) {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share) => Number(sorted[Math.ceil(share * sorted.length) - 1].toFixed(1));
  rows[work] = { runs: times.length, 'median ms': at(0.5), '95th percentile ms': at(0.95) };
}

test.describe.configure({ mode: 'serial' });

test.afterAll(() => {
  console.log(`\n${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
  console.table(rows);
});

const ENGINE = [
  ['Mack, 10×10', 300, 'mack', () => ({ triangle: madeTriangle(10) })],
  ['Mack, 240×240', 5, 'mack', () => ({ triangle: madeTriangle(240) })],
  [
    'Bootstrap, 10×10, 10,000 simulations',
    30,
    'odp-bootstrap',
    () => ({ triangle: madeTriangle(10) }),
  ],
  [
    'Clark, LDF form, 10×10',
    100,
    'clark',
    () => ({ triangle: madeTriangle(10), curve: 'loglogistic' }),
  ],
  [
    'Compound Poisson, 16,384 points',
    30,
    'aggregate',
    () => ({
      frequency: { family: 'poisson', lambda: 100 },
      severity: { family: 'lognormal', mu: 7, sigma: 1.2 },
      span: 50,
      at: [16_383 * 50],
    }),
  ],
  [
    'Weibull fit, 100,000 claims',
    30,
    'fit',
    () => ({ family: 'weibull', sample: madeLosses(1e5) }),
  ],
  ['Hill, 1,000,000 claims', 5, 'hill', () => ({ sample: madeLosses(1e6) })],
];

for (const [work, runs, method, inputsOf] of ENGINE) {
  test(work, () => {
    const problem = { format: 1, method, inputs: inputsOf() };
    const once = () => {
      const start = performance.now();
      const { error } = solve(problem);
      const elapsed = performance.now() - start;
      expect(error).toBeUndefined();
      return elapsed;
    };
    Array.from({ length: Math.ceil(runs / 3) }, once);
    record(`Engine: ${work}`, Array.from({ length: runs }, once));
  });
}

// An answer that nothing explains is the slowest to mark, since every slip is tried.
test('marking', () => {
  const display = { notation: TEX, digits: 6, room: 72 };
  const medians = PRACTICES.flatMap(({ method, kinds }) =>
    Object.keys(kinds).flatMap((_, at) => {
      const problem = generate(method, at + 1);
      const paper = new Paper(problem);
      const responses = problem.ask
        .filter((name) => typeof paper.find(name) === 'object')
        .map((name) => ({ name, text: (1.137 * paper.find(name).value).toPrecision(4) }));
      const times = Array.from({ length: 5 }, () => {
        const start = performance.now();
        marksFor(problem, responses, display);
        return performance.now() - start;
      });
      return responses.length > 0 ? [times.toSorted((a, b) => a - b)[2]] : [];
    }),
  );
  record('Engine: marking wrong answers, each kind of question', medians);
  record('Engine: marking wrong answers, the slowest kind', [Math.max(...medians)]);
});

/** Runs in the page: from the key going down until the frame with the new working has been painted. */
function timeNextEdit() {
  window.timing = new Promise((resolve) => {
    let start;
    window.addEventListener('keydown', (event) => (start = event.timeStamp), {
      once: true,
      capture: true,
    });
    const answer = document.querySelector('.answer');
    const observer = new MutationObserver(() => {
      observer.disconnect();
      requestAnimationFrame(() => {
        // A message posted in a frame's callback arrives once that frame has been painted.
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now() - start);
        port2.postMessage(null);
      });
    });
    observer.observe(answer, { subtree: true, characterData: true, childList: true });
  });
}

for (const [view, step] of [
  ['answer and chart', undefined],
  ['variances', 'sigmaSquared'],
  ['estimation error', 'estimationVariances'],
]) {
  test(`edit to painted working, ${view} in view`, async ({ page, bench }) => {
    await bench.open('mack');
    await bench.cell('Claims triangle', 0, 0).click();
    await bench.paste(asCopied(madeTriangle(10)));
    await expect(bench.cell('Claims triangle', 9, -1)).toHaveText('2020');
    await bench.press('ArrowDown', 'F2');
    if (step) await bench.step(step);

    const times = [];
    for (let edit = 0; edit < EDITS; edit++) {
      // Each keystroke replaces the leading digit, which changes nearly every number shown.
      await bench.press('Home', 'Shift+ArrowRight');
      // The gaps of someone typing: some end before the chart is redrawn, and some during or after.
      await page.waitForTimeout(60 + ((edit * 37) % 480));
      await page.evaluate(timeNextEdit);
      await page.keyboard.press(String(1 + (edit % 7)), { delay: KEY_HELD });
      times.push(await page.evaluate(() => window.timing));
    }
    record(`Page: edit to paint, Mack 10×10, ${view} in view`, times);
  });
}
