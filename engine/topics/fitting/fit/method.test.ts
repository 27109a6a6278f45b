import { describe, expect, it } from 'vitest';
import { workOut } from '../../../catalogue/solve';
import { readProbabilityPlot } from '../../../derivations/fitting/fit-charts';
import { SEVERITY_FAMILIES } from '../../../distributions';
import { FORTY_CLAIMS, HEAVY_TAILED, WITHIN_COVER } from '../../../example-data/samples';
import { expectClose, expectRefusal, resultsOf } from '../../../testing/solving';

const fit = (family, more = {}) => resultsOf('fit', { family, sample: FORTY_CLAIMS, ...more });

// Unless a line works it out, an expected value is from SciPy 1.17.
describe('maximum likelihood', () => {
  it('gives the information, intervals and delta-method errors of a gamma', () => {
    expectClose(
      fit('gamma', { tailAt: 5000 }),
      {
        parameters: { alpha: 1.276201446531206, theta: 1498.3723809415396 },
        standardErrors: { alpha: 0.2565298293123, theta: 367.0082171589 },
        covariance: [
          [0.2565298293123 ** 2, -77.2638368578476],
          [-77.2638368578476, 367.0082171589 ** 2],
        ],
        intervals: { alpha: { upper: 1.276201446531206 + 1.959963984540054 * 0.2565298293123 } },
        mean: { value: 1912.225, standardError: 267.63898847822674 },
        tailProbability: { value: 0.05887221360737401, standardError: 0.028324990511698154 },
      },
      1e-7,
    );
  });

  it('tests truncated and censored claims against the integrals that define the tests', () => {
    expectClose(
      fit('weibull', { sample: WITHIN_COVER, censored: [5000, 5000, 5000, 5000], truncation: 250 }),
      {
        logLikelihood: -366.61397856527674,
        aicDeviance: 2 * 366.61397856527674 + 4,
        kolmogorovSmirnov: 0.07182037509301177,
        andersonDarling: 0.20239928216312175,
        tests: { kolmogorovSmirnov: { critical: 1.36 / Math.sqrt(47), rejected: false } },
      },
      1e-6,
    );
  });

  it('takes a deductible and a limit for each claim', () => {
    const claims = [
      { loss: 300, deductible: 100 },
      { loss: 900, deductible: 200, limit: 500 },
      { loss: 700, deductible: 400, limit: 1000 },
    ];
    const { parameters, kolmogorovSmirnov } = fit('exponential', { sample: undefined, claims });
    expectClose(parameters.theta, (200 + 300 + 300) / 2);
    // Kaplan-Meier: two at risk at 300, one at 700. The widest gap is just before the first.
    expectClose(kolmogorovSmirnov, 1 - Math.exp(-200 / 400));
    const exposure = Math.log(1300 / 1100) + Math.log(1500 / 1200) + Math.log(1700 / 1400);
    expectClose(
      fit('pareto', { sample: undefined, claims, fixed: { theta: 1000 } }).parameters.alpha,
      2 / exposure,
    );
  });

  it('counts only the parameters that it estimates', () => {
    const { parameters, logLikelihood, aic } = fit('gamma', { fixed: { alpha: 2 } });
    expectClose([parameters.theta, aic], [1912.225 / 2, logLikelihood - 1]);
  });

  it('judges grouped claims by chi-square', () => {
    const groups = {
      boundaries: [0, 100, 250, 500, 1000, 2500, 'Infinity'],
      counts: [69, 75, 51, 51, 44, 10],
    };
    const { tests } = fit('lognormal', { sample: undefined, groups });
    expectClose(
      tests.chiSquare,
      { critical: 7.814727903251179, pValue: 0.1453287809526914, rejected: false },
      1e-5,
    );
  });

  it('rejects a model that is far from the claims', () => {
    expect(fit('exponential', { fixed: { theta: 300 } }).tests).toMatchObject({
      kolmogorovSmirnov: { rejected: true },
      andersonDarling: { rejected: true },
    });
  });

  it('sets the families side by side', () => {
    const { comparison } = fit('gamma', { compare: true });
    const byFamily = Object.fromEntries(
      comparison.families.map((id, at) => [id, comparison.logLikelihoods[at]]),
    );
    expectClose(
      byFamily,
      {
        exponential: -342.2409106,
        gamma: -341.551739,
        weibull: -341.9969545,
        loglogistic: -340.0124944,
      },
      1e-8,
    );
    expect(comparison.bestByAic).toBe('lognormal');
  });

  it('fits claims so alike that x^τ overflows', () => {
    const sample = [997, 1001, 1003, 995, 1000, 1004, 999, 1002].map((each) => each * 1e4);
    expectClose(
      fit('weibull', { sample }).parameters,
      { tau: 427.98978599, theta: 10_014_784.754 },
      1e-5,
    );
    expectClose(fit('gamma', { sample }).parameters, { alpha: 123246.07865178528 }, 1e-4);
  });

  it.each(SEVERITY_FAMILIES)('of the $id is unchanged by the unit of money', ({ id }) => {
    // These claims do not settle a beta's upper end.
    const inUnits = (unit) =>
      fit(id, {
        sample: HEAVY_TAILED.map((claim) => claim * unit),
        fixed: id === 'beta' ? { theta: 20_000 * unit } : undefined,
      });
    const base = inUnits(1);
    for (const unit of [1e-6, 1e9]) {
      expectClose(
        inUnits(unit),
        {
          logLikelihood: base.logLikelihood - 120 * Math.log(unit),
          kolmogorovSmirnov: base.kolmogorovSmirnov,
        },
        1e-7,
      );
    }
  });
});

