import { lineSeries, type ChartSeries, type Point } from '../../working';

const MOST_BARS = 90;

/** Probabilities on a grid: as bars while they are few, and then as a line. */
export function spikes(name: string, points: readonly Point[], span: number): ChartSeries {
  const finite = points.filter(([, height]) => Number.isFinite(height));
  if (finite.length > MOST_BARS) return lineSeries(name, finite);
  return {
    name,
    mark: 'histogram',
    points: finite.map(([x, height]) => [x - 0.35 * span, x + 0.35 * span, height]),
  };
}
