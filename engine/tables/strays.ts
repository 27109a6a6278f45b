/** Columns that stand beside a two-way table and are no part of it. */
import { refuse } from '../text/input-error';
import {
  columnAt,
  endsInSum,
  hasDigits,
  isFilled,
  isNumber,
  isText,
  offsets,
  plainWords,
  quoted,
  shapeOf,
  trimRow,
  widthOf,
} from './cells';
import type { Cell } from './cells';
import type { Reading } from './choices';
import type { Labelled } from './labelled';
import { TOTAL } from './totals';

const PREMIUM = /prem(ium)?s?\b|pramie|^(g?e|[gn]?w|ne)p$|exposure/;
export const isPremium = (heading: Cell | undefined): boolean =>
  isText(heading) && (PREMIUM.test(plainWords(heading)) || PREMIUM.test(heading.toLowerCase()));

const NOT_DATA = new RegExp(`${TOTAL.source}|^(remarks?|notes?|comments?|mean|average)$`, 'i');
/** The last age, where it has no number. */
const FINAL =
  /\b(ult|ultimate|ultimo|final|later|thereafter|over|more|inf|infinity|closed|settled)\b|[+∞>]/i;

const COUNTING = `one two three four five six seven eight nine ten eleven twelve thirteen fourteen
  fifteen sixteen seventeen eighteen nineteen twenty`.split(/\s+/);

/** The ages of a published table: "At end of year" is 0, and "Two years later" is 2. */
export function ageInWords(heading: Cell | undefined): number | undefined {
  const words = plainWords(heading).replace(/^\W+/, '');
  if (/\b(at (the )?end|end of|year[- ]end|initial|original)/.test(words) && !hasDigits(words))
    return 0;
  const [, count = ''] =
    /(\w+) years? (later|on|after)\b|^after (\w+) years?/.exec(words)?.filter(Boolean) ?? [];
  return COUNTING.indexOf(count) + 1 || Number(count) || undefined;
}

export function withoutColumn(table: Labelled, at: number): Labelled {
  const rows = table.rows.map((row) => trimRow(row.toSpliced(at, 1)));
  return { ...table, rows, across: table.across?.toSpliced(at, 1) };
}

/** Among columns headed by ages or years, one headed in another way is something else. */
function straysIn({ across = [], rows }: Labelled, triangular: boolean): number[] {
  const width = widthOf(rows);
  const looksLikeAge = (cell: Cell) =>
    (hasDigits(cell) || ageInWords(cell) !== undefined) && !NOT_DATA.test(String(cell));
  const ages = across.filter(looksLikeAge);
  const byAge = ages.length > 1 && ages.length * 2 >= across.length;
  const isUsual = (cell: Cell) =>
    ageInWords(cell) !== undefined ||
    ages.filter((age) => shapeOf(age) === shapeOf(cell)).length > 1;

  /** Only the years that have reached the last age before it have a figure in it. */
  function continues(at: number): boolean {
    const before = across.findLastIndex((cell, place) => place < at && looksLikeAge(cell));
    const filled = rows.filter((row) => isFilled(row[at]));
    const follows = filled.every((row) => isNumber(row[at]) && isFilled(row[before]));
    return follows && filled.length > 0 && (filled.length < rows.length || !triangular);
  }

  function isStray(at: number): boolean {
    const heading = across[at] ?? null;
    // The only figure of the latest year is its first age, however that is headed.
    const isLone = (row: (typeof rows)[number]) => isNumber(row[0]) && !row.slice(1).some(isFilled);
    if (at === 0 && rows.some(isLone) && !NOT_DATA.test(String(heading))) return false;
    if (isText(heading)) {
      if (triangular && isPremium(heading)) return false;
      if (NOT_DATA.test(heading)) return true;
      if (!byAge || (looksLikeAge(heading) && isUsual(heading))) return false;
      if (hasDigits(heading))
        return triangular && at > 0 && !continues(at) && rows.some((row) => isFilled(row[at]));
      return !(triangular && FINAL.test(heading) && continues(at));
    }
    if (heading !== null) return false;
    const sums =
      at === width - 1 &&
      at > 1 &&
      rows.length > 2 &&
      rows.every((row) => row.length === width && endsInSum(width, (column) => row[column]));
    return sums || (byAge && !columnAt(rows, at).some(isNumber));
  }

  return offsets(Math.max(width, across.length)).filter(isStray);
}

export function withoutStrayColumns(
  table: Labelled,
  triangular: boolean,
  reading: Reading,
): Labelled {
  const { across = [], rows } = table;
  const strays = reading.options.totals === 'keep' ? [] : straysIn(table, triangular);
  const names = strays
    .filter((at) => columnAt(rows, at).some((cell) => cell !== null))
    .map((at) => across[at] ?? at + 1);
  if (names.length > 0) reading.note(`Left out, as no part of the table: ${quoted(names)}.`);
  const trimmed = strays.reduceRight(withoutColumn, table);

  const headings = trimmed.across?.length ?? 0;
  const wide = headings > 1 && trimmed.rows.find((row) => row.length > headings);
  if (wide) {
    refuse(
      '',
      `The row “${wide.join(', ')}” has more cells than the heading. Check it for commas inside numbers, a figure beside the table, or headings that have run together.`,
    );
  }
  return trimmed;
}
