import { describe, expect, it } from 'vitest';
import { METHODS } from '../catalogue';
import { solve } from '../catalogue/solve';
import { pc } from '../method/wording';
import { generate, practiceFor } from '../testing/bound';
import { formatNumber } from '../working';

/** These fit or simulate for every draw. */
const COSTLY = ['compare-reserves', 'gev-fit', 'gpd-fit', 'odp-bootstrap', 'clark'];

function seedsFor(method) {
  if (process.env.EVERY_SEED) return 200;
  return COSTLY.includes(method) ? 20 : 60;
}

const leaves = (value, path = []) =>
  typeof value === 'object' && value !== null
    ? Object.entries(value).flatMap(([key, each]) => leaves(each, [...path, key]))
    : [[path.join('.'), value]];

/** Inputs that a statement puts in words, or replaces by the values fitted to them. */
const UNSTATED = {
  'gev-fit': /^sample/,
  'gpd-fit': /^sample/,
  'model-selection': /^nested/,
  'odp-bootstrap': /^simulations/,
  'on-level-premium': /time$/,
  discretise: /^points/,
};

describe.each(METHODS.map(({ description }) => description.id))('problems for %s', (method) => {
  it('solve without error, differ, and state every given', () => {
    const seeds = seedsFor(method);
    const problems = Array.from({ length: seeds }, (_, at) => generate(method, at + 1));
    expect(new Set(problems.map(({ statement }) => statement)).size).toBeGreaterThanOrEqual(
      0.9 * seeds,
    );
    for (const problem of problems) {
      const { statement, inputs, solveFor } = JSON.parse(JSON.stringify(problem));
      expect(solve(problem).error).toBeUndefined();
      expect(statement).not.toMatch(/NaN|undefined|\[object|[1-9]\d{8}/);
      const given = leaves({ ...inputs, target: solveFor?.target }).filter(
        ([path, value]) =>
          typeof value === 'number' &&
          ![0, 1].includes(value) &&
          path !== solveFor?.input &&
          !UNSTATED[method]?.test(path),
      );
      const isStated = ([, value]) =>
        [formatNumber(value, 10), pc(value), String(value)].some((text) =>
          statement.includes(text),
        );
      expect(
        given.filter((each) => !isStated(each)),
        statement,
      ).toEqual([]);
    }
  });
});

it.each([
  'coverage',
  'aggregate',
  'gpd-tail',
  'fit',
  'buhlmann',
  'bayes-conjugate',
  'chain-ladder',
  'bornhuetter-ferguson',
  'rate-change',
  'differentials',
  'excess-experience-rating',
  'risk-load',
])('%s has three kinds of question, and one is backward', (method) => {
  const kinds = Object.keys(practiceFor(method).kinds).map((_, at) => generate(method, at + 1));
  expect(new Set(kinds.map(({ title }) => title)).size).toBeGreaterThanOrEqual(3);
  expect(kinds.some(({ solveFor }) => solveFor)).toBe(true);
});

it('gives the same problem at the same address', () =>
  expect(generate('mack', 77)).toEqual(generate('mack', 77)));
