import { labelOf, members, sameAxis, type Axis } from '../expression/axis';
import { symbolOf } from '../expression/symbols';
import { Matrix, type List } from '../expression/table';
import { decimalsFor, digitsOf, isWrittenOut } from '../text/digits';
import type { FormulaStep, RoutineStep } from './step';
import type { ColumnView, Tabulated } from './view';

type Valued = FormulaStep | RoutineStep;

/** A shared number of decimals must leave the smallest value this many figures. */
const LEAST_FIGURES = 3;
/** So few values, such as a fit's parameters, are read singly, and keep nearly all their figures. */
const FEW = 3;

/** Decimal places at which a column lines up, unless its values differ too much in size. */
export function sharedDecimals(values: Float64Array, digits: number): number | undefined {
  let largest = 0;
  let smallest = Infinity;
  for (const value of values) {
    const size = Math.abs(value);
    if (size > largest) largest = size;
    if (size > 0 && size < smallest) smallest = size;
  }
  if (largest === 0) return 0;
  if (!isWrittenOut(largest) || !isWrittenOut(smallest)) return undefined;
  const most = decimalsFor(largest, digits);
  for (let decimals = 0; decimals <= most; decimals++) {
    const scale = 10 ** decimals;
    const exact = (value: number) => !(Math.abs(Math.round(value * scale) - value * scale) > 1e-7);
    if (values.every(exact) && smallest * scale >= 0.5) return decimals;
  }
  const figures = values.length <= FEW ? digits - 1 : LEAST_FIGURES;
  return decimalsFor(smallest, figures) > most ? undefined : most;
}

/** A step's values, without those that its outline leaves out. */
function valuesOf({ table, shown }: Valued): Float64Array {
  if (!shown) return table.values;
  const values = new Float64Array(table.values.length).fill(NaN);
  for (const slot of shown) values[slot] = table.values[slot] ?? NaN;
  return values;
}

/** Lists along the same axis, side by side. */
export function tabulateLists(
  lists: readonly [Valued, List][],
  rows: Axis,
  digits: number,
): Tabulated {
  const columns = lists.map(([step, list]): ColumnView => {
    const { column, title, years } = step.about;
    const values = valuesOf(step);
    return {
      title: column ?? title,
      symbol: symbolOf(list),
      address: [`${list.address()}.`, ''],
      values,
      years,
      decimals: sharedDecimals(values, digitsOf(digits, years)),
    };
  });
  const title = columns.map((column) => column.title).join(', ');
  return { title, rows, columns };
}

export function tabulateMatrix(step: Valued, whole: Matrix, digits: number): Tabulated {
  const { about } = step;
  const matrix = new Matrix(whole.identity, whole.rows, whole.columns, valuesOf(step));
  const rows = members(matrix.rows);
  const decimals = sharedDecimals(matrix.values, digits);
  // The two halves of a covariance matrix must be rounded alike.
  const square = sameAxis(matrix.rows, matrix.columns);
  const columns = members(matrix.columns).map((j, offset): ColumnView => {
    const values = Float64Array.from(rows, (i) => matrix.value(i, j));
    const projectedFrom = rows.findIndex((i) => about.projected?.(i, j));
    return {
      title: labelOf(matrix.columns, j),
      address: [`${matrix.address()}.`, `.${offset}`],
      values,
      decimals: square ? decimals : (decimals ?? sharedDecimals(values, digits)),
      projectedFrom: projectedFrom < 0 ? undefined : projectedFrom,
    };
  });
  return {
    title: about.title,
    rows: matrix.rows,
    across: square ? undefined : matrix.columns.title,
    columns: columns.filter(({ values }) => values.some((value) => !Number.isNaN(value))),
  };
}
