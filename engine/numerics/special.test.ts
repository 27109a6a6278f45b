import { describe, expect, it } from 'vitest';
import references from '../testing/references/special.json';
import { expectClose } from '../testing/solving';
import * as special from './special';

// A shape of 10⁷ leaves the library's incomplete beta only nine figures.
const toleranceOf = (name) => (/beta|student/i.test(name) ? 1e-9 : 1e-10);

describe('the special functions agree with mpmath', () => {
  it.each(Object.entries(references))('%s', (name, rows) => {
    for (const row of rows) {
      const given = row.slice(0, -1);
      const value = row.at(-1);
      const error = Math.abs(special[name](...given) - value);
      expect(error, `at ${given}`).toBeLessThanOrEqual(toleranceOf(name) * Math.abs(value));
    }
  });
});

describe('a quantile finds the point that mpmath gives its probability to', () => {
  it.each([
    ['gammaQuantile', 'gammaCdf'],
    ['gammaUpperQuantile', 'gammaSurvival'],
    ['betaQuantile', 'betaCdf'],
    ['betaUpperQuantile', 'betaSurvival'],
    ['normalQuantile', 'normalCdf'],
  ])('%s', (quantile, tail) => {
    // Where the probability hardly moves with the point, its 15 figures do not fix the point.
    const rows = references[tail].filter(
      (row) => row.at(-1) < 0.49 && row.slice(0, -2).every((shape) => shape >= 0.01),
    );
    expect(rows.length).toBeGreaterThan(4);
    for (const row of rows) {
      expectClose(special[quantile](...row.slice(0, -2), row.at(-1)), row.at(-2), 1e-9);
    }
  });
});
