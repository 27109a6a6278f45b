import type { Chart } from '../../charts/chart';
import { curve, guide, lineSeries } from '../../charts/series';
import { formatNumber } from '../../text/digits';
import type { Findings } from '../../numerics/scan';
import type { Unknown } from './unknown';

const CHART_STEPS = 24;

export function rootChart(
  f: (x: number) => number,
  { whole }: Findings,
  root: number,
  { label, guess }: Unknown,
  name: string,
  target: number,
): Chart {
  const reach = Math.max(Math.abs(root) * 0.6, whole ? CHART_STEPS / 2 : 0) || Math.abs(guess) || 1;
  const at = (x: number) => (whole ? Math.round(x) : x);
  const points = curve((x) => f(at(x)), root - reach, root + reach, CHART_STEPS).map(
    ([x, y]) => [at(x), y] as const,
  );
  const from = points[0]?.[0] ?? root;
  const to = points.at(-1)?.[0] ?? root;
  return {
    title: 'The root',
    description: 'The result as the unknown changes. The root is where it meets the target.',
    x: { title: label },
    y: { title: name },
    series: [lineSeries(name, points), guide('Target', [from, target], [to, target])],
    marker: { x: root, label: formatNumber(root) },
  };
}
