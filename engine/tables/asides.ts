/** Scratch work beside a table: cells beyond an empty column, under no heading of the table's. */
import { isNumber, isText, quoted, trimRow, widthOf, type Row } from './cells';
import type { Reading } from './choices';

/** A title may reach across the gap, so only rows with figures say where it is. */
function gapsIn(rows: readonly Row[]): number[] {
  const used = new Uint8Array(widthOf(rows));
  for (const row of rows) {
    if (row.some(isNumber)) row.forEach((cell, at) => cell !== null && (used[at] = 1));
  }
  const last = used.lastIndexOf(1);
  return [...used.keys()].filter((at) => at < last && !used[at] && used[at - 1]);
}

function isAside(rows: readonly Row[], gap: number): boolean {
  const left = (row: Row) => trimRow(row.slice(0, gap));
  const right = (row: Row) => row.slice(gap);
  const figured = rows.filter((row) => left(row).some(isNumber));
  const beside = figured.filter((row) => row.length > gap);
  const start = rows.findIndex((row) => row === figured[0]);
  const headings = rows.slice(Math.max(0, start - 1), start + 1).filter((row) => left(row).length);
  // An empty column with a heading is part of the table.
  if (figured.length < 2 || headings.some((row) => (row[gap] ?? null) !== null)) return false;

  const isHeaded = (at: number) =>
    headings.some((row) => row !== figured[0] && isText(row[at])) &&
    beside.some((row) => isNumber(row[at]));
  const heads = (row: Row) => right(row).filter(isNumber).length > 1;
  if (headings.some((row) => row.some((_, at) => at > gap && isHeaded(at)))) return false;
  if (heads(figured[0] ?? []) && beside.length * 2 > figured.length) return false;
  const captioned = beside.every((row) => isText(right(row).find((cell) => cell !== null)));
  const underNothing = headings.every((row) => row.length <= gap);
  return beside.length * 2 <= figured.length || underNothing || (captioned && gap > 2);
}

export function withoutAsides(rows: readonly Row[], reading: Reading): readonly Row[] {
  const gap = gapsIn(rows)
    .slice(0, 5)
    .find((at) => isAside(rows, at));
  if (gap === undefined) return rows;
  const cells = rows.flatMap((row) => row.slice(gap).filter((cell) => cell !== null));
  reading.note(`Cells beside the table were left out: ${quoted(cells)}.`);
  return rows.map((row) => trimRow(row.slice(0, gap))).filter((row) => row.length > 0);
}
