/** A triangle's latest diagonal: what lies beyond it, what is missing before it, and where to draw it. */
import { periodOf, periodText, type Period } from '../text/dates';
import { isFilled, isNil, isNumber, isText, listed, offsets, trimRow, widthOf } from './cells';
import type { Cell, Row } from './cells';
import type { Reading } from './choices';
import type { Labelled } from './labelled';

export interface Triangle extends Labelled {
  /** Its columns of premiums, by their headings. */
  readonly premiums?: ReadonlyMap<string, Row>;
}

/** Columns to a row: 4 where accident years are valued every quarter. */
const STRIDES = [1, 2, 3, 4, 6, 12];

/** A mark such as x or ? stands for a figure that is not known. */
const isMark = (cell: Cell): boolean => isText(cell) && /^([x*?.…]+|tb[acd]|n\/k)$/i.test(cell);

/** How many ages each row has lived through, on the diagonal that leaves fewest of them empty. */
function diagonalOf(rows: readonly Row[]): { stride: number; reach: number[] } {
  const width = widthOf(rows);
  const lengths = rows.map(
    (row) => row.findLastIndex((cell) => isFilled(cell) && !isMark(cell)) + 1,
  );
  const [best] = STRIDES.map((stride) => {
    const end = Math.max(...lengths.map((length, i) => stride * i + Math.max(1, length)));
    const reach = rows.map((_, i) => Math.min(width, end - stride * i));
    return { stride, reach, cells: reach.reduce((sum, each) => sum + each, 0) };
  }).sort((a, b) => a.cells - b.cells);
  return best ?? { stride: 1, reach: [] };
}

function sliced(triangle: Triangle, from: number, to: number): Triangle {
  const { rows, down, premiums } = triangle;
  const cut = premiums && new Map([...premiums].map(([name, row]) => [name, row.slice(from, to)]));
  return { ...triangle, rows: rows.slice(from, to), down: down?.slice(from, to), premiums: cut };
}

const namesOf = ({ down }: Triangle, from: number, to: number): string =>
  listed(offsets(to - from).map((at) => down?.[from + at] ?? `row ${from + at + 1}`));

/** Spreadsheets often fill the cells below the latest diagonal with 0, a dash or a mark. */
export function withoutFuture(given: Triangle, reading: Reading): Triangle {
  const count = given.rows.length;
  const begun = given.rows.findLastIndex((row) => row.some((cell) => cell !== null)) + 1;
  if (begun < count)
    reading.note(`Rows without figures were left out: ${namesOf(given, begun, count)}.`);
  const triangle = sliced(given, 0, begun);
  const { reach } = diagonalOf(triangle.rows);
  const isZero = (cell: Cell) => cell === 0 && !isNil(cell);
  const hasZeros = triangle.rows.some((row, i) => row.slice(reach[i]).some(isZero));
  if (hasZeros && reading.decide('zeros', () => 'blank') === 'zero') return triangle;
  if (hasZeros) reading.note('The zeros below the latest diagonal were read as blanks.');
  return { ...triangle, rows: triangle.rows.map((row, i) => trimRow(row.slice(0, reach[i]))) };
}

/** The first origin, where the rows are periods in turn and each column is as long as one. */
function firstOrigin({ down = [], across = [], rows }: Triangle): Period | undefined {
  const periods = down.map((label) => periodOf(label));
  const [first] = periods;
  if (!first?.length || diagonalOf(rows).stride > 1) return undefined;
  const inTurn = periods.every((each, at) => each?.month === first.month + at * first.length);
  const [age, next] = across;
  const step = isNumber(age) && isNumber(next) ? next - age : 1;
  return inTurn && (step === 1 || step === first.length) ? first : undefined;
}

/** A database that has been filled in since, as the CAS's has, must be cut back to a diagonal. */
export function atValuation(triangle: Triangle, reading: Reading): Triangle {
  const { rows } = triangle;
  const origin = firstOrigin(triangle);
  if (!origin || rows.length < 2) return triangle;
  const nameOf = (diagonal: number) =>
    periodText({ ...origin, month: origin.month + diagonal * origin.length });
  const latest = Math.max(...rows.map((row, i) => i + row.length - 1));
  const names = offsets(latest + 1).map(nameOf);
  const width = widthOf(rows);
  const isComplete = rows.length > 2 && width > 1 && rows.every((row) => row.length === width);
  const suggest = () =>
    isComplete
      ? {
          question: `Every row runs to the last age, so nothing is left to develop. What is the valuation date? The last origin is ${nameOf(rows.length - 1)}.`,
        }
      : nameOf(latest);
  const containing = (given: string) => {
    const period = periodOf(given) ?? periodOf(given, 'mdy');
    const end = period && period.month + Math.max(1, period.length) - 1;
    return end === undefined ? undefined : names[Math.floor((end - origin.month) / origin.length)];
  };
  const name = reading.decide('valuation', suggest, names.slice(1), containing);
  const diagonal = names.indexOf(name);
  if (diagonal === latest || diagonal < 0) return triangle;
  reading.note(`The figures after ${name} were left out.`);
  const known = sliced(triangle, 0, diagonal + 1);
  return { ...known, rows: known.rows.map((row, i) => row.slice(0, diagonal - i + 1)) };
}

/** A line that began late has early rows of zeros, which alone reach the last ages and give no factor. */
export function withoutIdleYears(triangle: Triangle, reading: Reading): Triangle {
  const { rows } = triangle;
  const start = rows.findIndex((row) => row.some(isFilled));
  const idle = rows.slice(0, start);
  const active = rows.slice(start);
  if (start <= 0 || (widthOf(idle) > 0 && widthOf(idle) <= widthOf(active))) return triangle;
  if (reading.decide('idle', () => 'drop') === 'keep') return triangle;
  reading.note(
    `The oldest years have no claims, and were left out: ${namesOf(triangle, 0, start)}.`,
  );
  return sliced(triangle, start, rows.length);
}

/** Among cumulative claims a dash is nil until something has been paid, and after that it is a blank. */
export function cumulativeRows({ rows }: Triangle): Row[] {
  return rows.map((row) => {
    const paid = row.findIndex(isFilled);
    const read = (cell: Cell, age: number) => {
      if (!isNil(cell)) return cell;
      return paid < 0 || age < paid ? 0 : null;
    };
    return trimRow(row.map(read));
  });
}

/** Among increments a dash is nil. So is a cell that a list leaves out, where `unlisted` says so. */
export function incrementalRows(triangle: Triangle, unlisted: boolean, reading: Reading): Row[] {
  const { rows, down, across } = triangle;
  const { reach } = diagonalOf(rows);
  const lived = rows.map((row, i) =>
    offsets(Math.max(row.length, reach[i] ?? 0)).map((j) => row[j] ?? null),
  );
  if (lived.some((row) => row.some(isNil))) reading.note('A dash was read as nothing paid.');
  const i = lived.findIndex((row) => row.includes(null));
  const j = lived[i]?.indexOf(null) ?? 0;
  const place = `${down?.[i] ?? `row ${i + 1}`}, age ${across?.[j] ?? j}`;
  const question = `The increment for ${place} is blank, above the latest diagonal. Was nothing paid, or is it not known?`;
  const areNil =
    i >= 0 && reading.decide('blanks', () => (unlisted ? 'nil' : { question })) === 'nil';
  if (areNil) reading.note(`Blank increments, as for ${place}, were read as nothing paid.`);
  return lived.map((row) =>
    trimRow(row.map((cell) => (isNil(cell) || (areNil && cell === null) ? 0 : cell))),
  );
}
