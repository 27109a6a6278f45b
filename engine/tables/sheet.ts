/** A file's cells as numbers, text and blanks, with one decimal mark for the whole table. */
import { decode, isWorkbook, requireReadableSize } from '../text/decode';
import { refuse } from '../text/input-error';
import { isDash, meansBlank, readNumberText, type DecimalMark } from '../text/number-text';
import { countsUp, isNumber, NIL, widthOf, type Cell, type Row } from './cells';
import { Reading, type Doubt, type ImportOptions } from './choices';
import { splitCells, type Expected } from './split';
import { rowsInCode } from './typed-lists';

export type Written = number | string;

export interface WrittenSheet {
  readonly name: string;
  readonly rows: readonly (readonly Written[])[];
}

/** Text, or the sheets of a workbook. */
export type Source = string | readonly WrittenSheet[];

export async function sourceOf(contents: string | Uint8Array): Promise<Source> {
  requireReadableSize(contents.length);
  if (typeof contents === 'string') return contents;
  return isWorkbook(contents) ? (await import('./workbook')).sheetsIn(contents) : decode(contents);
}

function sheetIn(sheets: readonly WrittenSheet[], reading: Reading): WrittenSheet['rows'] {
  const isFigure = (cell: Written) =>
    typeof cell === 'number' || readNumberText(cell) !== undefined;
  const figured = sheets.filter(({ rows }) => rows.filter((row) => row.some(isFigure)).length > 1);
  const names = sheets.map(({ name }) => name);
  const suggest = () =>
    figured.length > 1
      ? { question: `Which sheet holds the table: ${figured.map(({ name }) => name).join(', ')}?` }
      : ((figured[0] ?? sheets[0])?.name ?? '');
  const name = reading.decide('sheet', suggest, names);
  if (sheets.length > 1) reading.note(`The sheet “${name}” was read.`);
  return sheets.find((sheet) => sheet.name === name)?.rows ?? [];
}

function decimalMarkOf(
  rows: WrittenSheet['rows'],
  isText: boolean,
  reading: Reading,
): DecimalMark | Doubt {
  const only: Partial<Record<DecimalMark, string>> = {};
  let doubtful: string | undefined;
  let hundreds = false;
  for (const row of rows) {
    for (const cell of row) {
      if (typeof cell === 'number') continue;
      hundreds ||= cell.length === 3 && /^[1-9]\d\d$/.test(cell);
      if (!cell.includes(',') && (only['.'] || !cell.includes('.'))) continue;
      const withPoint = readNumberText(cell, '.');
      const withComma = readNumberText(cell, ',');
      if (withPoint === undefined && withComma !== undefined) only[','] ??= cell;
      else if (withComma === undefined && withPoint !== undefined) only['.'] ??= cell;
      else if (withPoint !== withComma) doubtful ??= cell;
    }
  }
  if (only['.'] && only[',']) {
    refuse('', `The table mixes decimal marks, in “${only['.']}” and “${only[',']}”. Use one.`);
  }
  if (only['.'] || only[',']) return only['.'] ? '.' : ',';
  if (!doubtful) return '.';

  // Semicolons suggest a country that writes 1.234,5, and so does 950 beside 1.100. Neither proves it.
  const separator = reading.chosen('separator');
  const grouping = hundreds && doubtful.includes('.') && reading.options.usualDecimal !== ',';
  // Where commas part the cells, as they do in code, they are not decimal marks.
  const byCommas = separator === 'comma' || separator === 'list' || (isText && !separator);
  if (separator === 'semicolon' || (grouping && !byCommas)) {
    return { question: `“${doubtful.trim()}” can be read in two ways. Which is the decimal mark?` };
  }
  const mark = byCommas ? '.' : (reading.options.usualDecimal ?? '.');
  reading.note(`“${doubtful.trim()}” was read as ${readNumberText(doubtful, mark)}.`);
  return mark;
}

function cellOf(written: Written, mark: DecimalMark): Cell {
  if (typeof written === 'number') return written;
  // Excel writes ="007" to keep a number as text.
  const text = written.trim().replace(/^="(.*)"$/, '$1');
  const value = readNumberText(text, mark);
  if (value === undefined) return meansBlank(text) ? null : text;
  // JSON has no infinity, so it stays a word.
  return Number.isFinite(value) ? value : String(value);
}

/** An empty row, or a rule drawn in text, has no cells. A row of NA has blank ones. */
const isEmpty = (row: readonly Written[]): boolean =>
  row.every((cell) => typeof cell === 'string' && /^\s*([-=_:+|]{3,}\s*)?$/.test(cell));

const MOST_REMEMBERED = 20_000;

function rowsWanted(rows: WrittenSheet['rows'], reading: Reading): WrittenSheet['rows'] {
  const range = reading.decide('rows', () => '').trim();
  const [whole, from = '', to = ''] = /^(\d*) ?(?:[-–:] ?(\d*))?$/.exec(range) ?? [];
  if (whole === undefined) refuse('', `Give the rows to read as 3-12, not “${range}”.`);
  return range ? rows.slice(Math.max(0, Number(from) - 1), Number(to) || undefined) : rows;
}

/** A dash may also fill the corner, beside the ages. */
function markNil(row: Cell[], dashes: readonly number[]): void {
  const isHeading = dashes.length === 1 && countsUp(row.slice(1));
  if (!isHeading) for (const at of dashes) row[at] = NIL;
}

export function readSheet(source: Source, expected: Expected, reading: Reading): Row[] {
  const all =
    typeof source === 'string' ? splitCells(source, expected, reading) : sheetIn(source, reading);
  const rows = rowsWanted(all, reading);
  const isText = typeof source === 'string' && !/^\W{0,2}sep=/i.test(source);
  const mark = reading.decide('decimal', () => decimalMarkOf(rows, isText, reading));
  // A million rows share a few thousand dates and names.
  const texts = new Map<Written, Cell>();
  function read(written: Written): Cell {
    const known = texts.get(written);
    if (known) return known;
    const cell = cellOf(written, mark);
    if (typeof cell === 'string' && texts.size < MOST_REMEMBERED) texts.set(written, cell);
    return cell;
  }
  // Rows split from text are ours to overwrite, which halves the memory.
  const ours = typeof source === 'string';
  return rows.map((written) => {
    if (isEmpty(written)) return [];
    const row = (ours ? written : [...written]) as Cell[];
    const dashes: number[] = [];
    written.forEach((cell, at) => {
      row[at] = read(cell);
      if (expected === 'triangle' && row[at] === null && isDash(String(cell))) dashes.push(at);
    });
    if (dashes.length > 0 && row.some(isNumber)) markNil(row, dashes);
    return row;
  });
}

/** Cells from the clipboard. A lone cell, such as "2017 + 97/365" or "Young, male", stays whole. */
export function readBlock(text: string, options: ImportOptions = {}): Row[] {
  const line = text.trimEnd();
  const isOneValue = /[\p{L}+*/^]/u.test(line) || readNumberText(line) !== undefined;
  const isList = (rowsInCode(line)?.flat().length ?? 0) > 1 && /\d *,/.test(line);
  if (!/[\t\r\n]/.test(line) && isOneValue && !isList) {
    return [[readNumberText(line, options.usualDecimal) ?? line.trim()]];
  }
  const rows = readSheet(text, 'list', new Reading(options));
  const width = Math.max(1, widthOf(rows));
  return rows.map((row) => (row.length > 0 ? row : Array<null>(width).fill(null)));
}
