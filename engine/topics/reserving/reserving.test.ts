import { describe, expect, it } from 'vitest';
import { workOut } from '../../catalogue/solve';
import { SEVEN_YEARS, SEVEN_YEARS_WITH_PREMIUMS } from '../../example-data/triangles';
import { expectClose, expectRefusal, resultsOf } from '../../testing/solving';
import { SMALL } from '../../testing/triangles';

// From a Poisson GLM fitted to the seven years in NumPy.
const GLM = {
  mean: 10821.909088840572,
  dispersion: 18.915006973805593,
  predictionError: 953.4960845007428,
};

it('Bornhuetter-Ferguson takes a given pattern, and gives its relatives', () => {
  const inputs = {
    triangle: SMALL,
    premiums: [250, 400, 1000],
    lossRatio: 0.8,
    pattern: [0.5, 0.8, 1],
  };
  expectClose(resultsOf('bornhuetter-ferguson', inputs), {
    reserves: [0, 64, 400],
    benktanderReserve: 0.2 * 344 + 0.5 * 800,
    expectedLossRatioReserve: 1320 - 867,
    chainLadderReserve: 70 + 400,
    capeCodLossRatio: 867 / 1070,
  });
});

it('the over-dispersed Poisson model has the GLM’s prediction error', () => {
  expectClose(resultsOf('poisson-reserve', SEVEN_YEARS), GLM);
});

describe('the bootstrap', () => {
  const run = (more) => resultsOf('odp-bootstrap', { ...SEVEN_YEARS, ...more });

  it('comes close to the analytic prediction error, with percentiles to match', () => {
    const { mean, standardError, percentiles } = run({
      simulations: 50_000,
      percentiles: [0.5, 0.9],
    });
    expectClose([mean, standardError], [GLM.mean, GLM.predictionError], 0.02);
    expectClose(percentiles, [GLM.mean, GLM.mean + 1.2816 * GLM.predictionError], 0.01);
  });

  it('gives the same result for the same seed, and another for another', () => {
    expect(run({ seed: 5 })).toEqual(run({ seed: 5 }));
    expect(run({ seed: 5 }).mean).not.toBe(run({ seed: 6 }).mean);
  });

  it('reports its progress', () => {
    const shares = [];
    const problem = {
      format: 1,
      method: 'odp-bootstrap',
      inputs: { ...SEVEN_YEARS, simulations: 40_000 },
    };
    workOut(problem, { onProgress: (share) => shares.push(share) });
    expect(shares.length).toBeGreaterThan(2);
    expect(shares).toEqual(shares.toSorted());
    expect(shares.at(-1)).toBeLessThan(1);
  });

  it('refuses a triangle with nothing to resample', () => {
    expectRefusal('odp-bootstrap', { triangle: [[1, 2], [3]] }, 'triangle', /nothing to resample/);
  });
});

it('Clark’s mixed form agrees with the full likelihood, differentiated in mpmath', () => {
  const premiums = [...SEVEN_YEARS_WITH_PREMIUMS.premiums.slice(0, -1), null];
  expectClose(
    resultsOf('clark', { ...SEVEN_YEARS, premiums, curve: 'exponential' }),
    {
      lossRatio: 0.5906292695079107,
      theta: 17.385642718576587,
      totalReserve: 10625.180213267646,
      scale: 121.85995938292913,
      parameterStandardError: 1990.8565529083357,
    },
    1e-7,
  );
});

