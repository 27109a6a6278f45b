import { calendarAxis, latestCalendarYear } from '../../../derivations/reserving/inflation';
import type { MackModel } from '../../../derivations/reserving/mack-variance';
import { formula, guide, labelOf, members, scatterSeries, tex } from '../../../working';
import type { Axis, Chart, Matrix, Point, Work } from '../../../working';

export function standardisedResiduals(work: Work, model: MackModel, ratios: Matrix): Matrix {
  const { runOff, factors, sigmaSquared } = model;
  const { claims, years, links } = runOff;
  const informative = members(links).map(
    (j) => sigmaSquared.value(j) > 0 && ratios.filledInColumn(j).length > 1,
  );
  const residuals = work.matrix('residuals', [years, links], {
    title: 'Standardised residuals',
    name: 'Standardised residual',
    symbol: 'r_{#,#}',
    why: tex`If the model holds, these have mean 0 and variance about 1, with no pattern by age,
        accident year or calendar year.`,
    is: (i, j) =>
      ratios.has(i, j) && informative[j]
        ? formula`(${ratios.at(i, j)} - ${factors.at(j)}) / sqrt(${sigmaSquared.at(j)} / ${claims.at(i, j)})`
        : undefined,
  });

  const calendar = calendarAxis(years, 0, latestCalendarYear(runOff) + 1);
  const plot = (
    title: string,
    axis: Axis,
    position: (i: number, j: number) => number,
    sign: string,
  ) => work.chart(() => residualChart(residuals, title, axis, position, sign));
  plot(
    'Residuals by age',
    links,
    (_, j) => j,
    'A change in spread suggests that the variance assumption fails.',
  );
  plot(
    'By accident year',
    years,
    (i) => i,
    'A trend suggests that the years do not share one pattern.',
  );
  plot(
    'By calendar year',
    calendar,
    (i, j) => i + j + 1,
    'A shifted year suggests inflation or a change in handling.',
  );
  return residuals;
}

function residualChart(
  residuals: Matrix,
  title: string,
  axis: Axis,
  position: (i: number, j: number) => number,
  sign: string,
): Chart | undefined {
  const points = members(residuals.rows).flatMap((i) =>
    residuals.filledInRow(i).map((j): Point => [position(i, j), residuals.value(i, j)]),
  );
  if (points.length === 0) return undefined;
  return {
    title,
    description: `Standardised residuals should scatter evenly about 0. ${sign}`,
    x: { title: axis.title, labels: members(axis).map((at) => labelOf(axis, at)) },
    y: { title: 'Standardised residual' },
    series: [scatterSeries('Residuals', points), guide('Zero', [-0.5, 0], [axis.count - 0.5, 0])],
  };
}
