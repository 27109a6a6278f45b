/** The sheets of an Excel file, as rows of numbers and text. */
import { unzipSync } from 'fflate';
import type { CellValue } from 'hucre';
import { readXlsx, streamXlsxRows } from 'hucre/xlsx';
import { InputError, refuse } from '../text/input-error';
import { withinReach } from './far-cells';
import { requireRoomFor } from './limits';
import type { Written, WrittenSheet } from './sheet';
import { partOf, sheetPath } from './sheet-xml';
import { uncalculatedCells } from './uncalculated';

const LARGEST_UNPACKED = 100 * 1024 * 1024;
const DAMAGED =
  'This is not a workbook that can be read. Open it in Excel, and save it as .xlsx or CSV.';
/** In the form of a spreadsheet's own errors, so that it is read as they are. */
const UNCALCULATED = '#UNCALCULATED!';
/** Deflate needs a few bytes even for nothing. */
const PACKED_NOTHING = 16;

/** From the zip file's directory, with nothing unpacked. The reader holds each part to its stated size. */
function requireUnpackable(bytes: Uint8Array): void {
  let unpacked = 0;
  unzipSync(bytes, {
    filter({ size, originalSize }) {
      if (originalSize === 0 && size > PACKED_NOTHING) refuse('', DAMAGED);
      unpacked += originalSize;
      return false;
    },
  });
  if (unpacked > LARGEST_UNPACKED) {
    refuse(
      '',
      'The workbook unpacks to more than 100 MB, which is the limit. Save the sheet as CSV.',
    );
  }
}

function written(value: CellValue): Written {
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? '#VALUE!' : value.toISOString().slice(0, 10);
  // A spreadsheet shows fifteen figures, so its 0.30000000000000004 is 0.3.
  if (typeof value === 'number') return Number(value.toPrecision(15));
  return String(value ?? '');
}

/** Writes a mark where a formula with no result would pass for a blank. */
function markUncalculated(rows: Written[][], xml: Uint8Array): void {
  for (const [at, column] of uncalculatedCells(xml)) {
    requireRoomFor(at, column);
    while (rows.length <= at) rows.push([]);
    const row = rows[at] ?? [];
    while (row.length <= column) row.push('');
    if (row[column] === '') row[column] = UNCALCULATED;
  }
}

/** A row at a time, since reading a sheet whole makes room for every cell up to its furthest. */
async function rowsOf(bytes: Uint8Array, sheet: string, before: number): Promise<Written[][]> {
  const rows: Written[][] = [];
  let cells = before;
  for await (const { index, values } of streamXlsxRows(bytes, { sheet })) {
    const length = values.findLastIndex((value) => value !== null) + 1;
    if (length === 0) continue;
    cells += length + index - rows.length;
    requireRoomFor(index, cells);
    while (rows.length < index) rows.push([]);
    rows.push(values.slice(0, length).map(written));
  }
  return rows;
}

async function visibleSheets(bytes: Uint8Array): Promise<WrittenSheet[]> {
  requireUnpackable(bytes);
  const positions = new Map<string, number>();
  await readXlsx(bytes, {
    sheets({ name, index, hidden, veryHidden }) {
      if (!hidden && !veryHidden) positions.set(name, index);
      return false;
    },
  });
  const sheets: WrittenSheet[] = [];
  let cells = 0;
  for (const [name, position] of positions) {
    const path = sheetPath(bytes, position);
    if (path.includes('chartsheets/')) continue;
    const xml = partOf(bytes, path);
    const rows = await rowsOf(withinReach(bytes, path, xml), name, cells);
    markUncalculated(rows, xml);
    cells = rows.reduce((sum, row) => sum + Math.max(1, row.length), cells);
    sheets.push({ name, rows });
  }
  return sheets;
}

export async function sheetsIn(bytes: Uint8Array): Promise<WrittenSheet[]> {
  try {
    return await visibleSheets(bytes);
  } catch (error) {
    if (error instanceof InputError) throw error;
    refuse('', DAMAGED);
  }
}
