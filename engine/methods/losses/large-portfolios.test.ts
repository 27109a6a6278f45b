import { describe, expect, it } from 'vitest';
import { expectClose, expectRefusal, resultsOf, solved } from '../../testing/solving';

const Z = 2.5758293035489;

/** The 99.5% point by Cornish and Fisher's expansion, from a total's first four cumulants. */
function expansion([mean, variance, third, fourth]) {
  const [skewness, kurtosis] = [third / variance ** 1.5, fourth / variance ** 2];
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
