import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectClose, expectRefusal, resultsOf, seeded, solved } from '../../../testing/solving';
import { risingTriangles, SMALL } from '../../../testing/triangles';

const FOUR_YEARS = [[5539, 6003, 6829, 7108], [6243, 6792, 7314], [6217, 7209], [6372]];

/** The total's mean squared error by the recursion of Mack (1999), a different route to it. */
function byRecursion(triangle, factors, sigmaSquared) {
  let projected = 0;
  let error = 0;
  factors.forEach((factor, j) => {
    projected += triangle
      .filter((row) => row.length === j + 1)
      .reduce((total, row) => total + row[j], 0);
    const volume = triangle
      .filter((row) => row.length > j + 1)
      .reduce((total, row) => total + row[j], 0);
    error = error * factor ** 2 + sigmaSquared[j] * (projected + projected ** 2 / volume);
    projected *= factor;
  });
  return error;
}

describe('Mack’s model', () => {
  it('agrees with his recursion on any triangle', () => {
    fc.assert(
      fc.property(risingTriangles, (triangle) => {
        const { factors, sigmaSquared, meanSquaredError } = resultsOf('mack', { triangle });
        expectClose(meanSquaredError, byRecursion(triangle, factors, sigmaSquared));
      }),
      seeded(60),
    );
  });

  it('gives the intervals that SciPy’s norm and lognorm do', () => {
    expectClose(resultsOf('mack', { triangle: FOUR_YEARS }).intervals, {
      normal: { lower: 656.9961739314485, upper: 5662.159483150592 },
      lognormal: { lower: 1366.8359622619205, upper: 6278.341463605566 },
    });
  });

  it('uses a given last σ, and standardises residuals', () => {
    // σ²₀ = 100 × 0.2² + 200 × 0.1² = 6
    expectClose(resultsOf('mack', { triangle: SMALL, lastSigma: 2 }), {
      sigmaSquared: [6, 4],
      residuals: [[20 / Math.sqrt(600)], [-20 / Math.sqrt(1200)], []],
    });
  });

  it('repeats σ² where there are too few for his rule, and says so', () => {
    const { results, warnings } = solved('mack', { triangle: SMALL });
    expectClose(results.sigmaSquared, [6, 6]);
    expect(warnings.join()).toMatch(/too few/);
  });

  it('leaves a zero start out of σ² but not out of the factor', () => {
    const { results, warnings } = solved('mack', {
      triangle: [[0, 150], [100, 170], [200, 280], [400]],
    });
    expectClose(results, { factors: [2], sigmaSquared: [100 * 0.3 ** 2 + 200 * 0.6 ** 2] });
    expect(warnings.join()).toMatch(/left out of σ²/);
  });

  it('finds σ² to be exactly 0 when the ratios are equal', () => {
    const triangle = [[0.1, 0.11, 0.121], [0.7, 0.77, 0.847], [0.3, 0.33], [0.9]];
    expect(resultsOf('mack', { triangle })).toMatchObject({
      sigmaSquared: [0, 0],
      totalStandardError: 0,
    });
  });

  it('gives a year with no claims yet no error, and warns', () => {
    const { results, warnings } = solved('mack', { triangle: [...FOUR_YEARS.slice(0, 3), [0]] });
    expect(results.standardErrors[3]).toBe(0);
    expect(warnings.join()).toMatch(/no claims yet/);
  });

  it('solves the largest triangle allowed', () => {
    const triangle = Array.from({ length: 240 }, (_, i) =>
      Array.from({ length: 240 - i }, (_, j) => 1000 + 50 * j + ((i * 7 + j * 3) % 11)),
    );
    const { factors, sigmaSquared, meanSquaredError } = resultsOf('mack', { triangle });
    expectClose(meanSquaredError, byRecursion(triangle, factors, sigmaSquared));
  });

  it.each([
    [[[100, -5, 187], [200, 280], [400]], 'triangle.0.1', /negative/],
    [[[100, 170], [200]], 'triangle.0.0', /no variance can be estimated/],
    [[[100, 170, 0], [200, 280], [400]], 'triangle.0.2', /factor is 0/],
  ])('refuses where it cannot apply: case %#', (triangle, input, message) => {
    expectRefusal('mack', { triangle }, input, message);
  });
});
