import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { difference, expectClose, resultsOf } from '../testing/solving';
import { findMethod, METHODS } from '.';
import { solve } from './solve';

// Problems with results from elsewhere. Those in references.json are named for their source.
const folder = new URL('../testing/cases/', import.meta.url);
const cases = readdirSync(folder).flatMap((name) =>
  JSON.parse(readFileSync(new URL(name, folder), 'utf8')),
);
const FROM_A_PAPER = /^(final|astam|homework|credibility|gi-adv) /;
const TOLERANCE = 1e-8;

describe('independent cases', () => {
  it('cover every method', () => {
    const covered = new Set(cases.map(({ problem }) => problem.method));
    // These two have no fixed answer of their own, and are checked in their own tests.
    const uncovered = METHODS.map(({ description }) => description.id).filter(
      (id) => !covered.has(id),
    );
    expect(uncovered).toEqual(['odp-bootstrap', 'compare-reserves']);
  });

  it.each(cases.filter((each) => each.expect))('$name is solved', (each) => {
    const answer = solve(each.problem);
    if (each.orSays && answer.error) return expect(answer.error.message).toMatch(each.orSays);
    expect(answer.error).toBeUndefined();
    expectClose(answer.results, each.expect, each.tolerance ?? TOLERANCE);
    if (each.warns) expect(answer.warnings).not.toEqual([]);
  });

  it.each(cases.filter((each) => each.refuse))('$name is refused', (each) => {
    expect(`${solve(each.problem).error.input}.`).toMatch(new RegExp(`^${each.refuse}\\.`));
  });

  it.each(cases.filter(({ name }) => FROM_A_PAPER.test(name)))(
    '$name is a built-in example',
    (each) => {
      const { id, examples } = findMethod(each.problem.method).description;
      const agrees = ({ inputs, solveFor }) =>
        !difference(resultsOf(id, inputs, solveFor), each.expect, each.tolerance ?? TOLERANCE);
      expect(examples.filter(agrees)).not.toEqual([]);
    },
  );
});
