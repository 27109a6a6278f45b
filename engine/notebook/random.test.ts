import { expect, it } from 'vitest';
import { solve } from '../catalogue/solve';
import { randomFit, randomPosterior } from '../testing/random-inference';
import { randomNotebook } from '../testing/random-notebooks';

// NOTEBOOKS=5000 makes a long run.
const COUNT = Number(process.env.NOTEBOOKS ?? 80);
const DRAWS = 20_000;
/** Of standard errors. A right answer is this far out about once in two million. */
const FURTHEST = 5;

it('answers random notebooks as their own simulations do', { timeout: 3000 * COUNT }, () => {
  const wrong = [];
  let checked = 0;
  for (let seed = 1; seed <= COUNT; seed++) {
    const { text, errorsFrom } = randomNotebook(seed);
    const { results, error } = solve({ format: 1, method: 'notebook', inputs: { text } });
    if (error) expect(error.input, text).toMatch(/^text\.\d+$/);
    const distance = error ? undefined : errorsFrom(Number(results.answer), DRAWS);
    if (distance === undefined) continue;
    checked++;
    if (!(distance < FURTHEST)) wrong.push({ seed, text, ...results, distance });
  }
  expect(wrong).toEqual([]);
  expect(checked / COUNT).toBeGreaterThan(0.7);
});

function tried(make, isRight) {
  const all = Array.from({ length: COUNT / 2 }, (_, at) => make(at + 1))
    .filter(({ worth = Infinity }) => worth > 500)
    .map((each) => ({
      ...each,
      ...solve({ format: 1, method: 'notebook', inputs: { text: each.text } }),
      steps: undefined,
      spread: each.error,
    }));
  const answered = all.filter(({ results }) => results);
  expect(answered.filter((each) => !isRight(each))).toEqual([]);
  expect(answered.length / all.length).toBeGreaterThan(0.85);
}

it('fits random data as a plain optimiser does', { timeout: 3000 * COUNT }, () =>
  tried(randomFit, ({ results, estimate }) => Math.abs(results.t / estimate - 1) < 1e-6),
);

it('finds random posteriors as weighted simulation does', { timeout: 3000 * COUNT }, () =>
  tried(
    (seed) => randomPosterior(seed, DRAWS),
    ({ results, estimate, spread }) =>
      Math.abs(results.answer - estimate) < FURTHEST * spread + 1e-3,
  ),
);
