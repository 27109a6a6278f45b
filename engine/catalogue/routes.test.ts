/** Every kind of question, every example and every part of a paper: its answer, and the route to it. */
import { describe, expect, it } from 'vitest';
import { MarkScheme } from '../marking/mark-scheme';
import { answersOf } from '../marking/parts';
import { menuOf } from '../method/menu';
import { run } from '../method/run';
import { generate } from '../practice/generate';
import { formula } from '../working';
import { outlineOf } from '../working/outline';
import { findingsIn, toSpans } from '../working/prose';
import { solutionText } from '../working/solution-text';
import { Linker } from '../worksheets/linking';
import { partsIn } from '../worksheets/worksheet';
import { methodCalled, METHODS, METHODS_BY_ID } from '.';
import { PAPERS } from './papers';
import { solve } from './solve';

const questions = METHODS.flatMap((method) =>
  Object.keys(method.practice.kinds).map((kind) => ({
    name: `${method.description.id}: ${kind}`,
    problem: generate(method, 644, kind),
  })),
);
const examples = METHODS.flatMap(({ description: { id, examples } }) =>
  examples.map((example) => ({
    name: `${id}: ${example.title}`,
    problem: { format: 1, method: id, ...example },
  })),
);
const parts = Object.entries(PAPERS).flatMap(([id, paper]) =>
  partsIn(paper).map((part) => ({
    name: `${id} ${part.label}`,
    problem: new Linker(paper, METHODS_BY_ID).problemOf(part),
  })),
);

const MACHINE_WORDING =
  /[a-z][A-Z][a-z]+\.|\b[a-z]+\.[a-z]{3}|target: |The unknown\b|[1-9]\.?(\d\.?){14}|10⁻\S+%/;

describe.each([...questions, ...examples, ...parts])('$name', ({ problem }) => {
  it('is answered with each value that it asks, and no other', () => {
    const scheme = new MarkScheme(methodCalled(problem.method), problem);
    const { work } = scheme;
    const asked = answersOf(scheme).map(({ wanted }) => wanted);
    const addresses = asked
      .filter((each) => each.table)
      .map(({ table, subscripts }) => table.address(subscripts));
    const quoted = toSpans(work.answer, 6).flatMap(({ address }) => address ?? []);
    expect(quoted).toEqual(expect.arrayContaining(addresses));
    expect(quoted.filter((each) => each.startsWith('step:') && !addresses.includes(each))).toEqual(
      [],
    );
    const verdicts = findingsIn(work.answer).filter(({ kind }) => kind === 'verdict');
    expect(verdicts.map(({ is }) => is).sort()).toEqual(asked.filter((each) => !each.table).sort());
    expect(solutionText(work, 'Title', 6)).not.toMatch(MACHINE_WORDING);
  });

  it('offers every result under a name of its own', () => {
    const [{ options }] = menuOf(run(methodCalled(problem.method), problem)).groups;
    const labels = options.map(({ label }) => label);
    expect(labels.filter((label, at) => labels.indexOf(label) !== at)).toEqual([]);
  });
});

/** A factor, for every cell or for some of them, so that ranks and signs move too. */
const MOVES = [
  [1.07, 1],
  [0.6, 1],
  [-30, 1],
  [-1, 3],
];

/** Found by moving each step and working the problem again, which takes nothing from the route's own tracing. */
describe.each([...questions, ...parts])('the route of $name', ({ problem }) => {
  const scheme = new MarkScheme(methodCalled(problem.method), problem);
  const { work, goal } = scheme;
  const ends = [...work.asked.values()]
    .flatMap((finding) => (finding.kind === 'verdict' ? finding.from : finding))
    .flatMap((each) =>
      each?.values ? each.filled().map((i) => each.quantity(i)) : each?.table ? each : [],
    )
    .map((cell) => (scheme.isRoot(cell) ? goal.reached : cell));
  const onRoute = new Set(
    outlineOf(work).sections.flatMap(({ entries }) => entries.map(({ id }) => id)),
  );
  const steps = [...work.steps.values()].filter(({ table }) => table && table !== goal?.root.table);

  const matters = ({ table: { identity } }, isMoved = (after, value) => after !== value) =>
    MOVES.some(([factor, stride]) => {
      let count = 0;
      const rewrite = (_, right, table) =>
        table.identity.id === identity.id && count++ % stride === 0
          ? formula`${right} * ${factor} + 0.0001`
          : undefined;
      return ends.some(
        (cell) =>
          cell.table.identity.id === identity.id ||
          isMoved(scheme.valueAfter(cell, { rewrite }), cell.value),
      );
    });

  // A backward problem's steps are written into its equation.
  if (!goal)
    it('has every step that the answer uses', () => {
      const isMoved = (after, value) => Math.abs(after - value) > 1e-9 * Math.abs(value);
      expect(
        steps
          .filter(
            (step) =>
              !onRoute.has(step.id) && step.table.values.some(Boolean) && matters(step, isMoved),
          )
          .map(({ id }) => id),
      ).toEqual([]);
    });

  it('has no step that the answer does not use', () =>
    expect(
      steps.filter((step) => onRoute.has(step.id) && !matters(step)).map(({ id }) => id),
    ).toEqual([]));
});

