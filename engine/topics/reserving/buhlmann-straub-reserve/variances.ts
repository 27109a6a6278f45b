/** The variances within and between the accident years. */
import { totalOf } from '../../../derivations/common/total';
import { cellPath } from '../../../derivations/reserving/run-off';
import { formula, labelOf, members, refuse, sum, tex } from '../../../working';
import type { List, Matrix, Work } from '../../../working';

export function structuralParameters(work: Work, weights: List, own: List, variances: List) {
  const years = own.axis;
  const weight = totalOf(work, 'totalWeight', weights, { title: 'Total weight', symbol: 'w' });
  const mean = work.step('meanUltimate', {
    title: 'Weighted mean ultimate',
    symbol: tex`\bar C`,
    is: formula`${sum(years, (i) => formula`${weights.at(i)} * ${own.at(i)}`)} / ${weight}`,
  });
  const repeated = variances.filled();
  if (repeated.length === 0 || years.count < 2) {
    refuse(
      'triangle',
      'Credibility needs at least two accident years, one of them seen at two ages.',
    );
  }
  const epv = work.step('epv', {
    title: 'Expected process variance',
    symbol: tex`\hat v`,
    is: formula`${sum(['i', repeated], (i) => variances.at(i))} / ${repeated.length}`,
  });
  const between = work.step('betweenYears', {
    title: 'Weighted squares between the years',
    symbol: 'B',
    is: sum(years, (i) => formula`${weights.at(i)} * (${own.at(i)} - ${mean})^2`),
  });
  const vhm = work.step('vhm', {
    title: 'Variance of the hypothetical means',
    symbol: tex`\hat a`,
    why: 'The multiple of $\\hat v$ is one less than the number of years.',
    is: formula`(${between} - ${years.count - 1} * ${epv}) / (${weight} - 1 / ${weight} * ${sum(years, (i) => formula`${weights.at(i)}^2`)})`,
  });
  return { mean, epv, vhm };
}

/** An age in which nothing emerges has no weight. One in which less than nothing does is refused. */
function informativeAges(work: Work, increments: Matrix, emerging: List): number[] {
  const ages = members(emerging.axis);
  for (const j of ages.filter((age) => emerging.value(age) <= 0)) {
    const i = increments.filledInColumn(j).find((year) => increments.value(year, j) < 0);
    if (i !== undefined) {
      refuse(
        cellPath(i, j),
        `Claims do not grow overall at age ${labelOf(emerging.axis, j)}, so that age would have no positive weight. The model cannot apply; try Bornhuetter-Ferguson.`,
      );
    }
  }
  const informative = ages.filter((j) => emerging.value(j) > 0);
  if (informative.length < ages.length)
    work.warn('Nothing emerges at some ages, so they are left out of the process variance.');
  return informative;
}

export function withinYears(work: Work, increments: Matrix, emerging: List, own: List): List {
  const informative = informativeAges(work, increments, emerging);
  return work.list('variances', own.axis, {
    title: 'Variance within each year',
    column: 'Variance',
    symbol: tex`\hat v_{#}`,
    why: 'Each increment, grossed up, is an estimate of the ultimate. The divisor is one less than their number.',
    is: (i) => {
      const ages = informative.filter((j) => increments.has(i, j));
      if (ages.length < 2) return undefined;
      const squares = sum(
        ['j', ages],
        (j) =>
          formula`${emerging.at(j)} * (${increments.at(i, j)} / ${emerging.at(j)} - ${own.at(i)})^2`,
      );
      return ages.length === 2 ? squares : formula`1 / ${ages.length - 1} * ${squares}`;
    },
  });
}
