import { labelOf, members } from '../expression/axis';
import type { Quantity } from '../expression/expression';
import type { List } from '../expression/table';
import type { Chart, ChartSeries } from './chart';

interface Bars<Bar> {
  readonly title: string;
  readonly description: string;
  /** The title of the vertical axis. */
  readonly measure: string;
  /** By their names. One that this problem does not have is left out. */
  readonly bars: Readonly<Record<string, Bar | undefined>>;
}

/** Lists along one axis, as bars side by side. */
export function barChart({ title, description, measure, bars }: Bars<List>): Chart {
  const given = Object.entries(bars).flatMap(([name, list]) => (list ? [{ name, list }] : []));
  const axis = given[0]?.list.axis;
  return {
    title,
    description,
    x: { title: axis?.title ?? '', labels: axis ? members(axis).map((i) => labelOf(axis, i)) : [] },
    y: { title: measure, includeZero: true },
    series: given.map(({ name, list }): ChartSeries => ({
      name,
      mark: 'bars',
      points: list.filled().map((i) => [i - list.axis.first, list.value(i)]),
    })),
  };
}

/** A few named numbers, a bar each. */
export function barsOf(about: Bars<Quantity> & { readonly category: string }): Chart {
  const given = Object.entries(about.bars).flatMap(([name, quantity]) =>
    quantity ? [{ name, quantity }] : [],
  );
  return {
    title: about.title,
    description: about.description,
    x: { title: about.category, labels: given.map(({ name }) => name) },
    y: { title: about.measure, includeZero: true },
    series: [
      {
        name: about.measure,
        mark: 'bars',
        points: given.map(({ quantity }, at) => [at, quantity.value]),
      },
    ],
  };
}

/** Bars that are all the same height show nothing. */
export function isFlat({ series }: Chart): boolean {
  const heights = series.flatMap((each) =>
    each.mark === 'bars' ? each.points.map(([, height]) => height) : [NaN],
  );
  const tallest = Math.max(...heights.map(Math.abs));
  return heights.every((height) => Math.abs(height - (heights[0] ?? 0)) <= 0.01 * tallest);
}
