/** How far the increments lie from Clark's fitted curve. */
import type { ClarkModel } from '../../../derivations/reserving/clark-reserves';
import { growthAt } from '../../../derivations/reserving/growth-curves';
import { axesOf } from '../../../derivations/reserving/run-off';
import { formula, guide, refuse, scatterSeries, sum, tex } from '../../../working';
import type { Chart, List, Matrix, Point, Quantity, Work } from '../../../working';

export function scaleFactor(
  work: Work,
  model: ClarkModel,
  increments: Matrix,
  ultimates: List,
  parameters: number,
) {
  const cells = increments.filledCount();
  if (cells <= parameters)
    refuse(
      'triangle',
      `The model has ${parameters} parameters but only ${cells} cells, so its variance cannot be estimated. Add a year.`,
    );
  const byAge = work.list('growthByAge', increments.columns, {
    title: 'Share paid by each age',
    column: 'Growth',
    symbol: tex`\beta_{#}`,
    is: (j) => growthAt(model.curve, model.months * (j + 0.5), model),
  });
  const fitted = work.matrix('fitted', axesOf(increments), {
    title: 'Fitted increments',
    symbol: tex`\mu_{#,#}`,
    worked: [0, 1],
    is: (i, j) => {
      if (!increments.has(i, j)) return undefined;
      return formula`${ultimates.at(i)} * ${j === 0 ? byAge.at(0) : formula`${byAge.at(j)} - ${byAge.at(j - 1)}`}`;
    },
  });
  const squares = work.list('chiSquares', model.years, {
    title: 'Each year’s share of chi-square',
    column: 'Share',
    symbol: 'Q_{#}',
    is: (i) => {
      const informative = increments
        .filledInRow(i)
        .filter((j) => fitted.value(i, j) > 0 || increments.value(i, j) !== 0);
      return sum(
        ['j', informative],
        (j) => formula`(${increments.at(i, j)} - ${fitted.at(i, j)})^2 / ${fitted.at(i, j)}`,
      );
    },
  });
  const scale = work.step('scale', {
    title: 'Scale factor',
    symbol: tex`\hat\sigma^2`,
    why: 'The ratio of variance to mean. The divisor is the cells less the parameters.',
    is: formula`${sum(model.years, (i) => squares.at(i))} / (${cells} - ${parameters})`,
  });
  return { scale, fitted };
}

export function residualChart(
  increments: Matrix,
  fitted: Matrix,
  scale: Quantity,
  months: number,
): Chart {
  const points = increments
    .filledCells()
    .map(([i, j]): Point => [
      months * (j + 1),
      (increments.value(i, j) - fitted.value(i, j)) / Math.sqrt(scale.value * fitted.value(i, j)),
    ])
    .filter(([, residual]) => Number.isFinite(residual));
  return {
    title: 'Residuals',
    description:
      'Normalised residuals should scatter about 0 at every age. A wave means that the curve has the wrong shape.',
    x: { title: 'Age in months' },
    y: { title: 'Normalised residual' },
    series: [
      scatterSeries('Residuals', points),
      guide('Zero', [0, 0], [months * (increments.columns.count + 0.5), 0]),
    ],
  };
}
