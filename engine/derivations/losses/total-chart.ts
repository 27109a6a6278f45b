import { thinned, type Chart } from '../../working';
import { spikes } from './spikes';
import type { Total } from './total';

const MOST_COMPUTED = 2 ** 16;

/** The distribution out to where little is left, or to the amount marked if that is further. */
export function totalChart(total: Total, guess: () => number, marker?: Chart['marker']): Chart {
  const { h, lattice, first } = total;
  // A large total has been worked out already, and lies far beyond the usual limit.
  const limit = Math.min(Math.max(MOST_COMPUTED, total.masses(1).length * 2), lattice.known);
  const point = total.percentile(0.99, lattice.known < Infinity ? 0 : guess(), limit);
  const bulk = point === undefined ? undefined : point - first;
  const marked = Math.ceil((marker?.x ?? 0) / h) - first;
  const end = Math.min(
    lattice.known - 1,
    Math.max(bulk ?? limit - 1, Math.min(marked, 4 * (bulk ?? marked)), 4),
  );
  const masses = total.masses(first + end + 1);
  const peak = masses.subarray(1, end + 1).reduce((a, b) => Math.max(a, b), 0);
  // On a fine grid the chance of no claim would dwarf the rest.
  const atom = (masses[0] ?? 0) > 8 * peak && end > 20;
  const rise = masses.findIndex((mass) => mass > 1e-4 * peak);
  const start = rise > end / 4 ? rise : Number(atom);
  return {
    title: 'Aggregate losses',
    description: `The chance of each total on the grid.${atom ? ' The chance of a total of 0 is too large to draw beside the rest.' : ''}`,
    x: { title: 'Total', integers: Number.isInteger(h) },
    y: { title: 'Probability', includeZero: true },
    series: [
      spikes(
        'Probability',
        thinned(start, end).map((x) => [(first + x) * h, masses[x] ?? 0]),
        h,
      ),
    ],
    marker: marked <= end ? marker : undefined,
  };
}
