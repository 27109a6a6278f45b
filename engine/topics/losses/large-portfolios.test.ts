import { describe, expect, it } from 'vitest';
import { expectClose, expectRefusal, resultsOf, solved } from '../../testing/solving';

const Z = 2.5758293035489;

/** The 99.5% point by Cornish and Fisher's expansion, from a total's first four cumulants. */
function expansion([mean, variance, third, fourth]) {
  const skewness = third / variance ** 1.5;
  const kurtosis = fourth / variance ** 2;
  const standard =
    Z +
    (skewness * (Z ** 2 - 1)) / 6 +
    (kurtosis * (Z ** 3 - 3 * Z)) / 24 -
    (skewness ** 2 * (2 * Z ** 3 - 5 * Z)) / 36;
  return mean + standard * Math.sqrt(variance);
}

const CLAIMS = [
  [
    { family: 'exponential', theta: 900 },
    (k) => [1, 2, 6, 24][k - 1] * 900 ** k,
    [5e3, 1e5, 3e5, 3e6],
  ],
  [{ family: 'lognormal', mu: 7, sigma: 1 }, (k) => Math.exp(7 * k + k ** 2 / 2), [5e3, 1e5]],
  [{ family: 'uniform', a: 0, b: 50 }, (k) => 50 ** k / (k + 1), [5e3, 1e5, 2e5, 3e5, 1e6]],
];

describe('with no span given', () => {
  it.each(CLAIMS.flatMap(([claim, moment, counts]) => counts.map((n) => [n, claim, moment])))(
    'the VaR of %i claims from %j is where their moments put it',
    (lambda, severity, moment) => {
      const cumulants = [1, 2, 3, 4].map((k) => lambda * moment(k));
      const frequency = { family: 'poisson', lambda };
      const { valueAtRisk } = resultsOf('aggregate', { frequency, severity, p: [0.995] });
      const error = Math.abs(valueAtRisk[0] - expansion(cumulants));
      expect(error / Math.sqrt(cumulants[1])).toBeLessThan(0.01);
    },
  );

  it('a total that no grid can hold is refused', () => {
    const inputs = { frequency: { family: 'poisson', lambda: 1e13 }, severity: CLAIMS[1][0] };
    expectRefusal('aggregate', { ...inputs, p: [0.995] }, 'span', /which is the limit/);
  });
});

describe('a span that is given', () => {
  const inputs = (lambda, span) => ({
    frequency: { family: 'poisson', lambda },
    severity: { family: 'exponential', theta: 900 },
    p: [0.995],
    span,
  });

  it('is refused if it puts the mean out of sight', () =>
    expectRefusal('aggregate', inputs(100_000, 2000), 'span', /moves the mean total/));

  it('is warned of if it moves the mean visibly', () =>
    expect(solved('aggregate', inputs(2000, 700)).warnings.join()).toMatch(/moves the mean total/));
});

it('a binomial of a million trials has SciPy’s percentile', () => {
  const frequency = { family: 'binomial', m: 1_000_000, q: 0.05 };
  const results = resultsOf('distribution', { frequency, x: [50_000], p: [0.995] });
  expectClose(results, { cdf: [0.501189804228], valueAtRisk: [50562] }, 1e-8);
});

describe('a count that is nearly certain', () => {
  // Σ P(N = n) Γ̄(αn; s/θ), by scipy.
  it.each([
    [2000, 0.9, 2, 500, 1_866_000, 0.0230755],
    [10_000, 0.6, 50, 20, 6_100_000, 0.023111],
  ])('binomial(%i, %f) has the tail of its gamma sums', (m, q, alpha, theta, at, tail) => {
    const frequency = { family: 'binomial', m, q };
    const inputs = { frequency, severity: { family: 'gamma', alpha, theta }, at: [at] };
    expectClose(resultsOf('aggregate', inputs), { survival: [tail] }, 2e-3);
  });

  it('has its median at an exact tie', () => {
    const frequency = { family: 'binomial', m: 10_001, q: 0.5 };
    expect(resultsOf('distribution', { frequency, p: [0.5] }).valueAtRisk).toEqual([5000]);
  });
});

it('a stop-loss on a very wide count goes on a grid', () => {
  const frequency = { family: 'negative-binomial', r: 20, beta: 500 };
  const inputs = { frequency, severity: { family: 'exponential', theta: 1000 }, retention: 12e6 };
  // The sum over counts, by scipy.
  expectClose(resultsOf('stop-loss', inputs), { premium: 264_508.06 }, 1e-4);
});

describe('differences of nearly equal numbers', () => {
  const root = (alpha) => ({
    severity: { family: 'power', of: { family: 'gamma', alpha, theta: 10 }, power: 0.5 },
  });

  it('keep their digits in a ratio of gamma functions, or say that they have not', () => {
    // By mpmath, to 60 digits.
    expectClose(resultsOf('distribution', root(1e4)), { skewness: 0.00500016 }, 1e-5);
    expect(solved('distribution', root(1e6)).warnings.join()).toMatch(/fewer correct digits/);
  });

  it('keep them in the chance of a large maximum', () => {
    const inputs = { severity: { family: 'pareto', alpha: 2, theta: 1000 }, n: 1e9, level: 1e12 };
    expectClose(resultsOf('block-maxima', inputs).probability, { exact: 1e9 * 1e-18 }, 1e-8);
  });
});
