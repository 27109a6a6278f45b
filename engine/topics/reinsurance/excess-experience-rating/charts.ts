import { box, formatNumber, guide, labelOf, members } from '../../../working';
import type { Chart, ChartSeries, List, Quantity } from '../../../working';

const MOST_DRAWN = 40;

export function layerChart(
  amounts: List,
  attachment: Quantity,
  limit: Quantity,
  measure: string,
): Chart | undefined {
  const largest = members(amounts.axis).toSorted((a, b) => amounts.value(b) - amounts.value(a));
  const drawn = largest.slice(0, MOST_DRAWN).toSorted((a, b) => a - b);
  if (drawn.length === 0) return undefined;
  const top = attachment.value + limit.value;
  const slice = (
    name: string,
    colour: number | 'guide',
    from: number,
    to: number,
  ): ChartSeries => ({
    name,
    mark: 'regions',
    colour,
    points: drawn.flatMap((c, at) => {
      const reach = Math.min(amounts.value(c), to);
      const detail = `${formatNumber(reach - from)} (${labelOf(amounts.axis, c)})`;
      return reach > from
        ? [
            {
              corners: box([at - 0.35, from], [at + 0.35, reach]),
              detail,
              strength: colour === 0 ? 1.4 : 0.6,
            },
          ]
        : [];
    }),
  });
  const level = (name: string, height: number) => ({
    ...guide(name, [-0.5, height], [drawn.length - 0.5, height]),
    unlisted: name !== 'The layer',
  });
  return {
    title: 'Claims against the layer',
    description: `The reinsurer pays only the slice between the two lines.${largest.length > drawn.length ? ` The largest ${MOST_DRAWN} claims are drawn.` : ''}`,
    x: { title: 'Claim', labels: drawn.map(String) },
    y: { title: measure, includeZero: true },
    series: [
      slice('Retained', 'guide', 0, attachment.value),
      slice('In the layer', 0, attachment.value, top),
      slice('Above the layer', 1, top, Infinity),
      level('The layer', attachment.value),
      ...(Number.isFinite(top) ? [level('Its top', top)] : []),
    ].filter((series) => series.points.length > 0),
  };
}
