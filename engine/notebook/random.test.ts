import { expect, it } from 'vitest';
import { solve } from '../catalogue/solve';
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
