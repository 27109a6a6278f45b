/**
 * Cells far to the right of a sheet. The workbook reader makes room for every cell before them, so a
 * few thousand would fill the memory. They are counted first, and those with only a format go.
 */
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { parseCellRef } from 'hucre/xlsx';
import { refuse } from '../text/input-error';
import { MOST_CELLS } from './limits';
import { matchesIn } from './sheet-xml';

const FAR_CELL = /<c\s[^<>]*?\br=["']([A-Za-z]{2,}\d+)["'][^<>]*?(\/>|>\s*<\/c>|>)/g;
const EMPTY_CELL = /<(?:\w+:)?c\s[^<>]*?\br=[^<>]*?(?:\/>|>\s*<\/(?:\w+:)?c>)/g;

/** The workbook, in a form whose sheet at `path` can be read. */
export function withinReach(workbook: Uint8Array, path: string, xml: Uint8Array): Uint8Array {
  const filled = new Map<number, number>();
  const formatted = new Map<number, number>();
  let furthest = '';
  for (const [, reference = '', end] of matchesIn(xml, FAR_CELL)) {
    const { row, col } = parseCellRef(reference);
    const widths = end === '>' ? filled : formatted;
    widths.set(row, Math.max(col + 1, widths.get(row) ?? 0));
    if (end === '>') furthest = reference;
  }
  const cellsIn = (widths: Map<number, number>) =>
    [...widths.values()].reduce((sum, width) => sum + width, 0);
  if (cellsIn(filled) > MOST_CELLS) {
    refuse(
      '',
      `The sheet reaches to ${furthest}, which takes it past the limit of 6,000,000 cells. Clear the far columns, or copy the table to a new workbook.`,
    );
  }
  if (cellsIn(formatted) <= MOST_CELLS / 10) return workbook;
  const tidied = strToU8(strFromU8(xml).replace(EMPTY_CELL, ''));
  const others = unzipSync(workbook, { filter: ({ name }) => name !== path });
  return zipSync({ ...others, [path]: tidied }, { level: 0 });
}
