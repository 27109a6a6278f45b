/** The numbers of claims reported and settled, and the average payment on each. */
import { developmentFactors } from '../../../derivations/reserving/development-factors';
import { factorsToUltimate, typicalYear } from '../../../derivations/reserving/projection';
import { axesOf, type RunOff } from '../../../derivations/reserving/run-off';
import { formula, labelOf, members, refuse, sum, tex } from '../../../working';
import type { List, Matrix, Work } from '../../../working';

export function ultimateCounts(work: Work, runOff: RunOff): List {
  const toUltimate = work.within(
    'reported',
    () => factorsToUltimate(work, runOff, developmentFactors(work, runOff, { average: 'volume' })),
    'R',
  );
  const { years, claims, latestAge } = runOff;
  return work.list('ultimateCounts', years, {
    title: 'Ultimate claims reported',
    name: 'Ultimate number of claims',
    column: 'Ultimate number',
    symbol: tex`\hat N_{#}`,
    worked: [typicalYear(runOff)],
    is: (i) => formula`${claims.at(i, latestAge(i))} * ${toUltimate.at(latestAge(i))}`,
  });
}

export function requireSameShape(reported: Matrix, other: Matrix): void {
  const rows = Math.max(reported.rows.count, other.rows.count);
  for (let i = 0; i < rows; i++) {
    const [wanted, given] = [reported, other].map((each) => each.filledInRow(i).length);
    if (wanted === given) continue;
    refuse(
      other.path([i, Math.min(wanted ?? 0, given ?? 0)]),
      `${other.identity.title} must have the same cells as the claims reported, but accident year ${labelOf(reported.rows, i)} differs.`,
    );
  }
}

export function closureRatesOf(
  work: Work,
  finalised: Matrix,
  settled: Matrix,
  counts: List,
): Matrix {
  return work.matrix('closureRates', axesOf(finalised), {
    title: 'Closure rates',
    name: 'Closure rate',
    symbol: 'q_{#,#}',
    why: 'The share of the claims not yet settled that were settled in each age. A drift down a column means that settlement is changing speed.',
    worked: [0, 1],
    is: (i, j) => {
      if (!finalised.has(i, j) || counts.value(i) <= (j === 0 ? 0 : settled.value(i, j - 1)))
        return undefined;
      return formula`${finalised.at(i, j)} / ${j === 0 ? counts.at(i) : formula`${counts.at(i)} - ${settled.at(i, j - 1)}`}`;
    },
  });
}

export function averagePayments(work: Work, payments: Matrix, finalised: Matrix): List {
  const ages = payments.columns;
  const idle = members(ages).filter(
    (j) => finalised.filledInColumn(j).reduce((total, i) => total + finalised.value(i, j), 0) === 0,
  );
  for (const j of idle) {
    const i = payments.filledInColumn(j).find((year) => payments.value(year, j) !== 0);
    if (i !== undefined)
      refuse(
        finalised.path([i, j]),
        `Payments were made at age ${labelOf(ages, j)} but no claims were finalised, so there is no average payment. Check the counts.`,
      );
    work.warn(
      `Nothing was settled or paid at age ${labelOf(ages, j)}, so its average payment is taken as 0.`,
    );
  }
  const column = (matrix: Matrix, j: number) =>
    sum(['i', matrix.filledInColumn(j)], (i) => matrix.at(i, j));
  return work.list('averagePayments', ages, {
    title: 'Average payment at each age',
    name: 'Average payment',
    column: 'Average',
    symbol: tex`\bar X_{#}`,
    why: 'All the payments over all the claims finalised.',
    is: (j) => (idle.includes(j) ? 0 : formula`${column(payments, j)} / ${column(finalised, j)}`),
  });
}
