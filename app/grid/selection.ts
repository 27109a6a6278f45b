/** A grid's selection, and what each key does to it. */
import { shownColumns, shownRows } from '../../engine/inputs/grid-model';
import type { GridModel, Position } from '../../engine/inputs/grid-model';

export interface Selection {
  /** The cell that takes typing. */
  readonly active: Position;
  /** The opposite corner of the range. */
  readonly far: Position;
  /** The column in which a run of Tabs began, to which Enter returns. */
  readonly tabStart?: number;
}

export interface Bounds {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export const single = (position: Position): Selection => ({ active: position, far: position });

export function boundsOf({ active, far }: Selection): Bounds {
  return {
    top: Math.min(active.row, far.row),
    bottom: Math.max(active.row, far.row),
    left: Math.min(active.column, far.column),
    right: Math.max(active.column, far.column),
  };
}

export const isWithin = (
  { row, column }: Position,
  { top, bottom, left, right }: Bounds,
): boolean => row >= top && row <= bottom && column >= left && column <= right;

export function rowsIn({ top, bottom, left, right }: Bounds): Position[][] {
  return Array.from({ length: bottom - top + 1 }, (_, down) =>
    Array.from({ length: right - left + 1 }, (_, across) => ({
      row: top + down,
      column: left + across,
    })),
  );
}

/** The nearest cell that can be edited. */
export function clamp(grid: GridModel, position: Position): Position {
  const row = Math.max(-1, Math.min(position.row, shownRows(grid) - 1));
  const column = Math.max(-1, Math.min(position.column, shownColumns(grid) - 1));
  if (grid.pathAt({ row, column })) return { row, column };
  return { row: Math.max(row, 0), column: Math.max(column, 0) };
}

export interface Keystroke {
  readonly key: string;
  readonly shift: boolean;
  /** Control, or Command on a Mac. */
  readonly jump: boolean;
}

const PAGE = 10;
const ARROWS: Readonly<Record<string, readonly [rows: number, columns: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE, 0],
  PageDown: [PAGE, 0],
};

/** The selection after a key, or undefined if the key is not the grid's to take. */
export function afterKey(
  grid: GridModel,
  selection: Selection,
  stroke: Keystroke,
): Selection | undefined {
  const { key, shift, jump } = stroke;
  const { active, tabStart } = selection;
  const end = { row: Math.max(0, grid.rows - 1), column: Math.max(0, grid.columns - 1) };
  if (key === 'Tab') return afterTab(grid, selection, shift);
  if (key === 'Enter') {
    return single(
      clamp(grid, { row: active.row + (shift ? -1 : 1), column: tabStart ?? active.column }),
    );
  }
  if (jump && key.toLowerCase() === 'a') return { active: { row: 0, column: 0 }, far: end };

  const from = shift ? selection.far : active;
  const target = destination(from, end, stroke);
  if (!target) return undefined;
  return shift ? { active, far: clamp(grid, target) } : single(clamp(grid, target));
}

function destination(
  from: Position,
  end: Position,
  { key, jump }: Keystroke,
): Position | undefined {
  if (key === 'Home') return { row: jump ? 0 : from.row, column: 0 };
  if (key === 'End') return { row: jump ? end.row : from.row, column: end.column };
  const [down, across] = ARROWS[key] ?? [];
  if (down === undefined || across === undefined) return undefined;
  const along = (at: number, move: number, last: number) => {
    if (move === 0) return at;
    if (jump) return move < 0 ? 0 : last;
    return Math.max(at + move, at > 0 ? 0 : -1);
  };
  return { row: along(from.row, down, end.row), column: along(from.column, across, end.column) };
}

/** Tab runs along the rows, and leaves the grid at either end. */
function afterTab(
  grid: GridModel,
  { active, tabStart }: Selection,
  backwards: boolean,
): Selection | undefined {
  const { row, column } = active;
  const last = shownColumns(grid) - 1;
  if (backwards) {
    if (column > 0) return single({ row, column: column - 1 });
    return row > 0 ? single({ row: row - 1, column: last }) : undefined;
  }
  if (column < last)
    return { ...single({ row, column: column + 1 }), tabStart: tabStart ?? column };
  return row < shownRows(grid) - 1 ? single({ row: row + 1, column: 0 }) : undefined;
}
