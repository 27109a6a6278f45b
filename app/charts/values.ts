import type { ChartAxis } from '../../engine/charts/chart';
import { formatNumber } from '../../engine/text/digits';

/** A position along an axis, in words or figures. */
export const valueOn = (axis: ChartAxis, value: number): string =>
  axis.labels?.[value] ?? (axis.years ? value.toFixed(2) : formatNumber(value, 5));
