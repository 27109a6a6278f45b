/** Origins whose year is in one column, and whose quarter or month is in the next. */
import { columnAt, filledOn, hasDigits, isPeriod, plainWords } from './cells';
import type { Frame } from './frame';

const PARTS = [
  [/\b(quarter|qtr|q)$/, 'Q'],
  [/\b(half|semester)$/, 'H'],
  [/\b(month|mth)$/, '-'],
] as const;

export function withJoinedPeriods(frame: Frame): Frame {
  // A heading with ages in it has not yet been told from the figures.
  const [header = [], ...body] = frame.header ? [frame.header, ...frame.body] : frame.body;
  const heading = plainWords(header[1]);
  const [, letter] = PARTS.find(([pattern]) => pattern.test(heading)) ?? [];
  // In a table of one row a cell, the second column may be the development.
  const isOrigin = hasDigits(header.at(-1)) || /accident|origin|underwriting/.test(heading);
  if (!letter || !isOrigin || /dev|lag/.test(heading)) return frame;
  const labels = filledOn(columnAt(body, 0)).map(
    (year, at) => `${year}${letter}${String(body[at]?.[1]).replace(/^[QHS]/i, '')}`,
  );
  if (!labels.every(isPeriod)) return frame;
  const top = header.toSpliced(1, 1);
  const rows = body.map((row, at) => [labels[at] ?? null, ...row.slice(2)]);
  return frame.header ? { ...frame, header: top, body: rows } : { ...frame, body: [top, ...rows] };
}
