/** What a cell, or a run of cells, looks like. */
import { isYear, periodOf } from '../text/dates';

/** A number, text as it was written, or null for a blank. */
export type Cell = number | string | null;
export type Row = readonly Cell[];

export const isNumber = (cell: Cell | undefined): cell is number => typeof cell === 'number';
export const isText = (cell: Cell | undefined): cell is string => typeof cell === 'string';

/** A dash among a triangle's figures. It is 0, with a sign by which it can be told from a typed 0. */
export const NIL = -0;
export const isNil = (cell: Cell | undefined): boolean => Object.is(cell, NIL);

/** It is neither blank nor 0. */
export const isFilled = (cell: Cell | undefined): boolean => Boolean(cell);

export const distinct = <Item>(items: readonly Item[]): Item[] => [...new Set(items)];

export const ascending = (cells: Row): number[] => cells.filter(isNumber).sort((a, b) => a - b);

/** A merged cell, or a pivot table, names a group only on its first line. */
export function filledOn(cells: Row): Cell[] {
  let held: Cell = null;
  return cells.map((cell) => (held = cell ?? held));
}

export const widthOf = (rows: readonly Row[]): number =>
  rows.reduce((widest, row) => Math.max(widest, row.length), 0);

export const columnAt = (rows: readonly Row[], at: number): Cell[] =>
  rows.map((row) => row[at] ?? null);

export const offsets = (length: number): number[] => Array.from({ length }, (_, at) => at);

export function trimRow(row: Row): Row {
  const end = row.findLastIndex((cell) => cell !== null) + 1;
  return end === row.length ? row : row.slice(0, end);
}

/** 0, 1, 2…; 1, 2, 3…; 12, 24, 36…; or years in turn. Claims do not run like that. */
export function countsUp(cells: Row): boolean {
  const [first, second] = cells;
  if (!isNumber(first) || !isNumber(second)) return false;
  const step = second - first;
  const byOnes = step === 1 && (first === 0 || first === 1 || isYear(first));
  const byMonths = [3, 6, 12].includes(step) && [0, step / 2, step].includes(first);
  return (byOnes || byMonths) && cells.every((cell, at) => cell === first + at * step);
}

/** Years in any order, with few missing between them. */
export function areYears(cells: Row): boolean {
  if (cells.length < 2 || !cells.every(isYear)) return false;
  const years = new Set(cells);
  if (years.size < cells.length) return false;
  return Math.max(...years) - Math.min(...years) + 1 <= cells.length + 2;
}

export const repeats = (cells: Row): boolean => new Set(cells).size < cells.length;

/** Years, or quarters and months written as 20211 or 202101. */
export function areNumberedPeriods(cells: Row): boolean {
  const coded = (cell: Cell) =>
    isNumber(cell) && /^(19|20)\d\d(0[1-9]|1[0-2]|[1-4])$/.test(String(cell));
  return areYears(cells) || (cells.length > 2 && cells.every(coded) && !repeats(cells));
}

export const isPeriod = (cell: Cell | undefined): boolean =>
  (periodOf(cell, 'dmy') ?? periodOf(cell, 'mdy')) !== undefined;

/** Enough cells, spread over a column, to tell what it holds. */
export function sampled(cells: Row, most = 200): Row {
  const stride = Math.ceil(cells.length / most);
  return cells.filter((cell, at) => at % stride === 0 && cell !== null);
}

export const mostly = (cells: Row, test: (cell: Cell) => boolean): boolean => {
  const sample = sampled(cells);
  return sample.filter(test).length * 2 > sample.length;
};

/** Whether the last of some figures is the sum of the rest, as nearly as rounding each would allow. */
export function endsInSum(count: number, cellAt: (at: number) => Cell | undefined): boolean {
  const sum = cellAt(count - 1);
  if (!isNumber(sum)) return false;
  let total = NaN;
  for (let at = 0; at < count - 1; at++) {
    const part = cellAt(at);
    if (isNumber(part)) total = (total || 0) + part;
  }
  return Math.abs(total - sum) <= 1e-4 * Math.abs(sum);
}

export const plainWords = (cell: Cell | undefined): string =>
  String(cell ?? '')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[_.\s]+/g, ' ')
    .trim()
    .toLowerCase();

/** Each name as it was first spelled, so that "Vans" and "VANS." are one. */
export function spelledAlike(cells: Row): Row {
  const firsts = new Map<string, Cell>();
  const spellings = new Map<Cell, Cell>();
  for (const cell of distinct(cells).filter(isText)) {
    const key = plainWords(cell.toLowerCase());
    if (!firsts.has(key)) firsts.set(key, cell);
    spellings.set(cell, firsts.get(key) ?? cell);
  }
  return firsts.size === spellings.size ? cells : cells.map((cell) => spellings.get(cell) ?? cell);
}

/** R numbers the rows that it prints. */
export const hasRowNumbers = (rows: readonly Row[]): boolean =>
  rows.every(([name], at) => name === at + 1 || name === `[${at + 1},]`);

/** "2020-01-03" and "1999-12-31" have one shape; so have "Vans" and "Taxis". */
export const shapeOf = (cell: Cell | undefined): string =>
  String(cell ?? '')
    .replace(/[\p{L} ]+/gu, 'a')
    .replace(/\d+/g, '9');

export const hasDigits = (cell: Cell | undefined): boolean => /\d/.test(String(cell ?? ''));

const MOST_LISTED = 12;

/** Names for a message, without listing hundreds. */
export function listed(names: Row): string {
  const more = names.length - MOST_LISTED;
  return names.slice(0, MOST_LISTED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

export const quoted = (names: Row): string => listed(names.map((name) => `“${name ?? ''}”`));
