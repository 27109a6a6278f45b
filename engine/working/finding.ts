/** What a problem can ask for. */
import type { Quantity } from '../expression/expression';
import { Table } from '../expression/table';
import type { Prose } from './prose';

interface Judgement<Value> {
  /** As a question, or as a label for a choice. */
  readonly name: string;
  readonly is: Value;
  /** What a student chooses among, where it is not yes or no. */
  readonly options?: readonly string[];
  /** Whether what was typed is right, where it may be put in many ways, as a formula may. */
  readonly judge?: (typed: string) => boolean | { readonly unreadable: string };
  /** The answer in a sentence, with no figure that might be taken for it. */
  readonly says: Prose;
  /** What it rests on: numbers, or the ids of steps of algebra. */
  readonly from: readonly (Quantity | Table | string | undefined)[];
}

/** A result that is a word, or yes or no. */
export type Verdict<Value extends string | boolean = string | boolean> = Judgement<Value> & {
  readonly kind: 'verdict';
};

export const verdict = <Value extends string | boolean>(
  about: Judgement<Value>,
): Verdict<Value> => ({
  kind: 'verdict',
  ...about,
});

/** One number, a whole table, or a verdict. */
export type Finding = Quantity | Table | Verdict;

export const isVerdict = (result: object): result is Verdict =>
  'kind' in result && result.kind === 'verdict';

export const isQuantity = (result: object): result is Quantity =>
  'table' in result && result.table instanceof Table;

export const addressOf = (number: Quantity | Table): string =>
  number instanceof Table ? number.address() : number.table.address(number.subscripts.map(Number));

/** Whether one finding is another, or a cell of it. */
export function isWithin(part: Finding, whole: Finding): boolean {
  if (isVerdict(part) || isVerdict(whole)) return part === whole;
  return `${addressOf(part)}.`.startsWith(`${addressOf(whole)}.`);
}

/** Those that have a number, up to some count. */
export function cellsIn(table: Table, most = Infinity): Quantity[] {
  const cells: Quantity[] = [];
  for (let slot = 0; slot < table.values.length && cells.length < most; slot++) {
    if (!Number.isNaN(table.values[slot])) cells.push(table.quantity(...table.subscriptsAt(slot)));
  }
  return cells;
}
