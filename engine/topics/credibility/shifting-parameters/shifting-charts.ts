/** Each risk's weights and forecasts, year by year. */
import { dottedSeries, labelOf, members } from '../../../working';
import type { Chart, ChartSeries, List, Matrix } from '../../../working';

const MOST_DRAWN = 6;

function byRisk(
  values: Matrix,
  more: (i: number) => readonly (readonly [number, number])[] = () => [],
): ChartSeries[] {
  const { rows } = values;
  return members(rows)
    .slice(0, MOST_DRAWN)
    .map((i) =>
      dottedSeries(rows.labels ? labelOf(rows, i) : `Risk ${i}`, [
        ...values.filledInRow(i).map((j) => [j - 1, values.value(i, j)] as const),
        ...more(i),
      ]),
    );
}

const yearsOf = ({ columns }: Matrix): string[] => members(columns).map((j) => labelOf(columns, j));

const partly = ({ rows }: Matrix): string =>
  rows.count > MOST_DRAWN ? ` The first ${MOST_DRAWN} risks are drawn.` : '';

export const weightsChart = (weights: Matrix): Chart => ({
  title: 'Weights',
  description: `Each year’s weight in the forecast. It rises with the year’s exposure and, where risks shift, with how recent it is.${partly(weights)}`,
  x: { title: 'Year', labels: yearsOf(weights) },
  y: { title: 'Weight', includeZero: true },
  series: byRisk(weights),
});

export const forecastChart = (claims: Matrix, forecasts: List): Chart => ({
  title: 'Forecasts',
  description: `Each risk’s record, ending in its forecast.${partly(claims)}`,
  x: { title: 'Year', labels: [...yearsOf(claims), 'Next'] },
  y: { title: 'Claims per unit of exposure' },
  series: byRisk(claims, (i) => [[claims.columns.count, forecasts.value(i)]]),
});
