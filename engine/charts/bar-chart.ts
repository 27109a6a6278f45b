import { labelOf, members } from '../expression/axis';
import type { Quantity } from '../expression/expression';
import type { List } from '../expression/table';
import type { Chart, ChartSeries } from './chart';

interface About {
  readonly title: string;
  readonly description: string;
  /** The title of the vertical axis. */
  readonly measure: string;
}

/** Lists along one axis, as bars side by side. */
export function barChart(
  { title, description, measure }: About,
  lists: Readonly<Record<string, List | undefined>>,
): Chart {
  const given = Object.entries(lists).flatMap(([name, list]) => (list ? [{ name, list }] : []));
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
export function barsOf(
  about: About & { readonly category: string },
  values: Readonly<Record<string, Quantity | undefined>>,
): Chart {
  const given = Object.entries(values).flatMap(([name, quantity]) =>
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
