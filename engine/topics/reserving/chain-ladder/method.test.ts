import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectClose, expectRefusal, resultsOf, seeded, solved } from '../../../testing/solving';
import { risingTriangles, scaled, SMALL } from '../../../testing/triangles';

const results = (more = {}) => resultsOf('chain-ladder', { triangle: SMALL, ...more });

describe('the chain ladder', () => {
  it('completes the triangle and gives its pattern', () => {
    expectClose(results(), {
      completed: [
        [100, 170, 187],
        [200, 280, 308],
        [400, 600, 660],
      ],
      developed: [1 / 1.65, 1 / 1.1, 1],
      emerging: [1 / 1.65, 1 / 1.1 - 1 / 1.65, 1 - 1 / 1.1],
    });
  });

  it('leaves out an excluded ratio, and uses a selected factor', () => {
    expectClose(
      results({ excluded: [{ year: 0, age: 0 }], selected: [null, 1.2] }).factors,
      [1.4, 1.2],
    );
  });

  it('spreads the reserve over calendar years, with the tail a year after the last age', () => {
    expectClose(results().calendarPayments, [28 + 200, 60]);
    expectClose(results({ tail: 1.5 }).calendarPayments, [93.5 + 28 + 200, 154 + 60, 330]);
  });

  it('inflates and discounts future payments', () => {
    expectClose(results({ futureInflation: '10%', discountRate: '5%' }), {
      inflatedReserve: 228 * 1.1 + 60 * 1.21,
      discountedReserve: (228 * 1.1) / 1.05 ** 0.5 + (60 * 1.21) / 1.05 ** 1.5,
    });
    expectClose(
      results({ discountRate: '5%', paymentTiming: 'year-end' }).discountedReserve,
      228 / 1.05 + 60 / 1.05 ** 2,
    );
  });

  it('does not inflate twice into a year that the past rates already reach', () => {
    expectClose(
      results({ inflation: [0, 0, '10%'], futureInflation: '10%' }).inflatedReserve,
      228 * 1.1 + 60 * 1.21,
    );
  });

  it('gives the three averages and Venter’s adjusted sums of squares', () => {
    expectClose(results(), {
      averages: { volume: 1.5, simple: 1.55, regression: 73_000 / 50_000 },
      sumsOfSquares: {
        total: 800,
        adjusted: 800,
        aic: 800 * Math.exp(4 / 3),
        bic: 800 * 3 ** (2 / 3),
      },
    });
  });

  it('leaves a zero start out of a simple average, and says so', () => {
    const answer = solved('chain-ladder', {
      triangle: [[0, 170, 187], [200, 280], [400]],
      average: 'simple',
    });
    expectClose(answer.results.factors, [1.4, 1.1]);
    expect(answer.warnings.join()).toMatch(/zero start/);
  });

  it('warns when cumulative figures look incremental', () => {
    expect(
      solved('chain-ladder', { triangle: [[100, 70, 17], [200, 80], [400]] }).warnings.join(),
    ).toMatch(/mark the triangle as incremental/);
  });

  it('scales its reserves with the triangle', () => {
    fc.assert(
      fc.property(risingTriangles, fc.constantFrom(1e-3, 7, 1e6), (triangle, factor) => {
        const { reserves } = results({ triangle });
        expectClose(
          results({ triangle: scaled(triangle, factor) }).reserves,
          reserves.map((each) => each * factor),
        );
      }),
      seeded(40),
    );
  });

  it.each([
    [{ triangle: [[100, 'abc', 187], [200, 280], [400]] }, 'triangle.0.1', /“abc” is not a number/],
    [{ triangle: [[100, 170], [200, 280, 300], [400]] }, 'triangle.0.2', /is empty/],
    [{ triangle: [[100], [200]] }, 'triangle', /only one age/],
    [{ triangle: Array(241).fill([1, 2]) }, 'triangle', /limit is 240/],
    [{ premiums: [1, 0, 3] }, 'premiums.1', /must be more than 0/],
    [{ premiums: [1, 2] }, 'premiums', /should be 3, not 2/],
    [{ inflation: [0.02] }, 'inflation', /at least 2 rates/],
    [{ excluded: [{ year: 0, age: 1 }] }, 'excluded', /Every link ratio/],
    [{ excluded: [{ year: 2, age: 0 }] }, 'excluded.0.age', /no link ratio/],
    [{ average: 'median' }, 'average', /volume, simple, regression/],
  ])('refuses bad input: case %#', (more, input, message) => {
    expectRefusal('chain-ladder', { triangle: SMALL, ...more }, input, message);
  });
});
