/** A two-way table, apart from the labels down its side and across its top. */
import { refuse } from '../text/input-error';
import {
  areNumberedPeriods,
  ascending,
  columnAt,
  countsUp,
  distinct,
  filledOn,
  hasDigits,
  hasRowNumbers,
  isNumber,
  isPeriod,
  isText,
  mostly,
  offsets,
  plainWords,
  trimRow,
  widthOf,
} from './cells';
import type { Cell, Row } from './cells';
import type { Reading } from './choices';
import type { Frame } from './frame';
import { CORNER } from './headings';

export interface Labelled {
  readonly rows: readonly Row[];
  readonly down?: Row;
  readonly across?: Row;
  /** The heading over the labels. */
  readonly corner?: Cell;
}

/** A further column of labels, such as the line of business. */
export interface Side {
  readonly heading: Cell;
  readonly labels: Row;
}

export interface Sided extends Labelled {
  readonly sides: readonly Side[];
  /** The row over the headings. */
  readonly upper?: Row;
}

const EXPOSED = 'polic(y ?holder|ie)s|members|lives|vehicles|cars|insureds|employees|people|units';
export const EXPOSURE = new RegExp(
  String.raw`exposure|weight|volume|\b((no\.?|number) (in \w+|of risks|insured)|group size|${EXPOSED}|payroll|premiums?)\b`,
);
export const isExposure = (name: Cell | undefined): boolean =>
  EXPOSURE.test(plainWords(name)) && !/\bper\b|\/|pure/.test(plainWords(name));

export const isClaims = (name: Cell | undefined): boolean =>
  /\b(claims?|loss(es)?|amounts?|ratios?|average)\b/.test(plainWords(name));

function hasRowLabels({ header, body }: Frame, bare: boolean): boolean {
  const side = columnAt(body, 0);
  const [corner] = header ?? [];
  if (widthOf(body) < 2) return false;
  if (mostly(side, isText) || areNumberedPeriods(side)) return true;
  const numbered = side.every(isNumber) && countsUp(ascending(side));
  if (header === undefined) return bare && side.length > 2 && numbered;
  if (corner === null || header.length < widthOf(body)) return true;
  return isText(corner) && (CORNER.test(plainWords(corner)) || header.some(isNumber) || numbered);
}

/** A row's number, or its line of business, may stand before its year. */
function labelColumnsIn({ header, body }: Frame): number {
  const isLabel = (at: number) => {
    const cells = columnAt(body, at);
    return (
      mostly(cells, (cell) => isText(cell) && (/\p{L}{2}/u.test(cell) || isPeriod(cell))) ||
      (!hasDigits(header?.[at]) && areNumberedPeriods(header ? distinct(cells) : cells))
    );
  };
  const startsDated = mostly(columnAt(body, 0), isPeriod);
  const further = offsets(Math.min(3, widthOf(body) - 1)).findIndex(
    (at) => at > 0 && (!isLabel(at) || (startsDated && mostly(columnAt(body, at), isNumber))),
  );
  return further < 0 ? Math.max(1, Math.min(3, widthOf(body) - 1)) : further;
}

/** The frame's headings are settled. With `bare`, a run such as 0, 1, 2 down its side is labels. */
export function labelledTable(frame: Frame, bare: boolean, reading: Reading): Sided {
  const { header, body } = frame;
  const labelled =
    reading.decide('labels', () => (hasRowLabels(frame, bare) ? 'yes' : 'no')) === 'yes';
  // R prints no heading over its row names.
  const cornered =
    header?.[0] === null || (CORNER.test(plainWords(header?.[0])) && !hasRowNumbers(body));
  const cornerless = labelled && header?.length === widthOf(body) - 1 && !cornered;
  const top = header && cornerless ? [null, ...header] : header;
  const skipped = labelled ? labelColumnsIn({ ...frame, header: top }) : 0;
  const sides = offsets(skipped).map((at) => ({
    heading: top?.[at] ?? null,
    labels: skipped > 1 ? filledOn(columnAt(body, at)) : columnAt(body, at),
  }));
  const main =
    sides.find(({ labels }) => mostly(labels, isPeriod)) ??
    sides.findLast(({ labels }) => !labels.some((label) => isExposure(label) || isClaims(label))) ??
    sides.at(-1);
  return {
    rows: body.map((row) => row.slice(skipped)),
    down: main?.labels,
    across: top?.slice(skipped),
    upper: frame.upper?.slice(skipped),
    corner: main?.heading,
    sides: sides.filter((side) => side !== main && !countsUp(side.labels)),
  };
}

export const withRows = (table: Labelled, places: readonly number[]): Labelled => ({
  ...table,
  rows: places.map((at) => table.rows[at] ?? []),
  down: table.down && places.map((at) => table.down?.[at] ?? null),
});

export const withColumns = (table: Labelled, places: readonly number[]): Labelled => ({
  ...table,
  rows: table.rows.map((row) => trimRow(places.map((at) => row[at] ?? null))),
  across: table.across && places.map((at) => table.across?.[at] ?? null),
});

export function transposed({ rows, down, across }: Labelled): Labelled {
  const columns = offsets(widthOf(rows)).map((at) => trimRow(columnAt(rows, at)));
  return { rows: columns, down: across?.slice(0, columns.length), across: down };
}

/** Swaps the rows and the columns, if the table seems to lie the other way. */
export function upright(table: Labelled, liesOtherWay: boolean, reading: Reading): Labelled {
  if (reading.decide('turned', () => (liesOtherWay ? 'yes' : 'no')) === 'no') return table;
  reading.note('The rows and columns were swapped.');
  return transposed(table);
}

export function requireDistinctLabels({ down = [] }: Labelled): void {
  const seen = new Set<Cell>();
  const twice = down.find((label) => label !== null && seen.size === seen.add(label).size);
  if (twice !== undefined) {
    refuse(
      '',
      `“${twice}” labels two rows. If the file holds two tables, choose the rows to read.`,
    );
  }
}
