import { ZIndexLayer } from 'recharts';
import type { Chart, Point, Region } from '../../engine/charts/chart';
import { centreOf } from '../../engine/charts/geometry';
import { colourOf } from './marks';

interface Props {
  readonly chart: Chart;
  /** From the chart's units to pixels. */
  readonly place: (point: Point) => Point;
  readonly em: number;
}

/** Above Recharts' grid and below its lines. */
const REGION_LAYER = 50;

/** Half the shoelace sum. */
function areaOf(corners: readonly Point[]): number {
  const crossed = corners.map(([x, y], at) => {
    const [nextX, nextY] = corners[(at + 1) % corners.length] ?? [x, y];
    return x * nextY - nextX * y;
  });
  return Math.abs(crossed.reduce((a, b) => a + b, 0)) / 2;
}

/** What Recharts has no mark for: shaded polygons, and words on the plot. */
export function Overlay({ chart, place, em }: Props) {
  const fontSize = 0.8 * em;
  const words = (key: number, [x, y]: Point, text: string) => (
    <text
      key={key}
      {...{ x, y, fontSize }}
      fill="var(--ink)"
      textAnchor="middle"
      dominantBaseline="central"
    >
      {text}
    </text>
  );

  function shape({ corners, label, strength = 0.5 }: Region, key: number, colour: string) {
    const pixels = corners.map(place);
    const fits = label && areaOf(pixels) > (label.length * 0.55 + 0.4) * 1.3 * fontSize ** 2;
    return (
      <g key={key}>
        <polygon
          points={pixels.join(' ')}
          fill={colour}
          fillOpacity={0.08 + 0.5 * strength}
          stroke="var(--edge)"
          strokeWidth={0.75}
        />
        {fits && words(key, centreOf(pixels), label)}
      </g>
    );
  }

  return (
    <ZIndexLayer zIndex={REGION_LAYER}>
      {chart.series.map(
        (series, position) =>
          series.mark === 'regions' && (
            <g key={position}>
              {series.points.map((region, key) => shape(region, key, colourOf(series, position)))}
            </g>
          ),
      )}
      {chart.captions?.map(({ at, text }, key) => {
        const [x, y] = place(at);
        return words(key, [x, y - 0.7 * em], text);
      })}
    </ZIndexLayer>
  );
}
