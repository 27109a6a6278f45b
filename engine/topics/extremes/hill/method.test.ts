import { describe, expect, it } from 'vitest';
import { workOut } from '../../../catalogue/solve';
import { expectClose, expectRefusal, resultsOf } from '../../../testing/solving';

const DOUBLING = [16, 1, 8, 2, 4];

describe('the Hill estimator', () => {
  it('gives its standard error, a tail probability and a quantile', () => {
    // From j = 3: (ln 2 + ln 4) / 3 = ln 2.
    const xi = Math.LN2;
    expectClose(resultsOf('hill', { sample: DOUBLING, j: 3, tailAt: 8, percentile: 0.94 }), {
      xi,
      standardError: xi / Math.sqrt(3),
      interval: { upper: xi * (1 + 1.959963984540054 / Math.sqrt(3)) },
      tailProbability: 0.6 / Math.E,
      quantile: 4 * 10 ** xi,
    });
  });

  it('plots the estimate at each threshold', () => {
    const { work } = workOut({
      format: 1,
      method: 'hill',
      inputs: { sample: DOUBLING, j: 2, divisor: 'n-j' },
    });
    expectClose(work.charts[0].draw().series[1].points, [
      [2, 2 * Math.LN2],
      [3, 1.5 * Math.LN2],
      [4, Math.LN2],
    ]);
  });

  it('draws a few hundred of a million claims, keeping the largest', () => {
    const sample = Array.from({ length: 1e6 }, (_, at) => Math.sqrt(1e6 / (at + 0.5)));
    const { work, results } = workOut({ format: 1, method: 'hill', inputs: { sample } });
    expectClose(results.alpha.value, 2, 1e-3);
    const { points } = work.charts[0].draw().series[1];
    expect(points.length).toBeLessThan(500);
    expect(points.at(-1)[0]).toBe(999_999);
  });

  it.each([
    [{ sample: [5, -1, 9] }, 'sample.1', /cannot be negative/],
    [{ sample: DOUBLING, j: 5 }, 'j', /at most 4/],
    [{ sample: DOUBLING, j: 2.5 }, 'j', /whole number/],
    [{ sample: [0, 0, 3], j: 2 }, 'j', /no logarithm/],
    [{ sample: [1, 3, 3], j: 2 }, 'j', /No claim is larger/],
    [{ sample: DOUBLING, j: 3, tailAt: 2 }, 'tailAt', /starts at 4/],
  ])('refuses bad input: case %#', (inputs, input, message) =>
    expectRefusal('hill', inputs, input, message),
  );
});
