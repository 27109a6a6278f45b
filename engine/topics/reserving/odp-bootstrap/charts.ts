import { histogramOf } from '../../../charts/histogram';
import { countBelow } from '../../../numerics/sorted';
import type { Chart, Quantity } from '../../../working';

export function totalsChart(totals: Float64Array, mean: Quantity): Chart {
  const trim = Math.floor(totals.length / 2000);
  const below = (x: number) => countBelow(totals, x) / totals.length;
  return {
    title: 'Simulated totals',
    description:
      'The distribution of outstanding claims, with estimation and process error together.',
    x: { title: 'Outstanding claims' },
    y: { title: 'Density', includeZero: true },
    series: [
      {
        name: 'Simulations',
        mark: 'histogram',
        points: histogramOf(below, totals[trim] ?? 0, totals.at(-1 - trim) ?? 0, totals.length),
      },
    ],
    marker: { x: mean.value, label: 'Mean' },
  };
}