describe('a problem with no ask', () => {
  it.each(METHODS.map(({ description }) => description))(
    'finds something in $id',
    ({ id, examples }) => {
      for (const { inputs } of examples) {
        const { steps, answer, warnings } = solve({ format: 1, method: id, inputs });
        expect(answer).toMatch(/\S\.$/);
        expect(steps.some(({ aside }) => !aside)).toBe(true);
        expect(warnings.join()).not.toMatch(/is asked for/);
      }
    },
  );
});

describe('Mack’s method, asked about one year', () => {
  const inputs = {
    origins: [2021, 2022, 2023],
    triangle: [[100, 150, 165], [110, 170], [120]],
    lastSigma: 0.1,
  };
  const { answer, steps, results } = solve({
    format: 1,
    method: 'mack',
    inputs,
    ask: ['reserves.1'],
  });

  it('states that year alone', () =>
    expect(answer).toBe('The reserve for accident year 2022 is 17.'));

  it('writes the repeated line out for that year', () =>
    expect(steps.find(({ id }) => id === 'reserves').tex).toMatch(/187.*170/));

  it('keeps every result and step, and marks those off the route', () => {
    expect(results.totalStandardError).toBeGreaterThan(0);
    expect(steps.filter(({ aside }) => !aside).map(({ id }) => id)).toEqual([
      'factors',
      'toUltimate',
      'latest',
      'ultimates',
      'reserves',
    ]);
    expect(steps.find(({ id }) => id === 'sigmaSquared').aside).toBe(true);
  });

  it('says so when there is no such result', () =>
    expect(solve({ format: 1, method: 'mack', inputs, ask: ['reserves.7'] }).warnings).toEqual([
      expect.stringContaining('“reserves.7”'),
    ]));
});

describe('figures that a statement gives', () => {
  it('stand in place of their working', () => {
    const problem = generate(methodCalled('gev-fit'), 644);
    const { xi, location, scale } = problem.given;
    const { results, steps } = solve(problem);
    const reduced = (-Math.log(1 - 1 / problem.inputs.returnPeriod)) ** -xi;
    expect(results.returnLevel).toBeCloseTo(location + (scale * (reduced - 1)) / xi, 8);
    expect(steps.filter(({ aside }) => !aside).map(({ id }) => id)).toEqual([
      'xi',
      'location',
      'scale',
      'returnLevel',
    ]);
  });
});

describe('the shortest route', () => {
  const routeOf = (method, inputs, ask) =>
    solve({ format: 1, method, inputs, ask }).steps.filter(({ aside }) => !aside);

  it('needs no incomplete gamma for an exponential', () => {
    const inputs = {
      severity: { family: 'exponential', theta: 1000 },
      deductible: 200,
      maxCoveredLoss: 3000,
    };
    expect(
      routeOf('coverage', inputs, ['variancePerLoss'])
        .map(({ tex }) => tex)
        .join(),
    ).not.toContain('\\Gamma');
  });

  const sample = [120, 180, 260, 400, 900];
  const logs = (amounts, shift) =>
    amounts.reduce((total, x) => total + Math.log((x + shift) / (100 + shift)), 0);
  it.each([
    ['single-pareto', { theta: 50 }, 'alpha', 5 / logs([...sample, 1000], 0)],
    ['pareto', { theta: 800 }, 'alpha', 5 / logs([...sample, 1000], 800)],
    [
      'weibull',
      { tau: 2 },
      'theta',
      Math.sqrt([...sample, 1000].reduce((total, x) => total + x ** 2 - 100 ** 2, 0) / 5),
    ],
  ])('fits a truncated and censored %s by formula', (family, fixed, name, expected) => {
    const [estimate] = routeOf('fit', {
      family,
      fixed,
      sample,
      censored: [1000],
      truncation: 100,
    }).slice(-1);
    expect(estimate).toMatchObject({ id: name, value: expect.closeTo(expected, 9) });
    expect(estimate.numerical).toBeUndefined();
  });

  it('on-levels by the areas of triangles', () => {
    const inputs = {
      firstYear: 2020,
      earnedPremiums: [100, 100],
      changes: [{ time: '2020-07-01', change: 0.1 }],
    };
    const triangles = routeOf('on-level-premium', inputs).find(({ id }) => id === 'triangles');
    expect(triangles.value).toEqual([[0.125], [0.125]]);
  });
});
