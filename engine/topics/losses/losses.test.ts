import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectClose, expectRefusal, resultsOf, seeded, solved } from '../../testing/solving';

const share = fc.integer({ min: 1, max: 99 }).map((percent) => percent / 100);
const size = fc.integer({ min: 1, max: 60 }).map((tenths) => tenths / 10);

const frequencies = fc
  .tuple(
    fc.oneof(
      fc.record({ family: fc.constant('poisson'), lambda: size }),
      fc.record({ family: fc.constant('binomial'), m: fc.integer({ min: 1, max: 25 }), q: share }),
      fc.record({ family: fc.constant('negative-binomial'), r: size, beta: size }),
      fc.record({ family: fc.constant('geometric'), beta: size }),
      fc.record({ family: fc.constant('logarithmic'), beta: size }),
    ),
    fc.constantFrom(undefined, 0, 0.35),
  )
  .map(([frequency, p0]) => ({ ...frequency, p0 }));

const tables = fc
  .array(fc.integer({ min: 0, max: 9 }), { minLength: 1, maxLength: 7 })
  .map((weights) => {
    const all = [...weights, 1];
    const total = all.reduce((a, b) => a + b);
    return { family: 'table', probabilities: all.map((weight) => weight / total) };
  });

const stepValue = (answer, id) => answer.steps.find((step) => step.id === id).value;

describe('aggregate losses', () => {
  it('are the same by recursion, convolution and the FFT', () => {
    const severities = fc.oneof(tables, fc.constant({ family: 'pareto', alpha: 1.5, theta: 4 }));
    fc.assert(
      fc.property(frequencies, severities, (frequency, severity) => {
        const [direct, ...others] = ['convolution', 'recursion', 'fft'].map((algorithm) =>
          resultsOf('aggregate', {
            frequency,
            severity,
            span: 1,
            at: [0, 1, 2, 7, 40, 200],
            algorithm,
          }),
        );
        for (const other of others) {
          other.cdf.forEach((cdf, at) => expect(cdf).toBeCloseTo(direct.cdf[at], 10));
          other.probability.forEach((mass, at) =>
            expect(mass).toBeCloseTo(direct.probability[at], 11),
          );
        }
      }),
      seeded(120),
    );
  });

  it('have no negative or wrapped probability by the FFT, though most of the total lies beyond the grid', () => {
    const inputs = {
      frequency: { family: 'poisson', lambda: 300 },
      severity: { family: 'pareto', alpha: 0.9, theta: 10 },
      span: 5,
      at: [20000],
    };
    const [transformed, exact] = ['fft', 'recursion'].map((algorithm) =>
      stepValue(solved('aggregate', { ...inputs, algorithm }), 'masses'),
    );
    expect(exact.reduce((a, b) => a + b)).toBeLessThan(0.2);
    expect(Math.min(...transformed)).toBeGreaterThanOrEqual(0);
    expect(Math.max(...transformed.map((mass, x) => Math.abs(mass - exact[x])))).toBeLessThan(
      1e-12,
    );
  });

  it('say which algorithm was used', () => {
    const inputs = {
      frequency: { family: 'poisson', lambda: 100 },
      severity: { family: 'lognormal', mu: 7, sigma: 1.2 },
      span: 50,
    };
    expect(resultsOf('aggregate', { ...inputs, at: [500] }).algorithm).toBe('recursion');
    expect(resultsOf('aggregate', { ...inputs, at: [300000] }).algorithm).toBe('fft');
  });

  it('need the whole of an open-ended table for a percentile beyond it', () =>
    expectRefusal(
      'aggregate',
      {
        frequency: { family: 'poisson', lambda: 3 },
        severity: { family: 'table', probabilities: [0.2, 0.3], openEnded: true },
        at: [5],
      },
      'severity.probabilities',
      /open-ended/,
    ));
});

describe('coverage', () => {
  // Memorylessness: every payment is the same exponential, cut off at the policy limit.
  it('gives an exponential’s payment per payment whatever the deductible, even far in the tail', () => {
    for (const deductible of [100, 600_000]) {
      const inputs = {
        severity: { family: 'exponential', theta: 1000 },
        deductible,
        policyLimit: 2000,
      };
      expectClose(resultsOf('coverage', inputs), {
        probabilityOfPayment: Math.exp(-deductible / 1000),
        meanPerPayment: 1000 * (1 - Math.exp(-2)),
      });
    }
  });

  it('thins a negative binomial by the chance of a payment', () => {
    const { paymentCount, lossEliminationRatio } = resultsOf('coverage', {
      severity: { family: 'pareto', alpha: 2, theta: 1000 },
      deductible: 1000,
      frequency: { family: 'negative-binomial', r: 3, beta: 2 },
    });
    expectClose(
      { paymentCount, lossEliminationRatio },
      { paymentCount: { parameters: { r: 3, beta: 0.5 } }, lossEliminationRatio: 0.5 },
    );
  });
});

it('adds compound Poissons by their cumulants', () => {
  const lines = [
    { lambda: 2, severity: { family: 'exponential', theta: 10 } },
    { lambda: 3, severity: { family: 'uniform', a: 0, b: 6 } },
  ];
  expectClose(resultsOf('compound-moments', { lines }), {
    mean: 29,
    variance: 436,
    skewness: 12162 / 436 ** 1.5,
  });
});

it.each([
  [{ family: 'pareto', alpha: -1, theta: 5 }, 'severity.alpha', /more than 0/],
  [{ family: 'uniform', a: 5, b: 2 }, 'severity.b', /more than a/],
  [{ family: 'table', probabilities: [0.5, 0.6] }, 'severity.probabilities', /add up to 1.1/],
  [{ family: 'paretto' }, 'severity.family', /Choose one of/],
])('refuses the severity %j', (severity, input, message) =>
  expectRefusal('distribution', { severity }, input, message),
);
