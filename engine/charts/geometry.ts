/** What every drawing of a chart agrees on. */
import type { Chart, ChartSeries, Point } from './chart';

/** On paper. After Okabe and Ito's and Paul Tol's palettes, which stay distinct with colour blindness. */
export const PALETTE = {
  0: '1A6A9E',
  1: 'D55E00',
  2: '009E73',
  3: 'B8579A',
  4: 'C48A00',
  5: '332288',
  6: '4AA8D8',
  7: '882255',
  8: '7D7D1F',
  9: '333333',
  guide: '8B9099',
} as const;

const PALETTE_SIZE = 10;
const BAR_GROUP_WIDTH = 0.72;

export function paletteIndex(series: ChartSeries, position: number): number | 'guide' {
  const colour = series.colour ?? position;
  return colour === 'guide' ? colour : colour % PALETTE_SIZE;
}

/** Where a series' bars stand beside the others at the same x: an offset and a width. */
export function barSlot(chart: Chart, series: ChartSeries): [offset: number, width: number] {
  const bars = chart.series.filter(({ mark }) => mark === 'bars');
  if (series.mark !== 'bars') return [0, 0];
  const places = bars.flatMap(({ points }) => (points as readonly Point[]).map(([x]) => x));
  if (new Set(places).size === places.length) return [0, BAR_GROUP_WIDTH];
  const width = BAR_GROUP_WIDTH / bars.length;
  return [(bars.indexOf(series) + 0.5) * width - BAR_GROUP_WIDTH / 2, width];
}

export function centreOf(corners: readonly Point[]): Point {
  const mean = (side: 0 | 1) =>
    corners.reduce((total, corner) => total + corner[side], 0) / corners.length;
  return [mean(0), mean(1)];
}

/** How a chart is named among the blocks that are left out of a lecture. */
export const chartId = (title: string): string => `chart:${title}`;
