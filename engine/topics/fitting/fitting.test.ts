import { expect, it } from 'vitest';
import { mapParameters } from '../../derivations/models/parameters';
import { SEVERITY_FAMILIES } from '../../distributions';
import { expectClose, expectRefusal, resultsOf } from '../../testing/solving';

const LEVELS = [0.2, 0.6, 0.95];

it.each(SEVERITY_FAMILIES)(
  'percentile matching recovers the $id from its own percentiles',
  (family) => {
    const parameters = mapParameters(family, ({ starter }) => 1.3 * starter + 0.1);
    const names = Object.keys(parameters);
    const x = resultsOf('distribution', {
      severity: { family: family.id, ...parameters },
      p: LEVELS,
    }).valueAtRisk;
    const points = x.map((amount, at) => ({ x: amount, p: LEVELS[at] }));
    expectClose(
      resultsOf('percentile-match', { family: family.id, points: points.slice(0, names.length) }),
      { parameters },
      1e-6,
    );
    for (const name of names) {
      const fixed = { ...parameters, [name]: undefined };
      expectClose(
        resultsOf('percentile-match', { family: family.id, fixed, points: points.slice(2) }),
        { parameters },
        1e-6,
      );
    }
  },
);

it('tests given Poisson counts with no degree of freedom lost', () => {
  const expected = [1, 1, 0.5].map((term) => (100 * term) / Math.E);
  const cells = [...expected, 100 - expected.reduce((a, b) => a + b)];
  const chiSquare = [30, 40, 20, 10].reduce(
    (total, seen, k) => total + (seen - cells[k]) ** 2 / cells[k],
    0,
  );
  const results = resultsOf('fit-counts', {
    family: 'poisson',
    fixed: { lambda: 1 },
    counts: [30, 40, 20, 8, 2],
  });
  // 7.8147 is the tabled 95th percentile on 3 degrees of freedom.
  expectClose(
    results,
    { chiSquare, tests: { chiSquare: { critical: 7.8147, rejected: false } } },
    1e-5,
  );
});

it('judges given statistics at the level chosen', () => {
  const models = [
    { name: 'A', parameters: 1, logLikelihood: -102.5, kolmogorovSmirnov: 0.15 },
    { name: 'B', parameters: 2, logLikelihood: -100 },
  ];
  const at = (significance) =>
    resultsOf('model-selection', { n: 100, models, nested: [0, 1], significance });
  expectClose(at(0.05), {
    rejected: true,
    kolmogorovSmirnov: { critical: 0.136, rejected: [true, null] },
  });
  expectClose(at(0.01), {
    rejected: false,
    kolmogorovSmirnov: { critical: 0.163, rejected: [false, null] },
  });
  // The tabled coefficient at 2.5% is 1.48.
  expect(at(0.025).kolmogorovSmirnov.critical).toBeCloseTo(0.148, 3);
});

const TWO_MODELS = [
  { parameters: 1, logLikelihood: -10 },
  { parameters: 2, logLikelihood: -11 },
];

it.each([
  [
    'fit-counts',
    { family: 'negative-binomial', counts: [20, 50, 20] },
    'counts',
    /no more than Poisson/,
  ],
  [
    'fit-counts',
    { family: 'binomial', counts: [50, 10, 10, 10] },
    'counts',
    /at least as much as Poisson/,
  ],
  [
    'fit-counts',
    { family: 'binomial', fixed: { m: 2 }, counts: [5, 4, 3, 1] },
    'counts.3',
    /cannot give 3/,
  ],
  [
    'fit-counts',
    { family: 'poisson', zero: 'truncated', counts: [5, 4, 3] },
    'counts.0',
    /never gives 0/,
  ],
  [
    'fit-counts',
    { family: 'poisson', zero: 'modified', counts: [5, 4] },
    'counts',
    /more than one claim/,
  ],
  ['fit-summary', { family: 'gamma', n: 9, mean: 100, meanLog: 5 }, 'meanLog', /no maximum/],
  ['fit-summary', { family: 'gamma', n: 9, mean: 100 }, 'meanLog', /Fill in/],
  [
    'fit-summary',
    { family: 'lognormal', n: 9, meanLog: 5, meanSquareLog: 24 },
    'meanSquareLog',
    /no maximum/,
  ],
  ['fit-summary', { family: 'weibull', n: 9, meanPower: 5 }, 'fixed.tau', /fixed parameter/],
  ['percentile-match', { family: 'gamma', points: [{ x: 5, p: 0.5 }] }, 'points', /2, not 1/],
  [
    'percentile-match',
    {
      family: 'pareto',
      points: [
        { x: 10, p: 0.5 },
        { x: 11, p: 0.9 },
      ],
    },
    'points',
    /No Pareto/,
  ],
  [
    'percentile-match',
    { family: 'exponential', sample: [1, 2, 3], percentiles: [0.9] },
    'percentiles.0',
    /25% to 75%/,
  ],
  ['model-selection', { n: 9, models: TWO_MODELS, nested: [0, 1] }, 'nested', /nested models/],
  ['model-selection', { n: 9, models: TWO_MODELS, nested: [1, 2] }, 'nested.1', /no such model/],
])('%s refuses %j', expectRefusal);
