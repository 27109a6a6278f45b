import { compare } from '../../numerics/ranks';
import { ends, formula, type List, type Matrix, type Work } from '../../working';

export function columnMedians(work: Work, matrix: Matrix): List {
  return work.list('medians', matrix.columns, {
    title: 'Median of each column',
    column: 'Median',
    symbol: 'M_{#}',
    why: 'The middle value, or the mean of the middle two.',
    worked: [0],
    tally: (j) => ({
      kind: 'median',
      among: ends(matrix.filledInColumn(j), (i) => matrix.at(i, j)),
    }),
    is: (j) => {
      const rows = matrix
        .filledInColumn(j)
        .toSorted((a, b) => matrix.value(a, j) - matrix.value(b, j));
      const lower = rows[(rows.length - 1) >> 1];
      const upper = rows[rows.length >> 1];
      if (lower === undefined || upper === undefined) return undefined;
      return lower === upper
        ? matrix.at(lower, j)
        : formula`(${matrix.at(lower, j)} + ${matrix.at(upper, j)}) / 2`;
    },
  });
}

/** 1 above the column's median, −1 below it, 0 at it; undefined where there is no cell. */
export const sideOf = (matrix: Matrix, medians: List, i: number, j: number): number | undefined =>
  matrix.has(i, j) ? compare(matrix.value(i, j), medians.value(j)) : undefined;
