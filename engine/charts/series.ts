/** The parts that charts are made of. */
import type { Point, PointSeries } from './chart';

type Style = Pick<PointSeries, 'colour' | 'dashed' | 'unlisted' | 'notes'>;

const seriesOf =
  (mark: PointSeries['mark']) =>
  (name: string, points: readonly Point[], style?: Style): PointSeries => ({
    name,
    mark,
    points,
    ...style,
  });

export const lineSeries = seriesOf('line');
/** A line with a dot at each of its points. */
export const dottedSeries = seriesOf('dotted-line');
export const scatterSeries = seriesOf('points');
export const barsSeries = seriesOf('bars');

export function guide(name: string, from: Point, to: Point): PointSeries {
  return lineSeries(name, [from, to], { colour: 'guide', dashed: true });
}

export function box([left, bottom]: Point, [right, top]: Point): Point[] {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

const MOST_DRAWN = 400;
const EXTREMES_KEPT = 40;

/** Which of the positions `from` to `to` to draw: both ends in full, and the middle evenly. */
export function thinned(from: number, to: number): number[] {
  const count = Math.max(0, to - from + 1);
  if (count <= MOST_DRAWN) return Array.from({ length: count }, (_, offset) => from + offset);
  const middle = MOST_DRAWN - 2 * EXTREMES_KEPT;
  const stride = (count - 2 * EXTREMES_KEPT) / middle;
  return Array.from({ length: MOST_DRAWN }, (_, drawn) => {
    if (drawn < EXTREMES_KEPT) return from + drawn;
    if (drawn >= EXTREMES_KEPT + middle) return to - (MOST_DRAWN - 1 - drawn);
    return from + EXTREMES_KEPT + Math.floor((drawn - EXTREMES_KEPT) * stride);
  });
}

/** A curve sampled at even steps, without the points at which it is not finite. */
export function curve(f: (x: number) => number, from: number, to: number, steps = 160): Point[] {
  return Array.from({ length: steps + 1 }, (_, step): Point => {
    const x = from + ((to - from) * step) / steps;
    return [x, f(x)];
  }).filter(([, y]) => Number.isFinite(y));
}
