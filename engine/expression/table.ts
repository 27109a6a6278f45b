import { labelOf, members, type Axis } from './axis';
import type { Quantity, Reference, Subscript } from './expression';

export interface Identity {
  readonly origin: 'input' | 'step';
  /** A step's id, or an input's dotted path. */
  readonly id: string;
  readonly title: string;
  /** What one of its numbers is called on its own. Each # is its place on an axis. */
  readonly name?: string;
  /** TeX, with one # for each subscript: `C_{#,#}`. */
  readonly symbol: string;
  /** What an input's symbol stands for, if its title does not say. Empty if the working does. */
  readonly meaning?: string;
  /** A number typed within a formula. It has no symbol, and algebra takes it as a constant. */
  readonly unnamed?: boolean;
  /** Its numbers are dates, written as 2024.5 and not 2,024.5. */
  readonly years?: boolean;
  /** The dotted path of a cell, for inputs that are not stored as plain nested lists. */
  readonly pathOf?: (offsets: readonly number[]) => string;
}

/** The numbers of one input or step. NaN marks a cell that has no number, as 0 never does. */
export class Table {
  readonly values: Float64Array;

  constructor(
    readonly identity: Identity,
    readonly axes: readonly Axis[],
    values?: Float64Array,
  ) {
    const size = axes.reduce((cells, axis) => cells * axis.count, 1);
    this.values = values ?? new Float64Array(size).fill(NaN);
  }

  /** Where a cell is kept in `values`; −1 if it lies outside the table. */
  slot(subscripts: readonly number[]): number {
    let slot = 0;
    let side = 0;
    for (const axis of this.axes) {
      const offset = (subscripts[side++] ?? NaN) - axis.first;
      if (!(offset >= 0 && offset < axis.count)) return -1;
      slot = slot * axis.count + offset;
    }
    return slot;
  }

  subscriptsAt(slot: number): number[] {
    const [rows, columns] = this.axes;
    if (!rows) return [];
    if (!columns) return [rows.first + slot];
    return [rows.first + Math.floor(slot / columns.count), columns.first + (slot % columns.count)];
  }

  read(subscripts: readonly number[]): number {
    return this.values[this.slot(subscripts)] ?? NaN;
  }

  /** How many cells have a number. */
  filledCount(): number {
    return this.values.filter((value) => !Number.isNaN(value)).length;
  }

  /** A cell's dotted path, counted from 0 as in problem files; the table's own with none given. */
  path(subscripts: readonly number[] = []): string {
    const offsets = subscripts.map((subscript, side) => subscript - (this.axes[side]?.first ?? 0));
    if (offsets.length > 0 && this.identity.pathOf) return this.identity.pathOf(offsets);
    return [this.identity.id, ...offsets].join('.');
  }

  /** Names a cell uniquely among all inputs and steps: `input:triangle.1.2`. */
  address(subscripts: readonly number[] = []): string {
    return `${this.identity.origin}:${this.path(subscripts)}`;
  }

  /** A cell's place in words: "accident year 2019, age 2". */
  place(subscripts: readonly number[]): string {
    return this.axes
      .slice(0, subscripts.length)
      .map((axis, side) => `${axis.title.toLowerCase()} ${labelOf(axis, subscripts[side] ?? 0)}`)
      .join(', ');
  }

  quantity(...subscripts: number[]): Quantity {
    return { kind: 'reference', table: this, subscripts, value: this.read(subscripts) };
  }
}

export class List extends Table {
  constructor(
    identity: Identity,
    readonly axis: Axis,
    values?: Float64Array,
  ) {
    super(identity, [axis], values);
  }

  at(i: Subscript): Reference {
    return { kind: 'reference', table: this, subscripts: [i] };
  }

  value(i: number): number {
    return this.values[i - this.axis.first] ?? NaN;
  }

  has(i: number): boolean {
    return !Number.isNaN(this.value(i));
  }

  /** The subscripts that have a number. */
  filled(): number[] {
    return members(this.axis).filter((i) => this.has(i));
  }
}

export class Matrix extends Table {
  constructor(
    identity: Identity,
    readonly rows: Axis,
    readonly columns: Axis,
    values?: Float64Array,
  ) {
    super(identity, [rows, columns], values);
  }

  /** The same cells under another symbol, for an input whose meaning depends on a choice. */
  writtenAs(symbol: string, meaning: string): Matrix {
    return new Matrix({ ...this.identity, symbol, meaning }, this.rows, this.columns, this.values);
  }

  at(i: Subscript, j: Subscript): Reference {
    return { kind: 'reference', table: this, subscripts: [i, j] };
  }

  value(i: number, j: number): number {
    const column = j - this.columns.first;
    if (column < 0 || column >= this.columns.count) return NaN;
    return this.values[(i - this.rows.first) * this.columns.count + column] ?? NaN;
  }

  has(i: number, j: number): boolean {
    return !Number.isNaN(this.value(i, j));
  }

  /** The columns in which row i has a number. */
  filledInRow(i: number): number[] {
    return members(this.columns).filter((j) => this.has(i, j));
  }

  /** Every cell that has a number, row by row. */
  filledCells(): (readonly [i: number, j: number])[] {
    return members(this.rows).flatMap((i) => this.filledInRow(i).map((j) => [i, j] as const));
  }

  /** The rows in which column j has a number. */
  filledInColumn(j: number): number[] {
    return members(this.rows).filter((i) => this.has(i, j));
  }
}

/** The dotted path of the input that a quantity was read from. */
export const pathOf = (quantity: Quantity): string =>
  quantity.table.path(quantity.subscripts.map(Number));
