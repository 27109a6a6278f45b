/** Grouped claims: a count for each band of sizes, such as "1,000-2,500", "(0, 1e+03]" or "Over 10k". */
import { specAt } from '../inputs/spec';
import { refuse } from '../text/input-error';
import { readNumberText } from '../text/number-text';
import { columnAt, isNumber, isPeriod, isText, offsets, plainWords, quoted } from './cells';
import type { Cell } from './cells';
import type { Reading } from './choices';
import { amountsColumn } from './column';
import { columnNames, type Frame } from './frame';
import type { Changes, Target } from './target';

type Band = readonly [from: number, to: number];

const BELOW = /^(?:<=?|≤|under|below|up to|less than)\s*(.+)$/i;
const ABOVE =
  /^(?:>=?|≥|over|above|more than)\s*(.+)$|^(.+?)\s*(?:\+|[-–]|(?:and|or) (?:over|above|more))$/i;
const INTERVAL = /^[([]\s*(.+?)\s*(?:, |;|,(?!\d{3}\b)|,(?=[^,]*$))\s*(.+?)\s*[)\]]$/;
const RANGE = /^(.+?)\s*(?:[-–—]|\bto\b)\s*(.+)$/i;

function bandOf(label: Cell): Band | undefined {
  if (!isText(label)) return undefined;
  const numbersBy = (pattern: RegExp) =>
    (pattern.exec(label)?.slice(1).filter(Boolean) ?? []).map((part) => readNumberText(part));
  const [top] = numbersBy(BELOW);
  const [bottom] = numbersBy(ABOVE);
  if (top !== undefined) return [0, top];
  if (bottom !== undefined) return [bottom, Infinity];
  const [from, to] = numbersBy(INTERVAL.test(label) ? INTERVAL : RANGE);
  return from !== undefined && to !== undefined && from < to ? [from, to] : undefined;
}

const LOWER = /\b(from|lower|min(imum)?|left|over|above)\b/;
const UPPER = /\b(to|upper|max(imum)?|right)\b/;

/** Each row's band, and the columns that give them. */
export function bandsIn(frame: Frame): { bands: Band[]; columns: number[] } | undefined {
  const { body } = frame;
  const labels = columnAt(body, 0);
  if (body.length < 2 || body.length > 1000) return undefined;
  const bands = labels.map(bandOf);
  const areYears = labels.every(isPeriod) && bands.every((band) => band && band[1] - band[0] < 30);
  if (bands.every((band) => band !== undefined) && !areYears) return { bands, columns: [0] };

  const headings = columnNames(frame).map(plainWords);
  const columns = [LOWER, UPPER].map((side) => headings.findIndex((each) => side.test(each)));
  const [lower = -1, upper = -1] = columns;
  if (lower < 0 || upper < 0 || upper === lower || !body.every((row) => isNumber(row[lower])))
    return undefined;
  const topOf = (cell: Cell | undefined) => (isNumber(cell) ? cell : Infinity);
  return { bands: body.map((row) => [Number(row[lower]), topOf(row[upper])]), columns };
}

/** The path of the grouped claims that an input is, or is a part of. */
export function groupsAt({ form, path }: Target): string | undefined {
  const groups = path.replace(/\.(boundaries|counts)$/, '');
  return specAt(form, `${groups}.boundaries`) && groups;
}

export function intoGroups(frame: Frame, path: string, reading: Reading): Changes {
  const found = bandsIn(frame);
  if (!found)
    refuse('', 'Grouped claims need a band such as 1,000-2,500, and a count, on each row.');
  const names = columnNames(frame);
  const rest = offsets(names.length).filter((at) => !found.columns.includes(at));
  if (rest.length === 0) refuse('', 'The bands have no column of counts beside them.');
  const counted = rest.filter((at) => /number|count|freq|^n\b|^no\b/.test(plainWords(names[at])));
  const among = counted.length === 1 && !reading.options.column ? counted : rest;
  const { at: column } = amountsColumn(frame, among, reading);
  const rows = found.bands
    .map(([from, to], at) => ({ from, to, count: frame.body[at]?.[column] ?? null }))
    .sort((a, b) => a.from - b.from);
  rows.forEach(({ from }, at) => {
    const before = rows[at - 1]?.to ?? from;
    // Whole amounts are often banded as 0-1,000 and 1,001-2,500.
    if (from < before || from > before + 1)
      refuse('', `One band ends at ${before}, but the next starts at ${from}. They must meet.`);
  });
  const unread = rest.filter((at) => at !== column).map((at) => names[at] ?? '');
  if (unread.length > 0) reading.note(`Other columns were left out: ${quoted(unread)}.`);
  reading.notes.unshift(`Read ${rows.length} groups.`);
  const tops = rows.map(({ to }) => (Number.isFinite(to) ? to : 'Infinity'));
  return [
    [`${path}.boundaries`, [rows[0]?.from, ...tops]],
    [`${path}.counts`, rows.map(({ count }) => count)],
  ];
}