it('Clark’s given parameters yield the paper’s triangle, degrees of freedom and correlation', () => {
  const years = [
    { age: 36, premium: 12000 },
    { age: 24, premium: 12000 },
    { age: 12, ultimate: 11347 },
  ];
  const covariance = [
    [0.00676, 30, 0.0314],
    [30, 6529363, 2071],
    [0.0314, 2071, 2.17],
  ];
  const inputs = { curve: 'exponential', theta: 7.975, lossRatio: 0.6677, years, covariance };
  const { fittedTriangle, degreesOfFreedom, correlations } = resultsOf('clark-given', inputs);
  expect(fittedTriangle.map((row) => row.map(Math.round))).toEqual([
    [4236, 7174, 7826],
    [4236, 7174],
    [6000],
  ]);
  expect([degreesOfFreedom, correlations[0][1].toFixed(3)]).toEqual([3, '0.143']);
  expectRefusal(
    'clark-given',
    {
      ...inputs,
      covariance: [
        [1, 0],
        [0, 1],
      ],
    },
    'covariance',
    /3 by 3/,
  );
});

it('frequency and severity allow for inflation, and give closure rates', () => {
  const counts = { reported: [[80, 20], [160]], finalised: [[50, 50], [100]] };
  const inputs = {
    ...counts,
    payments: [[500, 1500], [1100]],
    inflation: ['10%'],
    futureInflation: '20%',
  };
  expectClose(resultsOf('frequency-severity', inputs), {
    ultimateCounts: [100, 200],
    closureRates: [[0.5, 1], [0.5]],
    averagePayments: [1650 / 150, 30],
    totalReserve: 100 * 30 * 1.2,
  });
  expectRefusal(
    'frequency-severity',
    { ...counts, payments: [[500, 1500]] },
    'payments.1.0',
    /same cells/,
  );
});

// Expected values are from SciPy.
describe('tests of the assumptions', () => {
  it('share ranks between ties', () => {
    const triangle = [
      [1, 3],
      [2, 1],
      [2, 4],
      [4, 4],
      [5, 9],
    ];
    expectClose(
      resultsOf('development-correlation', { triangle, cumulative: false, columns: [0, 1] }),
      {
        spearman: 0.7631578947368421,
        pValue: 0.13333911953180624,
        pearson: 0.7840469834142187,
        pearsonTest: { pValue: 0.11648738417942692 },
      },
    );
  });

  it('take a perfect correlation in their stride', () => {
    const inputs = {
      triangle: [
        [1, 2],
        [2, 5],
        [3, 6],
      ],
      cumulative: false,
      columns: [0, 1],
    };
    expect(resultsOf('development-correlation', inputs)).toMatchObject({
      spearman: 1,
      t: 'Infinity',
      pValue: 0,
    });
  });

  it('include Mack’s two on the link ratios', () => {
    expectClose(resultsOf('development-correlation', { ...SEVEN_YEARS, columns: [0, 1] }).mack, {
      statistic: -0.04,
      variance: 0.1,
    });
    expectClose(resultsOf('calendar-year-test', SEVEN_YEARS).mack, {
      statistic: 6,
      mean: 4.8125,
      variance: 1.43359375,
    });
  });
});

it('a risk margin combines correlated lines', () => {
  const lines = [
    { estimate: 300, coefficientOfVariation: 0.1 },
    { estimate: 200, coefficientOfVariation: 0.25 },
  ];
  const { coefficientOfVariation } = resultsOf('risk-margin', {
    lines,
    correlations: [
      [1, 0.5],
      [0.5, 1],
    ],
    p: 0.75,
  });
  expectClose(coefficientOfVariation, 70 / 500);
});

it('the comparison gives each method’s own figures', () => {
  const { methods, reserves, standardErrors } = resultsOf('compare-reserves', {
    ...SEVEN_YEARS_WITH_PREMIUMS,
    lossRatio: 0.61,
  });
  const row = (title) => [reserves[methods.indexOf(title)], standardErrors[methods.indexOf(title)]];
  expect(methods).toHaveLength(11);
  expectClose(row('Mack'), [10821.9090888406, 771.122032005327]);
  expectClose(row('Poisson'), [GLM.mean, GLM.predictionError]);
  expectClose(row('Bornhuetter-Ferguson'), [10704.3, null], 1e-5);
});
