import { scaleLinear, scaleLog } from 'd3-scale';
import { formatNumber } from '../text/digits';
import type { Chart, ChartAxis, ChartSeries, Point } from './chart';

export interface Scale {
  readonly domain: [number, number];
  readonly ticks: number[];
  readonly label: (value: number) => string;
  /** How far along the axis a value lies, from 0 to 1. */
  readonly fraction: (value: number) => number;
}

/** The corners of everything that a series draws. */
function cornersOf(series: ChartSeries): readonly Point[] {
  if (series.mark === 'regions') return series.points.flatMap((region) => region.corners);
  if (series.mark === 'band')
    return series.points.flatMap(([x, low, high]): Point[] => [
      [x, low],
      [x, high],
    ]);
  if (series.mark === 'histogram')
    return series.points.flatMap(([from, to, height]): Point[] => [
      [from, 0],
      [to, height],
    ]);
  return series.points;
}

const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 4 });

function categoryScale(labels: readonly string[], mostTicks: number): Scale {
  const stride = Math.ceil(labels.length / Math.max(1, mostTicks));
  return {
    domain: [-0.5, labels.length - 0.5],
    ticks: labels.map((_, position) => position).filter((position) => position % stride === 0),
    label: (position) => labels[position] ?? '',
    fraction: (position) => (position + 0.5) / labels.length,
  };
}

function numberScale(
  axis: ChartAxis,
  values: readonly number[],
  tickCount: number,
  barred: boolean,
): Scale {
  const finite = [...(axis.domain ?? values), ...(axis.includeZero ? [0] : [])].filter(
    Number.isFinite,
  );
  let low = finite.reduce((a, b) => Math.min(a, b), finite[0] ?? 0);
  let high = finite.reduce((a, b) => Math.max(a, b), low);
  if (low === high)
    [low, high] = low === 0 ? [-1, 1] : [low - Math.abs(low) / 2, high + Math.abs(high) / 2];

  const scale = axis.logarithmic
    ? scaleLog([low / 1.1, high * 1.1], [0, 1])
    : scaleLinear([low, high], [0, 1]).nice(Math.max(tickCount, 6));
  // Half a bar to the left of 0 is no reason to show a whole tick of negative amounts.
  if (barred && low < 0 && -low < high / 4) scale.domain([1.5 * low, scale.domain()[1] ?? high]);
  const leading = high / low > 10 ** (tickCount / 3) ? /^1/ : /^[125]/;
  const ticks = axis.logarithmic
    ? scale.ticks().filter((tick) => leading.test(tick.toExponential()))
    : scale.ticks(tickCount).filter((tick) => !axis.integers || Number.isInteger(tick));
  const [from = low, to = high] = scale.domain();
  const write = (value: number) => (axis.years ? String(value) : formatNumber(value, 8));
  const large =
    Math.max(-from, to) >= 1e6 &&
    new Set(ticks.map((tick) => compact.format(tick))).size === ticks.length;
  return {
    domain: [from, to],
    ticks,
    label: (value) => (large ? compact.format(value).replace('-', '−') : write(value)),
    fraction: (value) => scale(value),
  };
}

/** Both axes, with round ticks that suit the room in ems. */
export function scalesOf(chart: Chart, width: number, height: number): { x: Scale; y: Scale } {
  const corners = chart.series.flatMap(cornersOf);
  const scale = (axis: ChartAxis, side: 0 | 1, room: number, perTick: number) => {
    if (!axis.labels)
      return numberScale(
        axis,
        corners.map((corner) => corner[side]),
        Math.max(3, room / perTick),
        side === 0 && chart.series.some(({ mark }) => mark === 'histogram'),
      );
    // A label of several words wraps on to a second line.
    const longest = Math.max(
      ...axis.labels.flatMap((label) => label.split(' ').map((word) => word.length)),
    );
    return categoryScale(axis.labels, Math.floor(room / (side === 0 ? longest * 0.44 + 0.4 : 1.4)));
  };
  return { x: scale(chart.x, 0, width, 6), y: scale(chart.y, 1, height, 3) };
}
