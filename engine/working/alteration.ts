/** How marking changes a step's formulas. */
import { toExpression, type Expression, type Operand } from '../expression/expression';
import type { Table } from '../expression/table';
import type { ListedMistake } from './mistake';

/**
 * Puts another value or expression in place of a cell's own, named by its dotted path. The method
 * then runs on from there, branches and optimisers included: this is how work is marked.
 */
export type Rewrite = (path: string, expression: Expression, table: Table) => Operand | undefined;

export interface Alteration {
  readonly rewrite?: Rewrite;
  /** The key of a named mistake to make. */
  readonly commit?: string;
  /** Values that the question gives for steps, by their cells' paths. They stand in place of the working. */
  readonly given?: Readonly<Record<string, number>>;
}

/** The mistake is made first, and the rewrite is applied to what that gives. */
export function alterationOf(
  table: Table,
  mistakes: readonly ListedMistake[],
  { rewrite, commit, given = {} }: Alteration,
) {
  const mistake = mistakes.find(({ key, step }) => key === commit && step === table.identity.id);
  return (subscripts: readonly number[], right: Expression): Expression => {
    const [i = NaN, j = NaN] = subscripts;
    const path = table.path(subscripts);
    const stated = Object.hasOwn(given, path) ? given[path] : undefined;
    const written = toExpression(stated ?? mistake?.is({ i, j, right }) ?? right);
    return toExpression(rewrite?.(path, written, table) ?? written);
  };
}
