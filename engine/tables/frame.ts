/** Separates a sheet's figures from its titles, headings, totals and notes. */
import { refuse } from '../text/input-error';
import { withoutAsides } from './asides';
import {
  columnAt,
  countsUp,
  hasRowNumbers,
  isNumber,
  isPeriod,
  isText,
  mostly,
  offsets,
  quoted,
  repeats,
  sampled,
  shapeOf,
  trimRow,
  widthOf,
} from './cells';
import type { Cell, Row } from './cells';
import type { Reading } from './choices';
import { withoutTotals } from './totals';

export interface Frame {
  readonly header?: Row;
  readonly body: readonly Row[];
  /** The row over the headings, which may put them in groups. */
  readonly upper?: Row;
  /** The lines of text above the table. */
  readonly titles: readonly string[];
}

const SPREADSHEET_ERROR = /^#[\p{Lu}/\d]+[!?]$/u;

/** Typed arithmetic, mistyped figures and errors are data, to be read or marked in their cells. */
const isWording = (cell: Cell): boolean =>
  cell === null || (isText(cell) && /\p{L}/u.test(cell) && !SPREADSHEET_ERROR.test(cell));

const REMARK =
  /^(#\s|sources?\b|notes?\b|page\b|generated\b|exported\b|printed\b|\*+\s*\p{L}[^*]*$|```|[([]?\d+ rows?\b|end\b)/iu;

function isRemark(row: Row): boolean {
  const first = String(row.find((cell) => cell !== null) ?? '').slice(0, 300);
  if (REMARK.test(first)) return true;
  const sentence =
    /\p{L}{2}[ :]/u.test(first) && (!/\d/.test(first) || first.split(' ').length > 3);
  return sentence && !row.some(isNumber);
}

const LONGEST_PREAMBLE = 12;

/** A title may have a number in it, as "Year, 2023" has. Such rows end at a full row of headings. */
function preambleIn(rows: readonly Row[]): number {
  const width = widthOf(rows.slice(0, 4 * LONGEST_PREAMBLE));
  const heads = (row: Row) =>
    row.length >= Math.max(2, width - 1) && !row.some(isNumber) && row.slice(1).every(isText);
  const isTitle = (row: Row) =>
    isText(row[0]) && !isPeriod(row[0]) && row.filter(isNumber).length <= 1;
  const titles = rows.slice(0, LONGEST_PREAMBLE).findIndex((row) => !isTitle(row) && !heads(row));
  const leading = rows.slice(0, titles < 0 ? LONGEST_PREAMBLE : titles);
  const heading = leading.findLastIndex((row) => heads(row) && row.every(isWording));
  if (heading > 0 && heading < rows.length - heading && !heads(rows[0] ?? [])) return heading;
  const isShort = (row: Row) =>
    row.length < width - 1 && row.some(isNumber) && isPeriod(rows.at(-1)?.[0]);
  return leading.findLastIndex(isShort) + 1;
}

function isLoneValue(row: Row, underHeading: boolean): boolean {
  const [cell] = row;
  if (cell === undefined || !isWording(cell)) return true;
  return underHeading && /\d|^#/.test(String(cell)) && !isRemark(row);
}

function isLike(row: Row, model: Row, underHeading: boolean): boolean {
  const [first = null] = row;
  const datedAlike = row.some(
    (cell, at) => isText(cell) && isPeriod(cell) && isText(model[at]) && isPeriod(model[at]),
  );
  if (datedAlike) return true;
  if (first === null || shapeOf(first) !== shapeOf(model[0])) return false;
  // One figure may be mistyped, or be a spreadsheet's error.
  const unlike = row.filter((cell, at) => isText(cell) && !isText(model[at]));
  const isSpoiled =
    unlike.length < 2 && unlike.every((cell) => /\d|^#|^-?Infinity$/.test(String(cell)));
  return !isWording(first) || (underHeading && isSpoiled);
}

const UNIT =
  /^([([].*[)\]]|[$£€%].{0,6}|[A-Z]{3}|kr\.?|k?m|units?|'?000s?|thousands|millions|years|months|days)$/;

const isUnits = (row: Row): boolean =>
  row.length > 1 && row.every((cell) => cell === null || UNIT.test(String(cell)));

/** A row of units, or of dashes where there are none, may stand between the headings and the figures. */
function withoutUnits(rows: readonly Row[], reading: Reading): readonly Row[] {
  const at = rows.slice(0, LONGEST_PREAMBLE).findIndex((row, place) => place > 0 && isUnits(row));
  const heading = trimRow(rows[at - 1] ?? []);
  const isHeading =
    heading.length > 1 && (!heading.some(isNumber) || countsUp(heading.filter(isNumber)));
  if (!isHeading || heading.length < trimRow(rows[at] ?? []).length) return rows;
  reading.note('A row of units was left out. The figures were not scaled.');
  return rows.toSpliced(at, 1);
}

/** The first row of data. It may have no number in it, and must not then pass for the heading. */
function startOf(rows: readonly Row[]): number {
  const preamble = preambleIn(rows);
  let start = rows.findIndex((row, at) => at >= preamble && row.some(isNumber) && !isRemark(row));
  if (start < 0) refuse('', 'No numbers were found in the table.');
  const model = rows[start] ?? [];
  for (; start > preamble; start--) {
    const above = rows[start - 1] ?? [];
    const [first = null] = above;
    const underHeading = start - 2 >= preamble && (rows[start - 2]?.length ?? 0) >= model.length;
    const isData =
      model.length === 1 ? isLoneValue(above, underHeading) : isLike(above, model, underHeading);
    if (!isData || String(first).startsWith('```')) break;
  }
  return start;
}

function withoutMargin(rows: readonly Row[]): readonly Row[] {
  const margin = rows.reduce(
    (least, row) =>
      least > 0 && row.some(isNumber)
        ? Math.min(
            least,
            row.findIndex((cell) => cell !== null),
          )
        : least,
    Infinity,
  );
  if (margin === 0 || margin === Infinity) return rows;
  // A title may stand further left than the table.
  return rows.map((row) =>
    row.length > margin ? row.slice(margin) : row.filter((cell) => cell !== null),
  );
}

/** Under a table by year, a row such as "Factors", or one with no label, belongs to something else. */
function withoutStrays(body: readonly Row[], reading: Reading): readonly Row[] {
  const side = columnAt(body, 0);
  if (!sampled(side).some(isPeriod)) return body;
  const end = side.findLastIndex(isPeriod) + 1;
  const dated = side.slice(0, end).filter((cell) => cell !== null);
  if (end === body.length || end <= 2 || !mostly(dated, isPeriod)) return body;
  // A group's year may stand on its first row alone, and a list's last label may be mistyped.
  const grouped = side.slice(1, end).includes(null) || repeats(dated);
  const mayBelong = (label: Cell) =>
    label === null ? grouped : /^\d+$|(?<![\d.])\d{3}/.test(String(label));
  const narrow = widthOf(body) <= 2;
  if (narrow || side.slice(end).some(mayBelong)) return body;
  const first = body[end]?.find((cell) => cell !== null);
  reading.note(`The rows from “${first}” on were left out.`);
  return body.slice(0, end);
}

export function frameOf(sheet: readonly Row[], reading: Reading): Frame {
  const filled = sheet.filter((row) => row.length > 0);
  const rows = withoutMargin(withoutAsides(withoutUnits(filled, reading).map(trimRow), reading));
  const start = startOf(rows);
  const end = rows.findLastIndex((row) => !isRemark(row)) + 1;
  if (end < rows.length) reading.note('The notes under the table were left out.');

  const figures = rows.slice(start, end);
  const above = rows[start - 1];
  const isTitle = above?.length === 1 && widthOf(figures) > 1;
  const header = isTitle ? undefined : above;

  // A printed table repeats its headings on each page.
  const [first = []] = figures;
  const heading = header ?? (isText(first[0]) || first[0] === null ? first : undefined);
  const isRepeat = (row: Row) =>
    row !== heading &&
    row.length === heading?.length &&
    row.every((cell, at) => cell === heading[at]);
  const isComment = (row: Row) =>
    isText(row[0]) && '#Pp'.includes(row[0].charAt(0)) && /^(# |page \d)/i.test(row[0]);
  const body = figures.filter((row) => !isRepeat(row) && !isComment(row));
  if (body.length < figures.length) reading.note('Repeated headings and comments were left out.');

  const preamble = rows.slice(0, header ? start - 1 : start);
  const titles = preamble.map((row) => row.filter((cell) => cell !== null).join(' '));
  if (titles.length > 0) reading.note(`Taken as a title: ${quoted(titles)}.`);
  const upper = header && (preamble.at(-1)?.length ?? 0) > 1 ? preamble.at(-1) : undefined;
  return { header, upper, titles, body: withoutStrays(withoutTotals(body, reading), reading) };
}

/** The frame with its first row taken, or not taken, as headings. */
export function headed(frame: Frame, reading: Reading, suggested: boolean): Frame {
  const { header, body } = frame;
  const has = header !== undefined || suggested;
  const wanted = reading.decide('headings', () => (has ? 'yes' : 'no')) === 'yes';
  if (!wanted) return { ...frame, header: undefined };
  return suggested || !header
    ? { ...frame, upper: header, header: body[0], body: body.slice(1) }
    : frame;
}

/** Each column's heading or, failing that, its number. No two are alike. */
export function columnNames({ header = [], body }: Frame): string[] {
  const width = widthOf(body);
  // R prints no heading over its row names.
  const cornerless = header.length === width - 1 && hasRowNumbers(body);
  const names = offsets(width).map((at) => String(header[at - Number(cornerless)] ?? at + 1));
  return names.map((name, at) => (names.indexOf(name) < at ? `${name} (${at + 1})` : name));
}
