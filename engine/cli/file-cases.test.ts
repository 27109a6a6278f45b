/** Files with results from elsewhere, each read as `workings solve` would. */
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { solve } from '../catalogue/solve';
import { expectClose } from '../testing/solving';
import { InputError } from '../working';
import { problemFromFlags } from './problem-from-flags';

const folder = fileURLToPath(new URL('../testing/tables/', import.meta.url));
const cases = JSON.parse(readFileSync(`${folder}files.json`, 'utf8'));

async function solved(flags) {
  const pairs = flags.flatMap((flag, at) => (at % 2 ? [] : [[flag.slice(2), flags[at + 1]]]));
  const { method, ...options } = Object.fromEntries(pairs.filter(([name]) => name !== 'input'));
  const inputs = pairs
    .filter(([name]) => name === 'input')
    .map(([, assignment]) => assignment.replace('=files/', `=${folder}files/`));
  try {
    return solve(await problemFromFlags(method, inputs, options, () => undefined));
  } catch (error) {
    if (error instanceof InputError) return { error };
    throw error;
  }
}

it.each(cases)('$name', async ({ flags, expect: results, tolerance, orSays }) => {
  const answer = await solved(flags);
  if (orSays && (answer.error || !results))
    return expect(answer.error?.message).toMatch(new RegExp(orSays, 'i'));
  expect(answer.error).toBeUndefined();
  expectClose(answer.results, results, tolerance);
});
