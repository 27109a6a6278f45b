import { expect, it } from 'vitest';
import { expectClose, expectRefusal, resultsOf, solved } from '../../testing/solving';

const LAYER = {
  attachment: 200,
  limit: 500,
  lossRatio: 0.5,
  bands: [{ policyLimit: 1000, premium: 100 }],
};

// Each survival function was integrated by SciPy's quad.
it.each([
  [{ family: 'exponential', theta: 100 }, 0.13442950436111414],
  [{ family: 'gamma', alpha: 2.5, theta: 100 }, 0.33295969941251047],
  [{ family: 'weibull', tau: 0.6, theta: 100 }, 0.34897886216809315],
  [{ family: 'lognormal', mu: 4, sigma: 1.5 }, 0.32927297469853234],
  [{ family: 'pareto', alpha: 1, theta: 100 }, 0.40903756896233734],
  [{ family: 'pareto', alpha: 0.7, theta: 100 }, 0.4516763513143489],
  [{ family: 'loglogistic', gamma: 1.8, theta: 100 }, 0.25543433595795556],
  [{ family: 'loglogistic', gamma: 0.8, theta: 100 }, 0.43908610444825624],
  [{ family: 'inverse-weibull', tau: 1.8, theta: 100 }, 0.23707225689139302],
])('exposure rating takes the severity %j', (severity, factor) => {
  expectClose(resultsOf('excess-exposure-rating', { ...LAYER, severity }).exposureFactors, [
    factor,
  ]);
});

it('exposure rating interpolates a table of ILFs, says so, and blends with experience', () => {
  const ilfs = [
    { limit: 200, factor: 1 },
    { limit: 400, factor: 1.4 },
    { limit: 1000, factor: 2 },
  ];
  const { results, warnings } = solved('excess-exposure-rating', {
    ...LAYER,
    ilfs,
    blend: { experienceRate: 0.1, credibility: 0.2 },
  });
  expectClose(results, { rate: 0.175, blendedRate: 0.16 });
  expect(warnings.join()).toMatch(/no factor at 700/);
  expectRefusal(
    'excess-exposure-rating',
    { ...LAYER, ilfs: ilfs.slice(0, 2) },
    'ilfs',
    /stops short/,
  );
  expectRefusal(
    'excess-exposure-rating',
    { ...LAYER, severity: { family: 'gamma', theta: 1 } },
    'severity.alpha',
    /α is empty/,
  );
});

it('experience rating takes a year with no claims, and names a bad claim', () => {
  const year = { premium: 1000, trendYears: 1, development: 2 };
  const treaty = { attachment: 100, limit: 100, inflation: 0.5 };
  const years = [
    { ...year, claims: [] },
    { ...year, claims: [{ loss: 100 }] },
  ];
  expectClose(resultsOf('excess-experience-rating', { ...treaty, years }), {
    developed: [0, 100],
    rate: 0.05,
  });
  expect(resultsOf('excess-experience-rating', { ...treaty, years: [year] }).rate).toBe(0);
  expectRefusal(
    'excess-experience-rating',
    { ...treaty, years: [{ ...year, claims: [{ loss: -1 }] }] },
    'years.0.claims.0.loss',
    /at least 0/,
  );
});

it('a finite cover is judged against the return period', () => {
  // Its equivalent rate on line is 1.9 / 46.4, or once in 24.4 years.
  const cover = {
    premium: 10,
    limit: 100,
    margin: 0.1,
    profitCommission: 0.9,
    additionalPremium: 0.5,
  };
  expect(
    [24, 25].map((returnPeriod) => resultsOf('finite-cover', { ...cover, returnPeriod }).adequate),
  ).toEqual([false, true]);
});
