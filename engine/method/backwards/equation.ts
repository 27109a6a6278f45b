/** A result as one formula in the unknown, with the steps between them written in. */
import { childrenOf, sizeOf, Variable, withChildren } from '../../expression/expression';
import type { Expression, Quantity } from '../../expression/expression';
import { symbolOf } from '../../expression/symbols';
import { inputsBehind, sourcesOf, type Source } from '../../working/sources';
import type { Step } from '../../working/step';

/** A larger formula would be harder to read than the steps themselves. */
const LARGEST = 70;

type Steps = ReadonlyMap<string, Step>;

/** The input at a path, if the formula rests on it. */
export function inputIn(node: Expression, path: string, steps: Steps): Source | undefined {
  return inputsBehind(sourcesOf(node), steps).find(
    ({ table, subscripts }) => table.path(subscripts) === path,
  );
}

/** Undefined where a routine or a long sum stands between the unknown and the result. */
export function inTermsOf(path: string, result: Quantity, steps: Steps): Expression | undefined {
  const input = inputIn(result, path, steps);
  if (!input) return undefined;
  const unknown = new Variable(symbolOf(input.table, input.subscripts));
  let budget = 4 * LARGEST;

  function written(node: Expression): Expression {
    if (budget-- < 0 || !inputIn(node, path, steps)) return node;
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
  return complete && sizeOf(expression) <= LARGEST ? expression : undefined;
}
