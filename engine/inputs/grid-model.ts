import type { RawInputs } from './spec';

export type Side = 'row' | 'column';

/** Row −1 holds the column labels, and column −1 the row labels. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

/** How a grid's cells map onto a problem's inputs. */
export interface GridModel {
  readonly label: string;
  readonly rows: number;
  readonly columns: number;
  readonly corner: string;
  /** A side that can grow shows one spare line to type in, and can be inserted into. */
  readonly grows: Readonly<Record<Side, boolean>>;
  /** What a label shows until the user types another. */
  readonly heading: (side: Side, offset: number) => string;
  /** The dotted path that a cell edits; undefined for a label that cannot be changed. */
  readonly pathAt: (position: Position) => string | undefined;
  /** The cells below the latest diagonal are shaded, so that a triangle looks like one. */
  readonly triangular?: boolean;
  /** Whether a column holds dates, whose digits are not grouped. */
  readonly ungrouped?: (column: number) => boolean;
  /** Removes and inserts lines, here and in every input that runs along the same side. */
  readonly splice?: (
    inputs: RawInputs,
    side: Side,
    at: number,
    remove: number,
    insert: number,
  ) => RawInputs;
}

export const shownRows = (grid: GridModel): number => grid.rows + Number(grid.grows.row);

export const shownColumns = (grid: GridModel): number => grid.columns + Number(grid.grows.column);
