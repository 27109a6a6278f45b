import { calendarOf } from '../../../derivations/reserving/inflation';
import { sideOf } from '../../../derivations/reserving/medians';
import { strideOf } from '../../../derivations/reserving/periods';
import { box, formatNumber, labelOf, lineSeries, members } from '../../../working';
import type { Chart, ChartSeries, List, Matrix, Point, Region } from '../../../working';

const MOST_CELLS = 2500;

export function heatMap(
  increments: Matrix,
  medians: List,
  diagonal: number,
  name: string,
): Chart | undefined {
  const { rows, columns } = increments;
  if (increments.values.length > MOST_CELLS) return undefined;
  const stride = strideOf(increments);
  const calendar = calendarOf(increments, 0, stride * rows.count + columns.count);
  const cells = increments.filledCells();
  const widest = members(columns).map((j) =>
    Math.max(
      ...increments
        .filledInColumn(j)
        .map((i) => Math.abs(increments.value(i, j) - medians.value(j))),
    ),
  );

  const side = (
    title: string,
    sign: number,
    colour: number | 'guide',
    label: string,
  ): ChartSeries => ({
    name: title,
    mark: 'regions',
    colour,
    points: cells
      .filter(([i, j]) => sideOf(increments, medians, i, j) === sign)
      .map(([i, j]): Region => ({
        corners: box([j - 0.5, i - 0.5], [j + 0.5, i + 0.5]),
        label,
        detail: `${formatNumber(increments.value(i, j))}, in calendar year ${labelOf(calendar, stride * i + j)}`,
        strength:
          0.2 + 0.8 * (Math.abs(increments.value(i, j) - medians.value(j)) / (widest[j] || 1)),
      })),
  });
  const tested = cells.filter(([i, j]) => stride * i + j === diagonal).toReversed();
  const upper = tested.flatMap(([i, j]): Point[] => [
    [j - 0.5, i + 0.5],
    [j - 0.5, i - 0.5],
  ]);
  const lower = tested.toReversed().flatMap(([i, j]): Point[] => [
    [j + 0.5, i - 0.5],
    [j + 0.5, i + 0.5],
  ]);
  return {
    title: 'Heat map',
    description:
      'Each increment against its column’s median. A calendar year is a diagonal, and a calendar effect makes it all one colour.',
    x: { title: 'Age', labels: members(columns).map((j) => labelOf(columns, j)) },
    y: {
      title: 'Accident year',
      labels: members(rows).map((i) => labelOf(rows, i)),
      reversed: true,
    },
    series: [
      side('Above the median', 1, 1, '+'),
      side('Below', -1, 0, '−'),
      side('The median', 0, 'guide', ''),
      lineSeries(`Calendar year ${name}`, [...upper, ...lower, ...upper.slice(0, 1)], {
        colour: 9,
      }),
    ],
  };
}
