/** What a list, or one side of a table, runs over: accident years, risks, claims. */
export interface Axis {
  readonly title: string;
  /** The letter that stands for a position along the axis. */
  readonly letter: string;
  /** The textbook's first subscript: 0 for accident years, 1 for claims. */
  readonly first: number;
  readonly count: number;
  /** The user's own names for the positions. */
  readonly labels?: readonly string[];
  /** Subscripts are the labels themselves, as in a differential's "Rural". */
  readonly named?: boolean;
}

/** The subscripts from `from` to `to` inclusive, or exactly those listed. */
export type Range = { readonly from: number; readonly to: number } | readonly number[];

/** An axis from 1, with a position for each label. */
export const labelledAxis = (title: string, letter: string, labels: readonly string[]) => ({
  title,
  letter,
  first: 1,
  count: labels.length,
  labels,
});

/** The same, with the labels themselves for subscripts. */
export const namedAxis = (title: string, letter: string, labels: readonly string[]) => ({
  ...labelledAxis(title, letter, labels),
  named: true,
});

export const last = (axis: Axis): number => axis.first + axis.count - 1;

export const whole = (axis: Axis): Range => ({ from: axis.first, to: last(axis) });

export function lengthOf(range: Range): number {
  return 'from' in range ? Math.max(0, range.to - range.from + 1) : range.length;
}

export function nth(range: Range, position: number): number {
  return 'from' in range ? range.from + position : (range[position] ?? NaN);
}

export function members(over: Range | Axis): number[] {
  const range = 'count' in over ? whole(over) : over;
  if (!('from' in range)) return [...range];
  // A plain loop is several times faster than `Array.from`, and every sum comes through here.
  const all: number[] = [];
  for (let subscript = range.from; subscript <= range.to; subscript++) all.push(subscript);
  return all;
}

export function labelOf(axis: Axis, subscript: number): string {
  return axis.labels?.[subscript - axis.first] || String(subscript);
}

export const sameAxis = (a: Axis, b: Axis): boolean =>
  a.title === b.title && a.first === b.first && a.count === b.count;
