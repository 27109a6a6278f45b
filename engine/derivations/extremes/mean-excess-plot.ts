import { scatterSeries, thinned, type Chart, type List, type Point } from '../../working';

/** The last few means rest on so few claims that they would only stretch the scale. */
const FEWEST_ABOVE = 3;

/** The mean excess over each claim, in ascending order of claim. */
function meanExcesses({ values }: List): Point[] {
  const points: Point[] = [];
  let total = 0;
  for (let above = 1; above < values.length; above++) {
    const [claim = NaN, next = NaN] = values.subarray(values.length - above - 1);
    total += next;
    if (above >= FEWEST_ABOVE && next > claim) points.push([claim, total / above - claim]);
  }
  return points.reverse();
}

/** `model` draws the fitted mean excess between two amounts. */
export function meanExcessPlot(
  ordered: List,
  model?: (from: number, to: number) => Point[],
): Chart | undefined {
  const all = meanExcesses(ordered);
  const points = thinned(0, all.length - 1).flatMap((at) => all.slice(at, at + 1));
  const from = points[0]?.[0];
  const to = points.at(-1)?.[0];
  if (from === undefined || to === undefined) return undefined;
  const fitted = model?.(from, to) ?? [];
  return {
    title: 'Mean excess',
    description:
      'Where a GPD describes the excesses, the points follow a straight line of slope ξ / (1 − ξ): rising for a heavy tail, and falling for one that ends.',
    x: { title: 'Threshold' },
    y: { title: 'Mean excess', includeZero: true },
    series: [
      scatterSeries('Observed', points),
      ...(fitted.length > 0 ? [{ name: 'Model', mark: 'line' as const, points: fitted }] : []),
    ],
  };
}
