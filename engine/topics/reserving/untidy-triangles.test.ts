import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SEVEN_YEARS } from '../../example-data/triangles';
import { answerTo, expectClose, resultsOf, seeded } from '../../testing/solving';
import { risingTriangles, scaled } from '../../testing/triangles';

const premiumsFor = (triangle, unit = 1) => triangle.map((_, i) => unit * (9000 + 400 * i));

/** Each method's other inputs, and the name of its total. */
const METHODS = {
  'chain-ladder': [() => ({}), 'totalReserve'],
  mack: [() => ({}), 'totalReserve'],
  'poisson-reserve': [() => ({}), 'mean'],
  'odp-bootstrap': [() => ({ simulations: 500 }), 'mean'],
  'bornhuetter-ferguson': [(premiums) => ({ premiums, lossRatio: 0.6 }), 'totalReserve'],
  'buhlmann-straub-reserve': [(premiums) => ({ premiums }), 'totalReserve'],
  clark: [() => ({ curve: 'weibull', maxAge: 120 }), 'totalReserve'],
  'development-correlation': [() => ({ columns: [0, 1] })],
  'calendar-year-test': [() => ({})],
  'compare-reserves': [(premiums) => ({ premiums, lossRatio: 0.6 })],
};

const run = (method, triangle, unit) =>
  answerTo(method, { triangle, ...METHODS[method][0](premiumsFor(triangle, unit)) });

const TIDY = SEVEN_YEARS.triangle;
const changed = (cell) => TIDY.map((row, i) => row.map((value, j) => cell(i, j) ?? value));

const UNTIDY = {
  'a zero at an early age': changed((i, j) => (i === 1 && j === 0 ? 0 : undefined)),
  'a negative increment': changed((i, j) => (i === 1 && j === 4 ? 5400 : undefined)),
  'development that stops': changed((i, j) => (j > 3 ? TIDY[i][3] : undefined)),
  'more years than ages': TIDY.map((row) => row.slice(0, 4)),
  'no latest year': TIDY.slice(0, -1),
  'two years of the same age': [...TIDY, [2600]],
};

// From 100,000 simulations of a bootstrap written separately in NumPy, with a gamma for every cell.
const BOOTSTRAPPED = {
  // Here a resampled column can come near 0, so the moments never settle and percentiles are compared.
  'a zero at an early age': { percentiles: [9766, 12390, 18669] },
  'a negative increment': { mean: 11687, standardError: 2013 },
  'development that stops': { mean: 6488, standardError: 640 },
  'more years than ages': { mean: 6485, standardError: 640 },
  'no latest year': { mean: 6428, standardError: 675 },
  'two years of the same age': { mean: 15527, standardError: 1235 },
};

/** The chain ladder in its plainest form. */
function chainLadder(triangle) {
  const column = (j, length) =>
    triangle.filter((row) => row.length >= length).reduce((total, row) => total + row[j], 0);
  return triangle.reduce((reserve, row) => {
    let claims = row.at(-1);
    for (let j = row.length; j < triangle[0].length; j++)
      claims *= column(j, j + 1) / column(j - 1, j + 1);
    return reserve + claims - row.at(-1);
  }, 0);
}

/** The Poisson likelihood's maximum, by iterative proportional fitting. */
function poissonReserve(triangle) {
  const paid = triangle.map((row) => row.map((value, j) => value - (row[j - 1] ?? 0)));
  const total = (values) => values.reduce((a, b) => a + b, 0);
  let pattern = paid[0].map(() => 1);
  let levels = [];
  for (let round = 0; round < 2000; round++) {
    levels = paid.map((row) => total(row) / total(pattern.slice(0, row.length)));
    pattern = pattern.map(
      (_, j) =>
        total(paid.map((row) => row[j] ?? 0)) / total(levels.filter((_, i) => j < paid[i].length)),
    );
  }
  return total(paid.map((row, i) => levels[i] * total(pattern.slice(row.length))));
}

describe.each(Object.entries(UNTIDY))('a triangle with %s', (name, triangle) => {
  it.each(Object.keys(METHODS))('is solved by %s', (method) =>
    expect(run(method, triangle).error).toBeUndefined(),
  );

  it.each(['chain-ladder', 'mack', 'poisson-reserve'])(
    'has the chain-ladder reserve in %s',
    (method) => {
      expectClose(run(method, triangle).results[METHODS[method][1]], chainLadder(triangle));
    },
  );

  it('is bootstrapped as NumPy does it', () => {
    expectClose(
      resultsOf('odp-bootstrap', { triangle, simulations: 50_000, percentiles: [0.25, 0.5, 0.9] }),
      BOOTSTRAPPED[name],
      0.02,
    );
  });
});

describe('a column that adds up to less than 0', () => {
  const triangle = changed((i, j) => (j === 6 ? 4400 : undefined));

  it.each(['poisson-reserve', 'buhlmann-straub-reserve'])(
    'is refused by %s, at the cell',
    (method) => {
      expect(run(method, triangle).error.input).toBe('triangle.0.6');
    },
  );

  it('is bootstrapped with a warning, and its refusals are left out of the comparison', () => {
    expect(run('odp-bootstrap', triangle).warnings.join()).toMatch(/add up to less than 0/);
    expect(run('compare-reserves', triangle).results.methods).not.toContain('Poisson');
  });
});

it('warns when a few simulations dominate the bootstrap’s mean and error', () => {
  const triangle = UNTIDY['a zero at an early age'];
  expect(answerTo('odp-bootstrap', { triangle }).warnings.join()).toMatch(
    /Rely on the percentiles/,
  );
  expect(answerTo('odp-bootstrap', { triangle: TIDY }).warnings).toEqual([]);
});

it('warns when two years are the same age', () => {
  expect(run('mack', UNTIDY['two years of the same age']).warnings.join()).toMatch(/one diagonal/);
});

it('gives no answer where Clark’s curve has no maximum', () => {
  const accelerating = [[10, 30, 70, 150], [10, 30, 70], [10, 30], [10]];
  expect(answerTo('clark', { triangle: accelerating, curve: 'exponential' }).error.message).toMatch(
    /did not converge/,
  );
});

it('the Poisson model’s likelihood reproduces the chain ladder', () => {
  fc.assert(
    fc.property(risingTriangles, (triangle) => {
      expectClose(resultsOf('poisson-reserve', { triangle }).mean, poissonReserve(triangle), 1e-8);
    }),
    seeded(20),
  );
});

it.each(Object.keys(METHODS).filter((method) => METHODS[method][1]))(
  'scaling a triangle scales its reserve in %s',
  (method) => {
    const [, total] = METHODS[method];
    const jittered = fc
      .infiniteStream(fc.integer({ min: 0, max: 60 }))
      .map((noise) => changed((i, j) => TIDY[i][j] + noise.next().value));
    fc.assert(
      fc.property(jittered, fc.constantFrom(1e-3, 7, 1e6), (triangle, unit) => {
        expectClose(
          run(method, scaled(triangle, unit), unit).results[total],
          unit * run(method, triangle).results[total],
          1e-7,
        );
      }),
      seeded(10),
    );
  },
);
