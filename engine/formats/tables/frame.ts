/** Separates a sheet's figures from its titles, headings, totals and notes. */
import { refuse } from '../../working/input-error';
import {
  columnAt,
  countsUp,
  endsInSum,
  hasRowNumbers,
  isNumber,
  isPeriod,
  isText,
  mostly,
  offsets,
  trimRow,
  widthOf,
} from './cells';
import type { Reading } from './choices';
import type { Cell, Row } from './sheet';

export interface Frame {
  readonly header?: Row;
  readonly body: readonly Row[];
  /** Everything above the figures, as one text. */
  readonly wording: string;
}

export const TOTAL = /^(grand[ _]|sub-?|row |column )?(totals?|totaux|sum|summe|gesamt)\b/i;
const SUMMARY = /^(mean|average|avg|median|count|max(imum)?|min(imum)?|all|overall):?$/i;

const SPREADSHEET_ERROR = /^#[\p{Lu}/\d]+[!?]$/u;

/** Typed arithmetic, mistyped figures and errors are data, to be read or marked in their cells. */
const isWording = (cell: Cell): boolean =>
  cell === null || (isText(cell) && /\p{L}/u.test(cell) && !SPREADSHEET_ERROR.test(cell));

const REMARK =
  /^(#\s|sources?\b|notes?\b|page\b|generated\b|exported\b|printed\b|\*+\s*\p{L}|```|[([]?\d+ rows?\b|end\b)/iu;

function isRemark(row: Row): boolean {
  const first = String(row.find((cell) => cell !== null) ?? '').slice(0, 300);
  if (REMARK.test(first)) return true;
  const sentence =
    /\p{L}{2}[ :]/u.test(first) && (!/\d/.test(first) || first.split(' ').length > 3);
  return sentence && !row.some(isNumber);
}

/** "2020-01-03" and "1999-12-31" have one shape; so have "Vans" and "Taxis". */
const shapeOf = (cell: Cell | undefined): string =>
  String(cell ?? '')
    .replace(/[\p{L} ]+/gu, 'a')
    .replace(/\d+/g, '9');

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
  return !isWording(first) || (underHeading && !row.slice(1).some(isText));
}

const UNIT =
  /^([([].*[)\]]|[$£€%].{0,6}|[A-Z]{3}|k?m|units?|'?000s?|thousands|millions|years|months|days)$/;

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

/** Fewer figures than this might add up to the next by chance. */
const FEWEST_SUMMED = 5;

/** A last row with no label of its own, in which every figure is the sum of those above. */
function endsInSums(body: readonly Row[]): boolean {
  const last = body.at(-1) ?? [];
  const figured = offsets(last.length).filter((at) => isNumber(last[at]));
  const enough = body.length > 2 && figured.length * (body.length - 1) >= FEWEST_SUMMED;
  const sumsFrom = (top: number) =>
    figured.every((column) => endsInSum(body.length - top, (row) => body[top + row]?.[column]));
  // The first row may be of ages.
  return enough && (sumsFrom(0) || (!isNumber(last[0]) && sumsFrom(1)));
}

function withoutTotals(body: readonly Row[], reading: Reading): readonly Row[] {
  const isTotal = (row: Row) => {
    const label = row.find((cell) => cell !== null);
    // Most labels are dates, and need no closer look.
    if (!isText(label) || label < 'A') return false;
    return TOTAL.test(label) || (SUMMARY.test(label) && row !== body[0]);
  };
  const kept = body.filter((row) => !isTotal(row));
  const rest = kept.length === body.length && endsInSums(kept) ? kept.slice(0, -1) : kept;
  if (rest.length === body.length || reading.decide('totals', () => 'drop') === 'keep') return body;
  reading.note('A row of totals was left out.');
  return rest;
}

/** Under a table by year, a row such as "Factors" belongs to something else. */
function withoutStrays(body: readonly Row[], reading: Reading): readonly Row[] {
  if (widthOf(body) <= 2) return body;
  const side = columnAt(body, 0);
  const end = side.findLastIndex((label) => !isText(label) || isPeriod(label)) + 1;
  const dated = side.slice(0, end).filter((cell) => cell !== null);
  const labelled = end > 2 && mostly(dated, isPeriod);
  if (
    end === body.length ||
    !labelled ||
    side.slice(end).some((label) => /\d{3}/.test(String(label)))
  )
    return body;
  reading.note(`The rows from “${side[end]}” on were left out.`);
  return body.slice(0, end);
}

export function frameOf(sheet: readonly Row[], reading: Reading): Frame {
  const filled = sheet.filter((row) => row.length > 0);
  const rows = withoutMargin(withoutUnits(filled, reading).map(trimRow));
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
  const repeats = (row: Row) =>
    row !== heading &&
    row.length === heading?.length &&
    row.every((cell, at) => cell === heading[at]);
  const isComment = (row: Row) =>
    isText(row[0]) && '#Pp'.includes(row[0].charAt(0)) && /^(# |page \d)/i.test(row[0]);
  const body = figures.filter((row) => !repeats(row) && !isComment(row));
  if (body.length < figures.length) reading.note('Repeated headings and comments were left out.');

  const wording = rows
    .slice(0, start + 1)
    .flat()
    .filter(isText)
    .join(' ');
  return { header, wording, body: withoutStrays(withoutTotals(body, reading), reading) };
}

/** The frame with its first row taken, or not taken, as headings. */
export function headed(frame: Frame, reading: Reading, suggested: boolean): Frame {
  const { header, body } = frame;
  const has = header !== undefined || suggested;
  const wanted = reading.decide('headings', () => (has ? 'yes' : 'no')) === 'yes';
  if (!wanted) return { ...frame, header: undefined };
  return suggested || !header ? { ...frame, header: body[0], body: body.slice(1) } : frame;
}

/** Each column's heading or, failing that, its number. No two are alike. */
export function columnNames({ header = [], body }: Frame): string[] {
  const width = widthOf(body);
  // R prints no heading over its row names.
  const cornerless = header.length === width - 1 && hasRowNumbers(body);
  const names = offsets(width).map((at) => String(header[at - Number(cornerless)] ?? at + 1));
  return names.map((name, at) => (names.indexOf(name) < at ? `${name} (${at + 1})` : name));
}
