/** Refusals that must come before the slow work of reading a table. */
import { LONGEST_LIST, LONGEST_TRIANGLE_SIDE } from '../inputs/tables';
import { refuse } from '../text/input-error';
import type { Expected } from './split';

/** With room for titles and notes. */
const MOST_LINES = 1_000_100;
export const MOST_CELLS = 6_000_000;

function refuseTooMany(what: 'rows' | 'cells'): never {
  const limit = what === 'rows' ? '1,000,000' : '6,000,000';
  refuse('', `The table has more than ${limit} ${what}, which is the limit.`);
}

export function requireRoomFor(rows: number, cells: number): void {
  if (rows > MOST_LINES) refuseTooMany('rows');
  if (cells > MOST_CELLS) refuseTooMany('cells');
}

const NEWLINE = 0x0a;
const SPACE = 0x20;
const ZERO = 0x30;
const SEPARATORS = new Set([',', ';', '\t', '|', ' '].map((character) => character.charCodeAt(0)));
const SEPARATES = Uint8Array.from({ length: 128 }, (_, code) => Number(SEPARATORS.has(code)));
/** Commas and spaces also stand inside cells, so a count of them is only an upper bound. */
const MARKS_A_CELL = 1.5;
const WIDEST_TRIANGLE_LINE = 2000;

export function requireFewEnough(text: string, expected: Expected): void {
  let lines = 1;
  let figured = 0;
  let marks = 0;
  let inLine = 0;
  let widest = 0;
  let before = NEWLINE;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (before === NEWLINE && code >= ZERO && code <= ZERO + 9) figured++;
    if (code === NEWLINE) {
      lines++;
      inLine = 0;
    } else if (code < 128 && SEPARATES[code] && !(code === SPACE && SEPARATES[before])) {
      marks++;
      widest = Math.max(widest, ++inLine);
    }
    before = code;
  }
  if (figured > LONGEST_LIST) refuseTooMany('rows');
  requireRoomFor(lines, (marks + lines) / MARKS_A_CELL);
  if (expected === 'triangle' && widest > WIDEST_TRIANGLE_LINE) requireTriangleSize(0, widest);
}

export function requireTriangleSize(rows: number, columns: number): void {
  if (Math.max(rows, columns) <= LONGEST_TRIANGLE_SIDE) return;
  const what = rows > LONGEST_TRIANGLE_SIDE ? 'rows' : 'columns';
  refuse('', `The triangle has more than ${LONGEST_TRIANGLE_SIDE} ${what}, which is the limit.`);
}
