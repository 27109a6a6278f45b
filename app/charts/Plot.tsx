import { memo, useMemo, useState, type MouseEvent } from 'react';
import { CartesianGrid, ComposedChart, ReferenceLine, XAxis, YAxis } from 'recharts';
import type { Chart, ChartAxis, Point } from '../../engine/charts/chart';
import { scalesOf, type Scale } from '../../engine/charts/scales';
import type { Size } from '../shell/useSize';
import { Overlay } from './Overlay';
import { marksOf } from './marks';
import { nearestSpot, type Spot } from './nearest';
import { valueOn } from './values';

interface Props {
  readonly chart: Chart;
  readonly size: Size;
  readonly onPick: (x: number) => void;
}

function frameOf(chart: Chart, { width, height, em }: Size) {
  const { x, y } = scalesOf(chart, width / em - 6, height / em - 4);
  const longest = Math.max(1, ...y.ticks.map((tick) => y.label(tick).length));
  const overhang = chart.x.labels ? 0 : x.label(x.ticks.at(-1) ?? 0).length * 0.24;
  const wraps = chart.x.labels?.some((label) => label.includes(' '));
  const edges = {
    left: (longest * 0.44 + 2.4) * em,
    right: Math.max(1.3, overhang) * em,
    top: 1.3 * em,
    bottom: (wraps ? 3.9 : 3) * em,
  };
  const place = ([across, up]: Point): Point => [
    edges.left + x.fraction(across) * (width - edges.left - edges.right),
    Math.max(
      edges.top,
      edges.top +
        (chart.y.reversed ? y.fraction(up) : 1 - y.fraction(up)) *
          (height - edges.top - edges.bottom),
    ),
  ];
  return { x, y, edges, place };
}

type Frame = ReturnType<typeof frameOf>;

export function Plot({ chart, size, onPick }: Props) {
  const frame = useMemo(() => frameOf(chart, size), [chart, size]);
  const [hover, setHover] = useState<{ spot?: Spot; frame: Frame }>();
  const spot = hover?.frame === frame ? hover.spot : undefined;

  function spotUnder({ currentTarget, clientX, clientY }: MouseEvent): Spot | undefined {
    const box = currentTarget.getBoundingClientRect();
    return nearestSpot(chart, frame.place, [clientX - box.left, clientY - box.top]);
  }

  function onClick(event: MouseEvent): void {
    const clicked = spotUnder(event);
    setHover({ spot: clicked, frame });
    if (clicked && chart.picks) onPick(clicked.point[0]);
  }

  return (
    <div
      className="plot"
      role="img"
      aria-label={`${chart.title}: ${chart.y.title} against ${chart.x.title}`}
      data-picks={chart.picks && true}
      onMouseMove={(event) => setHover({ spot: spotUnder(event), frame })}
      onMouseLeave={() => setHover(undefined)}
      onClick={onClick}
    >
      <Drawing chart={chart} size={size} frame={frame} />
      {spot && (
        <div
          className="spot"
          style={{ left: spot.left, top: spot.top }}
          data-flipped={spot.left > size.width / 2}
        >
          <p className="tooltip">
            <strong>{spot.note ?? spot.series}</strong>
            {spot.detail ?? (
              <>
                <span>
                  {chart.x.title}: {valueOn(chart.x, spot.point[0])}
                </span>
                <span>
                  {chart.y.title}: {valueOn(chart.y, spot.point[1])}
                </span>
              </>
            )}
          </p>
        </div>
      )}
    </div>
  );
}

const Drawing = memo(function Drawing({
  chart,
  size,
  frame,
}: {
  chart: Chart;
  size: Size;
  frame: Frame;
}) {
  const { x, y, edges } = frame;
  const text = { fill: 'var(--soft)', fontSize: 0.86 * size.em };
  const title = { fill: 'var(--ink)', fontSize: 0.92 * size.em, textAnchor: 'middle' } as const;
  const axis = ({ logarithmic, reversed }: ChartAxis, { domain, ticks, label }: Scale) =>
    ({
      type: 'number',
      scale: logarithmic ? 'log' : 'linear',
      reversed,
      domain,
      ticks,
      tickFormatter: label,
      tick: text,
      interval: 0,
      allowDataOverflow: true,
      stroke: 'var(--edge)',
    }) as const;
  const middle = {
    x: (edges.left + size.width - edges.right) / 2,
    y: (edges.top + size.height - edges.bottom) / 2,
  };
  return (
    <ComposedChart
      width={size.width}
      height={size.height}
      margin={{ top: edges.top, right: edges.right, bottom: 0, left: 0 }}
      accessibilityLayer={false}
    >
      <CartesianGrid
        stroke="var(--rule)"
        vertical={!chart.x.labels}
        horizontal={!chart.y.labels}
        syncWithTicks
      />
      <XAxis
        dataKey="x"
        height={edges.bottom}
        {...axis(chart.x, x)}
        tick={{
          ...text,
          width: (size.width - edges.left - edges.right) / x.ticks.length - 0.6 * size.em,
        }}
      />
      <YAxis width={edges.left} {...axis(chart.y, y)} />
      {chart.series.map((series, position) => marksOf(chart, series, position, size.em))}
      <Overlay chart={chart} place={frame.place} em={size.em} />
      {chart.marker && (
        <ReferenceLine
          x={chart.marker.x}
          stroke="var(--ink)"
          label={{ ...text, value: chart.marker.label, position: 'top', fill: 'var(--ink)' }}
        />
      )}
      <text x={middle.x} y={size.height - 0.4 * size.em} {...title}>
        {chart.x.title}
      </text>
      <text transform={`translate(${0.9 * size.em} ${middle.y}) rotate(-90)`} {...title}>
        {chart.y.title}
      </text>
    </ComposedChart>
  );
});
