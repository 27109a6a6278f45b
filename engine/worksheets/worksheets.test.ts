import { describe, expect, test } from 'vitest';
import { METHODS_BY_ID } from '../catalogue';
import { PAPERS } from '../catalogue/papers';
import { solve } from '../catalogue/solve';
import { generate, overviewOf, versionOf } from '../testing/bound';
import { FIRST_EXAMPLES } from '../testing/materials';
import { Linker } from './linking';
import { readMaterial } from './material';
import { asWorksheet, partsIn } from './worksheet';
import { writeProblem } from './write-material';

const margin = (id, links) => ({
  id,
  problem: {
    format: 1,
    method: 'risk-margin',
    inputs: { estimate: 1000, coefficientsOfVariation: [0.1], p: 0.9 },
  },
  links,
});
const taking = (from, result = 'normalMargin', input = 'estimate') => [{ input, from, result }];
const faultsIn = (...items) =>
  overviewOf({ format: 1, title: '', items }, 6).map(({ fault }) => fault);

describe('links', () => {
  test('question 5 of ASTAM gives the paper’s 7.30% from its own earlier parts', () => {
    const part = partsIn(PAPERS.astam).find(({ label }) => label === '5(d)');
    const { inputs } = new Linker(PAPERS.astam, METHODS_BY_ID).problemOf(part);
    expect(inputs.losses).toBeCloseTo(839.4, 1);
    expect(inputs.losses).not.toBe(part.problem.inputs.losses);
    expect(solve({ ...part.problem, inputs }).results.rateChange).toBeCloseTo(0.073, 4);
  });

  test('a circle is spelled out', () => {
    const [first] = faultsIn(
      margin('a', taking('c')),
      margin('b', taking('a')),
      margin('c', taking('b')),
    );
    expect(first).toContain('go round in a circle: 1 → 3 → 2 → 1');
    expect(faultsIn(margin('a', taking('a')))[0]).toContain('circle: 1 → 1');
  });

  test.each([
    [taking('z'), 'not in the worksheet'],
    [taking('a', 'nonsense'), 'no result called “nonsense”'],
    [taking('a', 'normalMargin', 'nonsense'), 'no such input'],
  ])('a broken link is explained: %j', (links, message) => {
    expect(faultsIn(margin('a'), margin('b', links))).toEqual([
      undefined,
      expect.stringContaining(message),
    ]);
  });

  test('a part that takes from a faulty one says so', () => {
    const faulty = { id: 'a', problem: { format: 1, method: 'risk-margin', inputs: {} } };
    expect(faultsIn(faulty, margin('b', taking('a')))[1]).toContain('part 1, which has no answer');
  });
});

describe.each(Object.entries(PAPERS))('the paper %s', (_, paper) => {
  test('solves, and is the same after being saved and opened', () => {
    expect(overviewOf(paper, 6).filter(({ fault }) => fault)).toEqual([]);
    expect(readMaterial(writeProblem(paper))).toEqual(paper);
  });

  test('has versions that solve', () => {
    expect(overviewOf(versionOf(paper, 3), 6).filter(({ fault }) => fault)).toEqual([]);
  });
});

describe('versions', () => {
  const version = (problem, seed) => partsIn(versionOf(asWorksheet(problem), seed))[0].problem;

  test.each(FIRST_EXAMPLES)('of $method differ, solve, and quote no old number', (problem) => {
    const made = [1, 2, 3, 4].map((seed) => version(problem, seed));
    expect(new Set(made.map(({ inputs }) => JSON.stringify(inputs))).size).toBeGreaterThan(2);
    for (const each of made) {
      expect(solve(each).error).toBeUndefined();
      expect(each.statement ?? '').not.toMatch(/\d/);
    }
    expect(version(problem, 1)).toEqual(made[0]);
  });

  test('of a generated problem are the same kind of question', () => {
    const problem = generate('coverage', 2);
    const made = [1, 2, 3].map((seed) => version(problem, seed));
    expect(made.map(({ title }) => title)).toEqual(Array(3).fill(problem.title));
    expect(new Set(made.map(({ statement }) => statement)).size).toBe(3);
  });
});
