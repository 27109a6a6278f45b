import { lineSeries, thinned, type Chart, type List } from '../../../working';

export interface HillPlot {
  readonly ordered: List;
  readonly j: number;
  /** What the divisor adds to n − j. */
  readonly extra: number;
  readonly z: number;
}

/** The last few estimates rest on so few claims that they would set the scale for all the rest. */
const FEWEST_SCALED = 8;

/** The estimate at each threshold that is drawn, from one running total of logarithms. */
function hillEstimates({ ordered, j: chosen, extra }: Omit<HillPlot, 'z'>) {
  const n = ordered.axis.count;
  const lowest = Math.max(
    ordered.values.findIndex((claim) => claim > 0) + 1,
    Math.min(chosen, Math.ceil(n / 2)),
  );
  const drawn = new Set(thinned(lowest, n - 1)).add(chosen);
  const estimates = [];
  let logsAbove = 0;
  for (let j = n - 1; j >= lowest; j--) {
    logsAbove += Math.log(ordered.value(j + 1));
    if (!drawn.has(j)) continue;
    const divisor = n - j + extra;
    estimates.push({
      j,
      divisor,
      xi: (logsAbove - (n - j) * Math.log(ordered.value(j))) / divisor,
    });
  }
  return estimates.filter(({ xi }) => xi > 1e-12).reverse();
}

export function hillPlot(plot: HillPlot, parameter: 'ξ' | 'α'): Chart {
  const estimates = hillEstimates(plot).map(({ j, divisor, xi }) => {
    const value = parameter === 'ξ' ? xi : 1 / xi;
    return { j, divisor, value, margin: (plot.z * value) / Math.sqrt(divisor) };
  });
  const steady = estimates.filter(({ j, divisor }) => divisor >= FEWEST_SCALED || j === plot.j);
  const top = Math.max(...steady.map(({ value, margin }) => value + margin));
  return {
    title: parameter === 'ξ' ? 'Hill plot' : 'Hill plot of α',
    description:
      `The estimate of ${parameter} at each threshold. Choose j where the curve is level: further ` +
      'left it is biased by the body of the distribution, and further right it is noisy.',
    x: { title: 'Rank j of the threshold, from the smallest claim', integers: true },
    y: { title: `Estimate of ${parameter}`, domain: [0, top] },
    series: [
      {
        name: 'Confidence band',
        mark: 'band',
        colour: 0,
        points: estimates.map(({ j, value, margin }) => [j, value - margin, value + margin]),
      },
      lineSeries(
        'Estimate',
        estimates.map(({ j, value }) => [j, value]),
        { colour: 0 },
      ),
    ],
    marker: { x: plot.j, label: `j = ${plot.j}` },
    picks: 'j',
  };
}
