/** A result as one formula in the unknown, with the steps between them written in. */
import { substituted } from '../../algebra/substitute';
import { lengthOf, members } from '../../expression/axis';
import {
  childrenOf,
  plus,
  sizeOf,
  times,
  Variable,
  withChildren,
} from '../../expression/expression';
import type { Expression, Quantity, Series } from '../../expression/expression';
import { symbolOf } from '../../expression/symbols';
import { inputsBehind, sourcesOf, type Source } from '../../working/sources';
import type { Step } from '../../working/step';

type Steps = ReadonlyMap<string, Step>;

/** The input at a path, if the formula rests on it. */
export function inputIn(node: Expression, path: string, steps: Steps): Source | undefined {
  return inputsBehind(sourcesOf(node), steps).find(
    ({ table, subscripts }) => table.path(subscripts) === path,
  );
}

function termByTerm({ operator, index, range, term }: Series): Expression {
  const terms = members(range).map((each) => substituted(term, index, each));
  return operator === '+' ? plus(...terms) : times(...terms);
}

export interface InTermsOf {
  readonly expression: Expression;
  readonly unknown: Variable;
}

/** Undefined where a routine stands between the unknown and the result, or it would have more than `largest` nodes. */
export function inTermsOf(
  path: string,
  result: Quantity,
  steps: Steps,
  largest: number,
): InTermsOf | undefined {
  const input = inputIn(result, path, steps);
  if (!input) return undefined;
  const unknown = new Variable(symbolOf(input.table, input.subscripts));
  let budget = 4 * largest;

  function written(node: Expression): Expression {
    if (budget-- < 0 || !inputIn(node, path, steps)) return node;
    if (node.kind === 'series' && lengthOf(node.range) < budget) return written(termByTerm(node));
    if (node.kind !== 'reference') return withChildren(node, written);
    const { table, subscripts } = node;
    if (!subscripts.every((each) => typeof each === 'number')) return node;
    if (table.identity.origin === 'input') return unknown;
    const step = steps.get(table.identity.id);
    const expression = step?.kind === 'formula' ? step.expressionAt(subscripts) : undefined;
    return expression ? written(expression) : node;
  }

  const mentionsUnknown = (node: Expression): boolean =>
    node === unknown || childrenOf(node).some(mentionsUnknown);
  const expression = written(result);
  const complete = mentionsUnknown(expression) && !inputIn(expression, path, steps);
  return complete && sizeOf(expression) <= largest ? { expression, unknown } : undefined;
}
