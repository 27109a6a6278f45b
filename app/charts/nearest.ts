import type { Chart, ChartSeries, Point } from '../../engine/charts/chart';
import { barSlot, centreOf } from '../../engine/charts/geometry';

export interface Spot {
  readonly series: string;
  readonly point: Point;
  /** Said in place of the coordinates. */
  readonly detail?: string;
  readonly note?: string;
  /** In pixels, within the plot. */
  readonly left: number;
  readonly top: number;
}

function pointsOf(series: ChartSeries): readonly Point[] {
  if (series.mark === 'regions') return series.points.map(({ corners }) => centreOf(corners));
  if (series.mark === 'histogram')
    return series.points.map(([from, to, height]) => [(from + to) / 2, height]);
  const isReference = series.colour === 'guide' && series.mark === 'line';
  return series.mark === 'band' || isReference ? [] : series.points;
}

/**
 * The drawn point nearest to the pointer. Recharts' own tooltip needs every series to share its x
 * values, which ours do not.
 */
export function nearestSpot(
  chart: Chart,
  place: (point: Point) => Point,
  [left, top]: Point,
): Spot | undefined {
  let best: Spot | undefined;
  let least = Infinity;
  for (const series of chart.series) {
    const [offset] = barSlot(chart, series);
    const byColumn = chart.picks !== undefined || series.mark === 'bars';
    for (const [position, point] of pointsOf(series).entries()) {
      const [x, y] = place([point[0] + offset, point[1]]);
      const distance = Math.hypot(x - left, byColumn ? 0 : y - top);
      if (!(distance < least)) continue;
      least = distance;
      const detail =
        series.mark === 'regions' ? (series.points[position]?.detail ?? '') : undefined;
      const note = 'notes' in series ? series.notes?.[position] : undefined;
      best = { series: series.name, point, detail, note, left: x, top: y };
    }
  }
  return best;
}