describe('the method of moments', () => {
  const m1 = 1912.225;
  const m2 = 7718379.825;
  it.each([
    ['gamma', { alpha: m1 ** 2 / (m2 - m1 ** 2), theta: (m2 - m1 ** 2) / m1 }],
    ['weibull', { tau: 0.9492008979136928, theta: 1867.7370808762842 }],
    ['loglogistic', { gamma: 2.634026528417931, theta: 1490.0360267965686 }],
    ['inverse-weibull', { tau: 2.484137290119713, theta: 1279.0103645659706 }],
  ])('fits a %s', (family, parameters) =>
    expectClose(fit(family, { estimator: 'moments' }).parameters, parameters),
  );

  it('gives a Pareto and a lognormal the claims’ two moments', () => {
    const { alpha, theta } = fit('pareto', { estimator: 'moments' }).parameters;
    expectClose([theta / (alpha - 1), (2 * theta ** 2) / (alpha - 1) / (alpha - 2)], [m1, m2]);
    const { mu, sigma } = fit('lognormal', { estimator: 'moments' }).parameters;
    expectClose([Math.exp(mu + sigma ** 2 / 2), Math.exp(2 * mu + 2 * sigma ** 2)], [m1, m2]);
  });

  it('matches the mean alone when a parameter is fixed', () => {
    expectClose(
      fit('pareto', { estimator: 'moments', fixed: { alpha: 3 } }).parameters.theta,
      2 * m1,
    );
    expectClose(
      fit('pareto', { estimator: 'moments', fixed: { theta: 1000 } }).parameters.alpha,
      1 + 1000 / m1,
    );
  });
});

it.each([
  [(x) => x, /fits well/],
  [(x) => x ** 2, /too little probability to low values/],
  [Math.sqrt, /too much probability to low values/],
  [(x) => 0.25 + x / 2, /too spread out/],
  [(x) => 0.14 + 0.86 * x ** 2, /too spread out/],
  [(x) => 3 * x ** 2 - 2 * x ** 3, /too concentrated/],
])('reads a p-p plot in words: case %#', (fitted, reading) => {
  const points = Array.from({ length: 999 }, (_, at) => [(at + 1) / 1000, fitted((at + 1) / 1000)]);
  expect(readProbabilityPlot(points, 999)).toMatch(reading);
});

it.each([
  [{ family: 'pareto', sample: [90, 100, 110, 120] }, 'sample', /no maximum.*exponential/],
  [{ family: 'pareto', sample: [90, 100, 110], estimator: 'moments' }, 'sample', /No Pareto/],
  [{ family: 'gamma', sample: [5, 5, 5] }, 'sample', /all the same/],
  [{ family: 'lognormal', sample: [5, 0, 7] }, 'sample.1', /is 0/],
  [{ family: 'gamma', sample: [5, null, 7] }, 'sample.1', /is empty/],
  [{ family: 'gamma', sample: [50, 700], truncation: 100 }, 'sample.0', /below the deductible/],
  [{ family: 'gamma', sample: [5, 7], fixed: { tau: 1 } }, 'fixed.tau', /no parameter τ/],
  [
    { family: 'gamma', groups: { boundaries: [0, 9, 5, 20], counts: [1, 2, 3] } },
    'groups.boundaries.2',
    /larger/,
  ],
  [{ family: 'gamma' }, 'sample', /Fill in/],
])('refuses bad input: case %#', (inputs, input, message) =>
  expectRefusal('fit', inputs, input, message),
);

it('says whose 1% point Anderson-Darling’s test uses', () => {
  const sample = [27, 82, 115, 126, 155, 161, 243, 294, 340, 384];
  const inputs = { family: 'exponential', sample, significance: 0.01 };
  const critical = workOut({ format: 1, method: 'fit', inputs }).work.steps.get(
    'andersonDarlingCritical',
  );
  expect(critical.table.values[0]).toBe(3.857);
  expect(critical.about.why).toMatch(/textbook.*3\.878/);
});
