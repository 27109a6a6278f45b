/** Link ratios and their averages. */
import { formula, labelOf, members, refuse, sum, tex } from '../../working';
import type { Expression, List, Matrix, Over, Work } from '../../working';
import { cellPath, type RunOff } from './run-off';

export type Average = 'volume' | 'simple' | 'regression';

export interface Selection {
  readonly average: Average;
  /** Link ratios to leave out. */
  readonly excluded?: (year: number, age: number) => boolean;
  /** Factors to use in place of the averages. */
  readonly selected?: List;
}

const WHY: Readonly<Record<Average, string>> = {
  volume: `Each factor is a ratio of column totals, over the years seen at both ages. That weights
    each link ratio by the claims that it starts from.`,
  simple: 'Each factor is the plain mean of the link ratios at its age.',
  regression: `Each factor is the slope of a least-squares line through the origin. That weights
    each link ratio by the square of the claims that it starts from.`,
};

export function linkRatios(work: Work, { claims, years, links }: RunOff): Matrix {
  return work.matrix('linkRatios', [years, links], {
    title: 'Link ratios',
    name: 'Link ratio',
    symbol: 'f_{#,#}',
    why: 'How much each year grew from one age to the next.',
    is: (i, j) =>
      claims.has(i, j + 1) && claims.value(i, j) !== 0
        ? formula`${claims.at(i, j + 1)} / ${claims.at(i, j)}`
        : undefined,
  });
}

/** Warns of a year that starts a link at zero, which has no ratio. */
export function warnOfZeroStarts(
  work: Work,
  { claims, links, input }: RunOff,
  consequence: string,
): void {
  const starts = Array.from({ length: links.count }, (_, j) =>
    claims
      .filledInColumn(j + 1)
      .filter((i) => claims.value(i, j) === 0)
      .map((i) => [i, j] as const),
  ).flat();
  const [first] = starts;
  if (!first) return;
  const others = starts.length > 1 ? `, as are ${starts.length - 1} more` : '';
  work.warn(
    `Claims are 0 for ${claims.place(first)}${others}. A zero start has no link ratio: ${consequence}.`,
    cellPath(...first, input),
  );
}

export function averageOf(
  average: Average,
  claims: Matrix,
  years: number[],
  j: number,
): Expression {
  const over: Over = ['i', years];
  const total = (age: number) => sum(over, (i) => claims.at(i, age));
  if (average === 'volume') return formula`${total(j + 1)} / ${total(j)}`;
  if (average === 'regression') {
    const products = sum(over, (i) => formula`${claims.at(i, j)} * ${claims.at(i, j + 1)}`);
    return formula`${products} / ${sum(over, (i) => formula`${claims.at(i, j)}^2`)}`;
  }
  const usable = years.filter((i) => claims.value(i, j) !== 0);
  const ratios = sum(['i', usable], (i) => formula`${claims.at(i, j + 1)} / ${claims.at(i, j)}`);
  return usable.length === 1 ? ratios : formula`${ratios} / ${usable.length}`;
}

/** The years whose development from age j goes into its factor. */
export const yearsLinked = ({ claims }: RunOff, j: number, { excluded }: Partial<Selection> = {}) =>
  claims.filledInColumn(j + 1).filter((i) => !excluded?.(i, j));

export function developmentFactors(work: Work, runOff: RunOff, selection: Selection): List {
  const { claims, ages, links } = runOff;
  const { average, selected } = selection;
  return work.list('factors', links, {
    title: 'Development factors',
    name: 'Development factor',
    column: 'Factor',
    symbol: tex`\hat f_{#}`,
    why: WHY[average],
    is: (j) => {
      if (selected?.has(j)) return selected.at(j);
      const years = yearsLinked(runOff, j, selection);
      const starts = years.map((i) => claims.value(i, j));
      if (years.length === 0) {
        refuse('excluded', `Every link ratio from age ${labelOf(ages, j)} is excluded. Keep one.`);
      }
      const nothing =
        average === 'volume' ? starts.reduce((a, b) => a + b) === 0 : !starts.some(Boolean);
      if (nothing) {
        requireBegun(runOff, years, j);
        refuse(
          cellPath(years[0] ?? 0, j, runOff.input),
          `The claims at age ${labelOf(ages, j)} add up to 0, so no factor can carry them to the ` +
            'next age. Check that column, or start the triangle at a later age.',
        );
      }
      return averageOf(average, claims, years, j);
    },
    mistake: [
      {
        message:
          'The link ratios have been averaged plainly. Weight them by volume: divide one column’s total by the other’s.',
        is: ({ i: j }) =>
          average === 'volume'
            ? averageOf('simple', claims, yearsLinked(runOff, j, selection), j)
            : undefined,
      },
      {
        message:
          'The link ratios have been weighted by volume, where their plain mean was asked for.',
        is: ({ i: j }) =>
          average === 'simple'
            ? averageOf('volume', claims, yearsLinked(runOff, j, selection), j)
            : undefined,
      },
      {
        message:
          'The divisor includes the latest year, which has not yet reached the next age. Use the same years in both totals.',
        is: ({ i: j }) => {
          const total = (age: number) =>
            sum(['i', claims.filledInColumn(age)], (i) => claims.at(i, age));
          return formula`${total(j + 1)} / ${total(j)}`;
        },
      },
    ],
  });
}

/** A line that began late has early years with no claims, and they alone reach the last ages. */
function requireBegun({ claims, years, ages, input }: RunOff, linked: number[], j: number): void {
  const isIdle = (i: number) => claims.filledInRow(i).every((age) => claims.value(i, age) === 0);
  const first = members(years).find((i) => !isIdle(i));
  if (first === undefined || !linked.every((i) => i < first)) return;
  const [oldest, whose] =
    first > 1 ? [`${first} oldest years have`, 'their rows'] : ['oldest year has', 'its row'];
  refuse(
    cellPath(0, j, input),
    `The ${oldest} no claims, and no other has reached age ${labelOf(ages, j + 1)}. ` +
      `Delete ${whose}, so that the first year is ${labelOf(years, first)}.`,
  );
}
