/** Each kind of series as Recharts elements. */
import type { ReactNode } from 'react';
import { Area, Line, ReferenceArea } from 'recharts';
import type { Chart, ChartSeries } from '../../engine/charts/chart';
import { barSlot, paletteIndex } from '../../engine/charts/geometry';

/** Beyond this many bars, the gaps between them would be wider than the bars. */
const MOST_OUTLINED = 50;

export const colourOf = (series: ChartSeries, position: number): string =>
  `var(--series-${paletteIndex(series, position)})`;

const STILL = { isAnimationActive: false, activeDot: false } as const;

export function marksOf(
  chart: Chart,
  series: ChartSeries,
  position: number,
  em: number,
): ReactNode {
  const colour = colourOf(series, position);
  const box = (key: number, x1: number, x2: number, y2: number, fillOpacity: number) => (
    <ReferenceArea
      key={`${position}:${key}`}
      {...{ x1, x2, y1: 0, y2, fillOpacity }}
      fill={colour}
      stroke={series.points.length > MOST_OUTLINED ? 'none' : 'var(--paper)'}
      ifOverflow="hidden"
    />
  );
  switch (series.mark) {
    case 'regions': {
      // The overlay draws them. Recharts draws no axes unless it has some data of its own.
      const data = series.points.flatMap(({ corners }) => corners).map(([x, y]) => ({ x, y }));
      return <Line key={position} data={data} dataKey="y" stroke="none" dot={false} {...STILL} />;
    }
    case 'histogram':
      return series.points.map(([from, to, height], at) => box(at, from, to, height, 0.45));
    case 'bars': {
      const [offset, width] = barSlot(chart, series);
      return series.points.map(([x, y], at) =>
        box(at, x + offset - width / 2, x + offset + width / 2, y, 1),
      );
    }
    case 'band': {
      const data = series.points.map(([x, low, high]) => ({ x, y: [low, high] }));
      return (
        <Area
          key={position}
          data={data}
          dataKey="y"
          fill={colour}
          fillOpacity={0.16}
          stroke="none"
          {...STILL}
        />
      );
    }
    default: {
      const radius = (series.points.length > 150 ? 0.125 : 0.2) * em;
      const dot = { r: radius, fill: colour, fillOpacity: 0.85, stroke: 'none', clipDot: false };
      return (
        <Line
          key={position}
          data={series.points.map(([x, y]) => ({ x, y }))}
          dataKey="y"
          stroke={series.mark === 'points' ? 'none' : colour}
          strokeWidth={(series.colour === 'guide' ? 0.08 : 0.125) * em}
          strokeDasharray={series.dashed ? '5 4' : undefined}
          dot={series.mark !== 'line' && dot}
          {...STILL}
        />
      );
    }
  }
}
