import { barChart } from '../../../charts/bar-chart';
import { totalOf } from '../../../derivations/common/total';
import { developmentFactors } from '../../../derivations/reserving/development-factors';
import {
  inConstantMoney,
  inflationField,
  latestCalendarYear,
  pastInflation,
} from '../../../derivations/reserving/inflation';
import { chainLadderPattern } from '../../../derivations/reserving/pattern';
import {
  inYears,
  periodField,
  periodsOf,
  RATES_ARE_YEARLY,
} from '../../../derivations/reserving/periods';
import { factorsToUltimate, typicalYear } from '../../../derivations/reserving/projection';
import {
  accumulate,
  AGES,
  axesOf,
  checkShape,
  runOffOf,
  YEARS,
} from '../../../derivations/reserving/run-off';
import { rate, triangle } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import {
  formula,
  labelOf,
  last,
  members,
  prose,
  refuse,
  replacing,
  sum,
  tex,
  times,
} from '../../../working';
import type { List, Matrix, Operand, Work } from '../../../working';
import { examples } from './examples';

const INCREMENTAL = 'Incremental: what happened in each age.';

export default defineMethod({
  id: 'frequency-severity',
  title: 'Frequency and severity reserve',
  topic: 'reserving',
  position: 4,
  summary: 'Project the number of claims to be settled, and multiply by the average payment.',
  conventions:
    'All three triangles are incremental. A closure rate is the share settled of the ultimate number not yet settled.',
  keywords: [
    'average cost per claim',
    'payments per claim finalised',
    'PPCF',
    'closure rate',
    'claim counts',
    'IBNR',
  ],
  inputs: {
    reported: triangle([YEARS, AGES], {
      label: 'Claims reported',
      symbol: 'n^R_{#,#}',
      hint: INCREMENTAL,
    }),
    finalised: triangle([YEARS, AGES], { label: 'Claims finalised', symbol: 'n^F_{#,#}' }),
    payments: triangle([YEARS, AGES], { label: 'Payments', symbol: 'X_{#,#}' }),
    inflation: inflationField.optional(),
    futureInflation: rate({ label: 'Future inflation', symbol: 'g', hint: 'A year.' }).optional(),
    period: periodField,
  },
  examples,

  solve(work, inputs) {
    const { reported, finalised, payments, futureInflation } = inputs;
    checkShape(work, { triangle: reported, cumulative: false });
    for (const other of [finalised, payments]) requireSameShape(reported, other);

    work.section('Ultimate number of claims');
    const runOff = runOffOf(
      accumulate(work, reported, 'N^R_{#,#}', 'reportedCumulative', 'Claims reported by each age'),
      'reported',
    );
    const { years, ages, latestAge } = runOff;
    const worked = [typicalYear(runOff)];
    const toUltimate = work.within(
      'reported',
      () =>
        factorsToUltimate(work, runOff, developmentFactors(work, runOff, { average: 'volume' })),
      'R',
    );
    const counts = work.list('ultimateCounts', years, {
      title: 'Ultimate claims reported',
      column: 'Ultimate number',
      symbol: tex`\hat N_{#}`,
      worked,
      is: (i) => formula`${runOff.claims.at(i, latestAge(i))} * ${toUltimate.at(latestAge(i))}`,
    });

    work.section('When claims are settled');
    const settled = accumulate(
      work,
      finalised,
      'N^F_{#,#}',
      'finalisedCumulative',
      'Claims finalised by each age',
    );
    const { emerging } = work.within(
      'finalised',
      () => chainLadderPattern(work, runOffOf(settled, 'finalised')),
      'F',
    );
    const future = (cell: (i: number, j: number) => Operand) => (i: number, j: number) =>
      j > latestAge(i) ? cell(i, j) : undefined;
    const toSettle = work.matrix('futureCounts', [years, ages], {
      title: 'Claims still to be settled',
      symbol: tex`\hat n_{#,#}`,
      why: 'The ultimate number reported, spread by the pattern of settlement.',
      is: future((i, j) => formula`${counts.at(i)} * ${emerging.at(j)}`),
    });
    const closureRates = closureRatesOf(work, finalised, settled, counts);

    work.section('Average payments');
    const timed = inputs.inflation ?? futureInflation;
    const periods = periodsOf(work, payments, inputs.period, timed && RATES_ARE_YEARLY);
    const inflation = inputs.inflation && pastInflation(work, payments, inputs.inflation, periods);
    const paid = inflation ? inConstantMoney(work, payments, inflation) : payments;
    const averages = averagePayments(work, paid, finalised);

    work.section('Outstanding payments');
    const now = latestCalendarYear(runOff);
    const lead = now - (inflation?.target ?? now);
    const expected = work.matrix('futurePayments', [years, ages], {
      title: 'Payments still to come',
      symbol: tex`\hat X_{#,#}`,
      is: future((i, j) =>
        times(
          toSettle.at(i, j),
          averages.at(j),
          futureInflation &&
            formula`(1 + ${futureInflation})^${inYears(j - latestAge(i) + lead, periods)}`,
        ),
      ),
      mistake: {
        message:
          'One average payment has been used for every age. Claims that settle later cost more.',
        is: ({ right }) => replacing(right, averages, averages.at(0)),
      },
    });
    const reserves = work.list('reserves', years, {
      title: 'Reserves',
      column: 'Reserve',
      symbol: tex`\hat R_{#}`,
      worked,
      is: (i) =>
        latestAge(i) < last(ages)
          ? sum(['j', expected.filledInRow(i)], (j) => expected.at(i, j))
          : 0,
    });
    const totalReserve = totalOf(work, 'totalReserve', reserves, {
      title: 'Total reserve',
      symbol: tex`\hat R`,
    });

    work.chart(() =>
      barChart({
        title: 'Average payments',
        description: 'Claims that take longer to settle usually cost more.',
        measure: 'Payment per claim finalised',
        bars: { Average: averages },
      }),
    );
    work.chart(() =>
      barChart({
        title: 'Reserves',
        description: 'Outstanding payments by accident year.',
        measure: 'Reserve',
        bars: { Reserve: reserves },
      }),
    );
    work.conclude(
      prose`The outstanding payments are ${totalReserve}${inflation && !futureInflation && ', in constant money'}.`,
      'This assumes that claims go on being reported and settled at the same speed, which the closure rates can show.',
    );
    return {
      ultimateCounts: counts,
      futureCounts: toSettle,
      closureRates,
      averagePayments: averages,
      reserves,
      totalReserve,
    };
  },
});

function requireSameShape(reported: Matrix, other: Matrix): void {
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

function closureRatesOf(work: Work, finalised: Matrix, settled: Matrix, counts: List): Matrix {
  return work.matrix('closureRates', axesOf(finalised), {
    title: 'Closure rates',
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

function averagePayments(work: Work, payments: Matrix, finalised: Matrix): List {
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
    column: 'Average',
    symbol: tex`\bar X_{#}`,
    why: 'All the payments over all the claims finalised.',
    is: (j) => (idle.includes(j) ? 0 : formula`${column(payments, j)} / ${column(finalised, j)}`),
  });
}
