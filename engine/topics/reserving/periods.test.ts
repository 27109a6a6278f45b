import { describe, expect, it } from 'vitest';
import { expectClose, expectRefusal, resultsOf, solved } from '../../testing/solving';

// Every factor is 2 and then 1.5, so 200 is paid in the next period and 100 in the one after.
const triangle = [[100, 200, 300], [100, 200], [100]];
const PAYMENTS = [200, 100];

const presentValue = (perYear) =>
  PAYMENTS.reduce((total, paid, at) => total + paid / 1.1 ** ((at + 0.5) / perYear), 0);

const discounted = (more) => solved('chain-ladder', { triangle, discountRate: 0.1, ...more });

describe('the length of a column', () => {
  it.each([
    [{ origins: ['2022Q1', '2022Q2', '2022Q3'] }, 4],
    [{ origins: ['2022-11', '2022-12', '2023-01'] }, 12],
    [{ origins: ['Jan 2022', 'Feb 2022', 'Mar 2022'] }, 12],
    [{ origins: ['2022 H1', '2022 H2', '2023 H1'] }, 2],
    [{ origins: ['Nov', 'Dec', 'Jan'] }, 12],
    [{ origins: ['2022.75', '2023', '2023.25'] }, 4],
    [{ ages: ['3', '6', '9'] }, 4],
    [{ ages: ['Q1', 'Q2', 'Q3'] }, 4],
  ])('is read from %j, with a warning', (labels, perYear) => {
    const { results, warnings } = discounted(labels);
    expectClose(results.discountedReserve, presentValue(perYear));
    expect(warnings.join()).toMatch(/each column of the triangle is taken to be/);
  });

  it.each([{}, { origins: ['2020', '2021', '2022'], ages: ['12', '24', '36'] }])(
    'is a year for %j',
    (labels) => {
      const { results, warnings } = discounted(labels);
      expectClose(results.discountedReserve, presentValue(1));
      expect(warnings).toEqual([]);
    },
  );

  it('may be given, whatever the labels say', () => {
    const { results, warnings } = discounted({ ages: ['3', '6', '9'], period: 'month' });
    expectClose(results.discountedReserve, presentValue(12));
    expect(warnings).toEqual([]);
  });

  it('spreads a year’s past inflation over its quarters', () => {
    const quarter = 1.1 ** 0.25;
    const inputs = { triangle: [[100, 200], [100]], period: 'quarter', inflation: [0.1] };
    const factor = (100 * quarter + 100) / (100 * quarter);
    expectClose(resultsOf('chain-ladder', inputs).factors, [factor]);
  });
});

it('yearly rows with half-yearly columns have their diagonals two columns apart', () => {
  const inputs = {
    triangle: [
      [10, 11, 12, 13, 14, 15],
      [20, 21, 22, 23],
      [1, 2],
    ],
    cumulative: false,
    origins: ['2020', '2021', '2022'],
    ages: ['6', '12', '18', '24', '30', '36'],
  };
  // The latest increments are 15 (alone in its column), 23 (above 13) and 2 (below 11).
  expect(resultsOf('calendar-year-test', inputs)).toMatchObject({ above: 1, below: 1 });
});

it('a bootstrap is limited by its size and its simulations together', () => {
  const rows = Array.from({ length: 200 }, (_, i) =>
    Array.from({ length: 200 - i }, (_, j) => 100 + ((7 * i + 3 * j) % 11)),
  );
  const inputs = { triangle: rows, cumulative: false, simulations: 100_000 };
  expectRefusal('odp-bootstrap', inputs, 'simulations', /the limit is 25,000 simulations/);
});
