/** A plan: steps as plain data, which are written only if an answer rests on them. */
import { childrenOf } from '../../expression/expression';
import { Table } from '../../expression/table';
import { isNumerical, List, toExpression } from '../../working';
import type { AlgebraLine, Axis, Expression, Operand, Quantity, Work } from '../../working';
import { plainTex } from '../model/labels';
import { valueOf } from '../model/variable';

export interface Slip {
  /** With maths between dollar signs. */
  readonly message: string;
  readonly is: Operand;
}

/** What a rule gives. Without a title, it only restates the goal, and makes no step. */
export interface Working {
  readonly title?: string;
  /** With maths between dollar signs. */
  readonly why?: string;
  /** TeX for what it equals, before the formula. */
  readonly stages?: readonly string[];
  readonly is: Operand;
  /** Algebra that comes before it. */
  readonly lines?: readonly AlgebraLine[];
  readonly mistakes?: readonly Slip[];
  /** Steps that decided it, though its formula does not refer to them. */
  readonly from?: readonly Expression[];
  /** TeX for what a routine solved, if `is` is only the number that it found. */
  readonly solved?: string;
}

export interface Entry extends Omit<Working, 'is' | 'title'> {
  /** The start of its id. It holds no figure, so that it stays when a number is changed. */
  readonly stem: string;
  /** Entries are written in the order in which they were made. */
  readonly age: number;
  title: string;
  symbol: string;
  why?: string;
  stages?: readonly string[];
  lines?: readonly AlgebraLine[];
  from?: readonly Expression[];
  mistakes?: readonly Slip[];
  /** Formulas in letters that are shown before it. */
  uses: readonly Entry[];
  /** One for a number, and one a row for a column. None for a column that a routine filled. */
  readonly cells: readonly Expression[];
  /** A formula in letters has no table, and may have a tidier form. */
  readonly table?: Table;
  readonly tidied?: Expression;
  /** Its routine is one that a student can follow by hand. */
  readonly isByHand?: boolean;
  readonly loan?: Loan;
}

/** The working of a method that a line calls. */
interface Loan {
  readonly owner: string;
  /** Those that its results are in. */
  readonly tables: readonly Table[];
  /** Writes it, from the working's own steps, and gives the same tables as they were written. */
  readonly run: (work: Work, bound: (part: Expression) => Expression) => readonly Table[];
}

let clock = 0;

export const now = (): number => ++clock;

const entries = new WeakMap<Table, Entry>();

export const entryOf = (table: Table): Entry | undefined => entries.get(table);

export const entryBehind = (node: Expression): Entry | undefined =>
  node.kind === 'reference' && node.subscripts.length === 0 ? entries.get(node.table) : undefined;

interface Named {
  readonly stem: string;
  readonly symbol: string;
  readonly title: string;
}

const identityOf = ({ stem, symbol, title }: Named) =>
  ({ origin: 'step', id: stem, symbol, title }) as const;

/** A step with a number. */
export function figure(about: Named & Working, uses: readonly Entry[] = []): Quantity {
  const is = toExpression(about.is);
  const table = new Table(identityOf(about), [], Float64Array.of(valueOf(is)));
  const stated = [about.symbol, ...(about.stages ?? [])].join(' = ');
  const solved = about.solved ?? (isNumerical(is) ? `${stated} = ${plainTex(is)}` : undefined);
  entries.set(table, { ...about, age: now(), solved, uses, table, cells: [is] });
  return table.quantity();
}

/** A step with a row for each formula, or for each value that a routine found. */
export function column(
  about: Named & Omit<Working, 'is'> & Pick<Entry, 'isByHand'>,
  axis: Axis,
  rows: readonly Expression[] | Float64Array,
): List {
  const isFound = rows instanceof Float64Array;
  const table = new List(
    identityOf(about),
    axis,
    isFound ? rows : Float64Array.from(rows, valueOf),
  );
  entries.set(table, { ...about, age: now(), uses: [], table, cells: isFound ? [] : rows });
  return table;
}

/** Algebra with no value of its own. */
export const remark = (title: string, lines: readonly AlgebraLine[], why?: string): Entry => ({
  ...{ stem: 'algebra', symbol: '', title, why, lines },
  ...{ age: now(), uses: [], cells: [] },
});

export function borrowing(title: string, from: readonly Expression[], loan: Loan): Entry {
  const entry = { ...remark(title, []), stem: 'method', from, loan };
  for (const table of loan.tables) entries.set(table, entry);
  return entry;
}

/** The same number under another symbol. */
export function alias({ table, subscripts }: Quantity, symbol: string): Quantity {
  const renamed = new Table({ ...table.identity, symbol }, table.axes, table.values);
  const entry = entries.get(table);
  if (entry) entries.set(renamed, entry);
  return renamed.quantity(...subscripts.map(Number));
}

export const referencesIn = (node: Expression): Expression[] =>
  node.kind === 'reference' ? [node] : childrenOf(node).flatMap(referencesIn);
