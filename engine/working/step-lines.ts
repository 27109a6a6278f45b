import { isNumerical, toExpression, type Expression } from '../expression/expression';
import type { Notation } from '../expression/notation';
import { symbolicTex } from '../expression/print';
import { symbolOf } from '../expression/symbols';
import { algebraTex, type AlgebraLine } from './algebra-line';
import { writeLine, type Display } from './line';
import type { FormulaStep, RoutineStep, Step } from './step';
import type { Line } from './view';

/** A step's working. A table is written out for one cell; the rest open on demand. */
export function linesOf(step: Step, display: Display): Line[] {
  const authored = (line: AlgebraLine): Line => ({
    head: display.notation.symbol(algebraTex(line, display.digits, display.room)),
    stages: [],
  });
  if (step.kind === 'algebra') return step.lines.map(authored);
  if (step.kind === 'formula') {
    const line = lineOf(step, step.about.worked ?? cellWorthShowing(step), display);
    return line ? [line] : [];
  }
  const cell = step.table.axes.length === 0 ? [] : step.about.worked;
  const value = cell && lineOf(step, cell, display);
  return [authored(step.about.equation), ...(value ? [value] : [])];
}

export function lineOf(
  step: FormulaStep | RoutineStep,
  subscripts: readonly number[],
  display: Display,
): Line | undefined {
  const value = step.table.read(subscripts);
  if (Number.isNaN(value)) return undefined;
  const expression = step.kind === 'formula' ? step.expressionAt(subscripts) : toExpression(value);
  if (!expression) return undefined;
  const line = writeLine(step.table, subscripts, expression, display);
  const defining = definitionOf(step).map((stage) => display.notation.symbol(stage));
  return { ...line, stages: [...defining, ...line.stages] };
}

export const definitionOf = ({ about }: FormulaStep | RoutineStep): readonly string[] =>
  [about.definition || []].flat();

/** Lines for amsmath, each stage on a row of its own. */
export function alignedTex(lines: readonly Line[], environment = 'align*'): string {
  const rows = lines.map(({ head, stages }) =>
    stages.length > 0 ? `${head} &= ${stages.join(' \\\\\n  &= ')}` : `&${head}`,
  );
  return `\\begin{${environment}}\n  ${rows.join(' \\\\\n  ')}\n\\end{${environment}}`;
}

/** "C[1,2] = C[1,1] × f[1]", for the cell that is written out. Empty for a bare number. */
export function formulaInSymbols(step: FormulaStep, notation: Notation): string {
  const subscripts = step.about.worked ?? cellWorthShowing(step);
  const expression = step.expressionAt(subscripts);
  if (!expression || expression.kind === 'literal') return '';
  const head = notation.symbol(symbolOf(step.table, subscripts));
  return `${head} = ${symbolicTex(expression, notation)}`;
}

/** Whether a step's value came from a numerical routine, so that no calculator line leads to it. */
export function isFoundNumerically(step: Step): boolean {
  if (step.kind !== 'formula') return step.kind === 'routine' && step.about.numerical !== false;
  const expression = workedExpression(step);
  return expression !== undefined && isNumerical(expression);
}

export const workedExpression = (step: FormulaStep): Expression | undefined =>
  step.expressionAt(step.about.worked ?? cellWorthShowing(step));

const isCopied = (node?: Expression): boolean =>
  !node || node.kind === 'reference' || node.kind === 'literal';

/** The first cell whose arithmetic gives something other than 0; failing that, the first. */
export function cellWorthShowing(
  { table, expressionAt }: FormulaStep,
  among?: readonly number[],
): number[] {
  let first: number | undefined;
  for (const slot of among ?? table.values.keys()) {
    const value = table.values[slot] ?? NaN;
    if (Number.isNaN(value)) continue;
    first ??= slot;
    if (value !== 0 && !isCopied(expressionAt(table.subscriptsAt(slot))))
      return table.subscriptsAt(slot);
  }
  return table.subscriptsAt(first ?? 0);
}
