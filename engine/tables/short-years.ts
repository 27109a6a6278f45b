/** Years written with two digits, which read as the numbers 98, 99, 0, 1. */
import { yearIn } from '../text/dates';
import { ascending, columnAt, distinct, isNumber, offsets, plainWords } from './cells';
import type { Cell, Row } from './cells';
import type { Reading } from './choices';
import type { Frame } from './frame';

const inFull = (cell: Cell): Cell =>
  isNumber(cell) ? yearIn(String(cell).padStart(2, '0')) : cell;

const isShort = (cell: Cell) =>
  !isNumber(cell) || (Number.isInteger(cell) && cell >= 0 && cell < 100);

/** They run on through 99 and 00. Or, under a heading that says so, they start too late to be a count. */
function areShortYears(cells: Row, heading?: Cell): boolean {
  if (!cells.every(isShort)) return false;
  const short = distinct(cells.filter(isNumber));
  const years = ascending(short.map(inFull));
  const inTurn = years.length > 1 && years.every((year, at) => year === (years[0] ?? 0) + at);
  const named = /\b(year|yr|[aupc]y)\b/.test(plainWords(heading)) && Math.min(...short) >= 10;
  return inTurn && ((short.includes(99) && short.includes(0)) || named);
}

const LABELS_LOOKED_AT = 5;

export function withFullYears(frame: Frame, reading: Reading): Frame {
  const { header, body } = frame;
  const [top = [], ...rest] = body;
  const heading = header ?? (isNumber(top[0]) ? [] : top);
  const across = top.length > 2 && areShortYears(top.slice(1), top[0]);
  const columns = offsets(Math.min(LABELS_LOOKED_AT, top.length)).filter(
    (at) =>
      top.length > 1 && isShort(top[at] ?? null) && areShortYears(columnAt(body, at), heading[at]),
  );
  if (!across && columns.length === 0) return frame;
  reading.note('Years of two digits were written in full.');
  const spelled = (row: Row) => row.map((cell, at) => (columns.includes(at) ? inFull(cell) : cell));
  const first = across ? top.map((cell, at) => (at > 0 ? inFull(cell) : cell)) : spelled(top);
  return { ...frame, body: [first, ...rest.map(spelled)] };
}
