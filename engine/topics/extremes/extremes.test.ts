import { describe, expect, it } from 'vitest';
import { workOut } from '../../catalogue/solve';
import { mapParameters } from '../../derivations/models/parameters';
import { SEVERITY_FAMILIES } from '../../distributions';
import { expectClose, expectRefusal, resultsOf } from '../../testing/solving';

describe('block maxima', () => {
  const starters = SEVERITY_FAMILIES.map((family) => ({
    family: family.id,
    ...mapParameters(family, (each, name) => (name === 'xi' ? 0.4 : each.starter)),
  }));

  // The definition of the limit, checked on the exact distribution of the maximum.
  it.each(starters)('of the $family approach the limit with the constants given', (severity) => {
    const { limit, location, scale } = resultsOf('block-maxima', { severity, n: 1e9 });
    const x = { frechet: 1.3, gumbel: 0.4, weibull: -0.8 }[limit];
    const { probability } = resultsOf('block-maxima', {
      severity,
      n: 1e9,
      level: location + scale * x,
    });
    expectClose(probability.exact, probability.limiting, 0.02);
  });

  it('of an exponential are centred on θ ln n', () =>
    expectClose(
      resultsOf('block-maxima', { severity: { family: 'exponential', theta: 50 }, n: 1000 }),
      {
        location: 50 * Math.log(1000),
        scale: 50,
      },
    ));

  it.each([
    [
      { family: 'exponentiated', of: { family: 'gamma', alpha: 3, theta: 0.25 } },
      { limit: 'frechet', xi: 0.25 },
    ],
    [{ family: 'exponentiated', of: { family: 'pareto', alpha: 3, theta: 2 } }, { limit: 'none' }],
    [{ family: 'table', probabilities: [0.5, 0.5] }, { limit: 'none' }],
  ])('of %j have the limit that theory gives', (severity, expected) =>
    expectClose(resultsOf('block-maxima', { severity }), expected),
  );
});

it.each(['n-j+1', 'n-j'])(
  'each Hill bound is reached by a sample, with the divisor %s',
  (divisor) => {
    const boundsFor = (between) => {
      const sample = [1, 2, 10, between, between, between, 25, 40, 90, 300];
      const alpha = [3, 7].map((j) => resultsOf('hill', { sample, j, divisor }).alpha);
      return resultsOf('hill-bounds', {
        n: 10,
        j: [3, 7],
        alpha,
        lowerValue: 10,
        divisor,
        candidates: [5, 24.9, 25.1],
      });
    };
    expectClose(boundsFor(25), { lower: 25, possible: [false, false, true] });
    expectClose(boundsFor(10), { upper: 25, possible: [false, true, false] });
  },
);

it('a layer beyond the end of a tail costs nothing, and an unlimited one over a tail with no mean is infinite', () => {
  const tail = { threshold: 100, exceedance: 0.1, beta: 50, layer: { attachment: 300 } };
  expect(resultsOf('gpd-tail', { ...tail, xi: -0.5 })).toMatchObject({
    maximum: 200,
    layerCost: 0,
  });
  expect(resultsOf('gpd-tail', { ...tail, xi: 1.2 }).layerCost).toBe('Infinity');
});

it('thins the plots of 100,000 claims, and keeps the largest', () => {
  const sample = Array.from({ length: 1e5 }, (_, j) => 100 * (((j + 0.5) / 1e5) ** -0.3 - 1));
  const { work } = workOut({ format: 1, method: 'gpd-fit', inputs: { sample, threshold: 0 } });
  const charts = work.charts.map(({ draw }) => draw());
  for (const { points } of charts.flatMap((chart) => chart.series))
    expect(points.length).toBeLessThanOrEqual(400);
  expect(charts.find(({ title }) => title === 'q-q plot').series[0].points.at(-1)[1]).toBe(
    sample[0],
  );
});

it.each([
  [
    'gev-from-exceedances',
    { xi: 0, levels: [1, 2], exceedance: [0.1, 0.2] },
    'exceedance.1',
    /less often/,
  ],
  [
    'gev-from-exceedances',
    { xi: 0, levels: [1, 2], yearsExceeding: [9, 2], yearsObserved: 9 },
    'yearsExceeding.0',
    /fewer years/,
  ],
  [
    'gpd-tail',
    { xi: 0, threshold: 5, exceedance: 0.1, beta: 2, layer: { attachment: 4 } },
    'layer.attachment',
    /above the threshold/,
  ],
  ['gpd-tail', { xi: 0, threshold: 5, exceedance: 0.1, beta: 2, p: 0.8 }, 'p', /from 90% up/],
  ['hill-bounds', { n: 100, j: [80, 90], alpha: [9, 1], lowerValue: 5 }, 'alpha.1', /No sample/],
  ['gpd-fit', { sample: [1, 2, 3, 4, 5], threshold: 4 }, 'threshold', /leaves 1/],
  ['gpd-fit', { sample: [1, 7, 8, 9, 9.5, 9.9, 10], threshold: 0 }, 'threshold', /no maximum/],
])('%s refuses %j', expectRefusal);
