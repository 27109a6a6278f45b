/** The sheets of an Excel file, as rows of numbers and text. */
import { unzipSync } from 'fflate';
import type { CellValue, Sheet } from 'hucre';
import { readXlsx, streamXlsxRows } from 'hucre/xlsx';
import { InputError, refuse } from '../../working/input-error';
import { requireRoomFor } from './limits';
import type { Written, WrittenSheet } from './sheet';
import { uncalculatedCells } from './uncalculated';

const LARGEST_UNPACKED = 100 * 1024 * 1024;
const LARGEST_READ_WHOLE = 8 * 1024 * 1024;
const DAMAGED =
  'This is not a workbook that can be read. Open it in Excel, and save it as .xlsx or CSV.';
/** In the form of a spreadsheet's own errors, so that it is read as they are. */
const UNCALCULATED = '#UNCALCULATED!';
/** Deflate needs a few bytes even for nothing. */
const PACKED_NOTHING = 16;

/** From the zip file's directory, with nothing unpacked. The reader holds each part to its stated size. */
function unpackedSize(bytes: Uint8Array): number {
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
  return unpacked;
}

function written(value: CellValue): Written {
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? '#VALUE!' : value.toISOString().slice(0, 10);
  // A spreadsheet shows fifteen figures, so its 0.30000000000000004 is 0.3.
  if (typeof value === 'number') return Number(value.toPrecision(15));
  return String(value ?? '');
}

/** Writes a mark where a formula with no result would pass for a blank. */
function markUncalculated(rows: Written[][], bytes: Uint8Array, position: number): void {
  if (!rows.some((row) => row.includes(''))) return;
  for (const [row, column] of uncalculatedCells(bytes, position)) {
    if (rows[row]?.[column] === '') rows[row][column] = UNCALCULATED;
  }
}

function rowsOf({ rows }: Sheet): Written[][] {
  requireRoomFor(rows.length, rows.length * (rows[0]?.length ?? 0));
  return rows.map((row) => row.map(written));
}

/** A row at a time. It takes far less memory, but reads the workbook's text again for each sheet. */
async function streamedRows(bytes: Uint8Array, sheet: string): Promise<Written[][]> {
  const rows: Written[][] = [];
  let cells = 0;
  for await (const { index, values } of streamXlsxRows(bytes, { sheet })) {
    cells += values.length;
    requireRoomFor(index, cells);
    while (rows.length < index) rows.push([]);
    rows.push(values.map(written));
  }
  return rows;
}

async function visibleSheets(bytes: Uint8Array): Promise<WrittenSheet[]> {
  const whole = unpackedSize(bytes) <= LARGEST_READ_WHOLE;
  const positions = new Map<string, number>();
  const workbook = await readXlsx(bytes, {
    sheets({ name, index, hidden, veryHidden }) {
      if (hidden || veryHidden) return false;
      positions.set(name, index);
      return whole;
    },
  });
  const sheets: WrittenSheet[] = [];
  for (const [name, position] of positions) {
    const sheet = workbook.sheets.find((each) => each.name === name);
    const rows = sheet ? rowsOf(sheet) : await streamedRows(bytes, name);
    markUncalculated(rows, bytes, position);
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
