/** Reading and writing blocks of a grid's cells. */
import type { GridModel, Position } from '../../engine/inputs/grid-model';
import { textOf, valueAt, withValues } from '../../engine/inputs/raw';
import type { RawInputs } from '../../engine/inputs/spec';
import { rowsIn, type Bounds } from './selection';

/** What to store for typed text: a plain number as a number, and all else exactly as typed. */
export function stored(text: string): string | number | null {
  if (text === '') return null;
  const value = Number(text);
  return Number.isFinite(value) && String(value) === text ? value : text;
}

const isLabel = ({ row, column }: Position): boolean => row < 0 || column < 0;

export function rawAt(grid: GridModel, inputs: RawInputs, position: Position): unknown {
  const path = grid.pathAt(position);
  return path ? valueAt(inputs, path) : undefined;
}

export type Entry = readonly [Position, string | number | null];

export function withCells(
  grid: GridModel,
  inputs: RawInputs,
  entries: readonly Entry[],
): RawInputs {
  const changes = entries.flatMap(([position, value]) => {
    const path = grid.pathAt(position);
    if (!path || (value === null && valueAt(inputs, path) === undefined)) return [];
    return [
      [
        path,
        isLabel(position) ? String(value ?? '') : typeof value === 'string' ? stored(value) : value,
      ] as const,
    ];
  });
  return withValues(inputs, changes);
}

/** A spreadsheet would run a cell that starts like a formula, so text that does is marked as text. */
function forSpreadsheet(text: string): string {
  const safe = /^[=@]|^[+-].*[a-df-z]/i.test(text) ? `'${text}` : text;
  return /[\t\n"]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

export function copyText(grid: GridModel, inputs: RawInputs, bounds: Bounds): string {
  const textAt = (position: Position) => forSpreadsheet(textOf(rawAt(grid, inputs, position)));
  return rowsIn(bounds)
    .map((row) => row.map(textAt).join('\t'))
    .join('\n');
}

/** Where pasted cells land. One cell fills the whole selection, as in a spreadsheet. */
export function placed(
  grid: GridModel,
  block: readonly (readonly Entry[1][])[],
  bounds: Bounds,
): Entry[] {
  const [first = []] = block;
  if (block.length === 1 && first.length === 1) {
    return rowsIn(bounds).flatMap((row) =>
      row.map((position): Entry => [position, first[0] ?? null]),
    );
  }
  // A row of values pasted into a single column runs down it.
  const isList = grid.columns === 1 && !grid.grows.column && bounds.left === 0;
  const rows = isList && block.length === 1 ? first.map((cell) => [cell]) : block;
  return rows.flatMap((row, down) =>
    row.map((cell, across): Entry => [
      { row: bounds.top + down, column: bounds.left + across },
      cell,
    ]),
  );
}

export const fits = (grid: GridModel, { row, column }: Position): boolean =>
  (grid.grows.row || row < grid.rows) && (grid.grows.column || column < grid.columns);
