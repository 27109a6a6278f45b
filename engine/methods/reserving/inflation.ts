import { list } from '../../inputs';
import {
  formula,
  labelOf,
  members,
  product,
  prose,
  refuse,
  sum,
  last,
  times,
  type Expression,
  type Subscript,
} from '../../working';
import type { Axis, List, Matrix, Work } from '../../working';
import { accumulate, axesOf, checkShape, incrementsOf, runOffOf } from './run-off';
import type { Given, RunOff } from './run-off';

export const inflationField = list(
  { title: 'Calendar year', letter: 'k', first: 0 },
  {
    label: 'Past inflation',
    symbol: 'g_{#}',
    above: -1,
    hint: 'Each rate carries its calendar year to the next. Year 0 is the first accident year.',
  },
);

export const latestCalendarYear = ({ years, latestAge }: RunOff): number =>
  Math.max(...members(years).map((i) => i + latestAge(i)));

/** Calendar years from the first accident year on, named if the accident years are plain years. */
export function calendarAxis(years: Axis, first: number, count: number): Axis {
  const start = Number(labelOf(years, 0));
  const yearly = members(years).every((i) => labelOf(years, i) === String(start + i));
  const axis = { title: 'Calendar year', letter: 'k', first, count };
  return yearly && years.labels
    ? { ...axis, labels: members(axis).map((k) => String(start + k)) }
    : axis;
}

const indexFrom = (year: number, inflation: List): Expression =>
  product(
    ['k', { from: year, to: inflation.axis.count - 1 }],
    (k) => formula`1 + ${inflation.at(k)}`,
  );

/** Restates every payment in the money of the year that the last rate leads to. */
export function inConstantMoney(work: Work, increments: Matrix, inflation: List): Matrix {
  const latest = latestCalendarYear(runOffOf(increments));
  const target = inflation.axis.count;
  if (target < latest) {
    refuse(
      'inflation',
      `The triangle spans ${latest + 1} calendar years, so it needs at least ${latest} rates of ` +
        `inflation, not ${target}.`,
    );
  }
  const calendar = calendarAxis(increments.rows, 0, target + 1);
  const index = work.list(
    'inflationIndex',
    {
      title: 'Inflation to the valuation year',
      column: 'Index',
      symbol: 'I_{#}',
      why: prose`Everything is restated in the money of calendar year ${labelOf(calendar, target)}.`,
    },
    { ...calendar, count: latest + 1 },
    (year) => indexFrom(year, inflation),
  );
  work.mistake(
    'inflated',
    'Inflation has been ignored. Restate every payment in the same money first.',
    ({ i, j }) => increments.at(i, j),
  );
  work.mistake(
    'inflated',
    'The payments have been inflated from their accident year. Inflate each from the calendar year in which it was paid.',
    ({ i, j }) => formula`${increments.at(i, j)} * ${index.at(i)}`,
  );
  return work.matrix(
    'inflated',
    {
      title: 'Increments in constant money',
      symbol: 'X^*_{#,#}',
      why: `A payment for accident year $i$ at age $j$ is made in calendar year $i+j$. Inflate the
        increments, and do it before developing: a cumulative figure mixes several years’ money.`,
    },
    axesOf(increments),
    (i, j) =>
      increments.has(i, j) ? formula`${increments.at(i, j)} * ${index.at(i + j)}` : undefined,
  );
}

export function inflatedRunOff(work: Work, given: Given, inflation: List): RunOff {
  checkShape(work, given);
  const increments = incrementsOf(work, given);
  const inflated = inConstantMoney(work, increments, inflation);
  declareMisplacedInflation(work, increments, inflation);
  return runOffOf(accumulate(work, inflated, 'C^*_{#,#}'));
}

/** The ways of putting inflation anywhere but on the increments, before developing them. */
function declareMisplacedInflation(work: Work, increments: Matrix, inflation: List): void {
  const { latestAge, ages } = runOffOf(increments);
  const paidBy = (i: Subscript, age: number) =>
    sum(['k', { from: 0, to: age }], (k) => increments.at(i, k));
  function rawFactor(j: number): Expression {
    const total = (age: number) =>
      sum(['i', increments.filledInColumn(j + 1)], (i) => paidBy(i, age));
    return formula`${total(j + 1)} / ${total(j)}`;
  }
  work.mistake(
    'cumulative',
    'The cumulative figures have been inflated. Each mixes several years’ money, so inflate the increments.',
    ({ i, j }) => formula`${paidBy(i, j)} * ${indexFrom(i + j, inflation)}`,
  );
  work.mistake(
    'factors',
    'The factors come from the uninflated triangle, so inflation has been applied after developing. Inflate the increments first.',
    ({ i: j }) => rawFactor(j),
  );
  work.mistake(
    'ultimates',
    'The triangle has been developed first, and each ultimate inflated afterwards. Inflate the increments first.',
    ({ i }) => {
      const toCome = members({ from: latestAge(i), to: last(ages) - 1 });
      return times(paidBy(i, latestAge(i)), ...toCome.map(rawFactor), indexFrom(i, inflation));
    },
  );
}
