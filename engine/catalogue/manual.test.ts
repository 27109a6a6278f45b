import { format } from 'prettier';
import { expect, it } from 'vitest';
import { generate } from '../testing/bound';
import { resultsOf } from '../testing/solving';
import { METHODS } from '.';
import { manual } from './manual';

const SEEDS = [1, 2, 3, 4, 5, 6];

/** The results that a method's examples and its kinds of question give between them. */
function resultNames({ id, examples }) {
  const problems = [...examples, ...SEEDS.map((seed) => generate(id, seed))];
  return [...new Set(problems.flatMap(({ inputs }) => Object.keys(resultsOf(id, inputs))))];
}

it('the page on methods is what their definitions say; `npm run docs` rewrites it', async () => {
  const descriptions = METHODS.map(({ description }) => description);
  const page = await format(manual(descriptions, resultNames), { parser: 'markdown' });
  await expect(page).toMatchFileSnapshot('../../docs/methods.md');
});
