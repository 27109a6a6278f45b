import { barChart } from '../../../charts/bar-chart';
import type { Chart, List } from '../../../working';

const MOST_BARS = 24;

export function oldAgainstNew(
  title: string,
  measure: string,
  current: List,
  next: List,
): Chart | undefined {
  if (current.axis.count > MOST_BARS) return undefined;
  const description = `Each ${measure.toLowerCase()} now, beside its new value.`;
  return barChart({ title, description, measure, bars: { Current: current, New: next } });
}
