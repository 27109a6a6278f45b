import { expect, it } from 'vitest';
import { expectClose, expectRefusal, resultsOf, solved } from '../../testing/solving';

const classOf = (prior, distribution) => ({ prior, distribution });

it('gives Bühlmann’s estimate beside Bayes’', () => {
  const classes = [
    classOf(0.5, { family: 'poisson', lambda: 1 }),
    classOf(0.5, { family: 'poisson', lambda: 3 }),
  ];
  const odds = (27 * Math.exp(-6)) / Math.exp(-2);
  expectClose(resultsOf('bayes-discrete', { classes, observations: [1, 2] }), {
    predictiveMean: (1 + 3 * odds) / (1 + odds),
    buhlmann: { k: 2, credibility: 0.5, estimate: 1.75 },
  });
});

it('weighs thousands of observations', () => {
  const classes = [1, 1.01].map((lambda) => classOf(0.5, { family: 'poisson', lambda }));
  const observations = Array.from({ length: 6000 }, (_, j) => j % 3);
  const odds = Math.exp(6000 * (Math.log(1.01) - 0.01));
  expectClose(
    resultsOf('bayes-discrete', { classes, observations }).posterior[1],
    odds / (1 + odds),
  );
});

it.each([
  [
    'is beyond its support',
    { family: 'uniform', a: 0, b: 2 },
    { family: 'exponential', theta: 1 },
    3,
  ],
  [
    'is more than its trials',
    { family: 'binomial', m: 2, q: 0.5 },
    { family: 'poisson', lambda: 1 },
    3,
  ],
  [
    'is a zero that it truncates',
    { family: 'poisson', lambda: 1, p0: 0 },
    { family: 'poisson', lambda: 1 },
    0,
  ],
  [
    'has a mass only in the other',
    { family: 'exponential', theta: 1 },
    { family: 'table', probabilities: [0.5, 0.5] },
    1,
  ],
])('rules out a class where the observation %s', (_, first, second, x) => {
  const { posterior } = resultsOf('bayes-discrete', {
    classes: [classOf(0.9, first), classOf(0.1, second)],
    observations: [x],
  });
  expect(posterior).toEqual([0, 1]);
});

it('estimates a binomial’s structure from counts', () => {
  // By hand: the counts have mean 1.5 and variance 1.9, of which 3 × 0.5 × 0.5 is chance.
  const vhm = (1.9 - 0.75) / 6;
  const z = 3 / (3 + (0.25 - vhm) / vhm);
  expectClose(
    resultsOf('semiparametric', { model: 'binomial', counts: [2, 1, 1, 2], trials: 3, claims: 3 }),
    { mean: 0.5, vhm, estimate: z + (1 - z) / 2 },
  );
});

it('gives the textbook standards for full credibility', () => {
  const inputs = { p: 0.9, tolerance: 0.05, severityCv: 2, claimRate: 0.1, meanClaim: 100 };
  const standard = (more) => resultsOf('limited-fluctuation', { ...inputs, ...more });
  expectClose(
    standard({ basis: 'frequency' }),
    { fullStandard: 1082.2, exposureStandard: 10822 },
    1e-4,
  );
  expectClose(standard({ basis: 'severity' }).fullStandard, 4 * 1082.2, 1e-4);
  expectClose(
    standard({ dispersion: 1.5, claims: 1e5 }),
    { lossStandard: 550 * 1082.2, credibility: 1 },
    1e-4,
  );
});

const BALANCED = [
  [3, 8, 2, 5],
  [18, 15, 20, 12],
  [7, 10, 9, 15],
];

it('finds by REML the analysis-of-variance estimates, for balanced data with no shifts', () => {
  const { epv, vhm, premiums } = resultsOf('empirical-bayes', { values: BALANCED });
  expectClose(
    resultsOf('shifting-parameters', { values: BALANCED, structure: 'none' }),
    { processVariance: epv, betweenVariance: vhm, forecasts: premiums },
    1e-7,
  );
});

it('puts a variance at 0, with a warning, where the risks do not differ', () => {
  const values = [[1, 5, 3], [5, 3, 1], [3, 1, 5]]; // prettier-ignore
  const { results, warnings } = solved('shifting-parameters', { values, structure: 'none' });
  expectClose(results, { betweenVariance: 0, processVariance: 3, forecasts: [3, 3, 3] }, 1e-7);
  expect(warnings).toEqual([expect.stringMatching(/greatest at 0/)]);
});

it('forecasts a pure AR(1) from its last year alone', () => {
  const parameters = {
    betweenVariance: 0,
    processVariance: 0,
    shiftVariance: 4,
    rho: 0.6,
    mean: 10,
  };
  expectClose(
    resultsOf('shifting-parameters', { values: [[3, 20]], structure: 'ar1', parameters }),
    { weights: [[0, 0.6]], forecasts: [16] },
  );
});

it.each([
  [
    'normal-equations',
    {
      means: [1, 1, 1],
      covariance: [
        [1, 2, 1],
        [2, 4, 2],
        [1, 2, 3],
      ],
    },
    'covariance.1.1',
    /singular: year 2/,
  ],
  [
    'bayes-discrete',
    { classes: [classOf(1, { family: 'poisson', lambda: 1 })], observations: [1.5] },
    'observations',
    /No class/,
  ],
  [
    'bayes-discrete',
    { classes: [classOf(0.9, { family: 'poisson', lambda: 1 })] },
    'classes',
    /add up to 0.9/,
  ],
  [
    'bayes-conjugate',
    { model: 'bernoulli-beta', prior: { a: 1, b: 1 }, n: 3, total: 4 },
    'total',
    /cannot exceed/,
  ],
  [
    'buhlmann',
    { mean: 1, epv: 1, vhm: 1, claims: [1, 2], exposures: [1, 0] },
    'exposures.1',
    /some exposure/,
  ],
  ['shifting-parameters', { values: [[1, 2, 3]], structure: 'ar1' }, 'values', /One risk/],
  [
    'shifting-parameters',
    {
      values: [
        [1, 1],
        [2, 2],
      ],
      structure: 'none',
    },
    'values',
    /no maximum/,
  ],
])('%s refuses %j', expectRefusal);
