import { evaluate } from '../expression/evaluate';
import { childrenOf, isClosed, type Expression } from '../expression/expression';
import { refuse } from '../text/input-error';
import { inputsBehind, sourcesOf, type Source } from './sources';
import type { Step } from './step';

/**
 * The last line of defence against NaN. Methods refuse the faults that they foresee in their own
 * words; this names the step and the likeliest input for the rest.
 */
export function refuseUndefined(
  { table, subscripts }: Source,
  expression: Expression,
  steps: ReadonlyMap<string, Step>,
): never {
  const divisor = zeroDivisorIn(expression);
  const inputs = inputsBehind(sourcesOf(divisor ?? expression), steps);
  const sizeOf = (input: Source) => Math.abs(input.table.read(input.subscripts)) || 0;
  const bySize = inputs.toSorted((a, b) => sizeOf(a) - sizeOf(b));
  const culprit = divisor ? bySize[0] : bySize.at(-1);

  const place = subscripts.length > 0 ? ` for ${table.place(subscripts)}` : '';
  const cause = divisor
    ? 'it divides by zero. Change the figures that make the divisor 0'
    : `${diverges(expression) ? 'its integral does not converge' : 'the result is undefined or too large'}. Check the size and sign of the figures`;
  refuse(
    culprit?.table.path(culprit.subscripts) ?? '',
    `“${table.identity.title}” cannot be calculated${place}: ${cause}.`,
  );
}

function diverges(node: Expression): boolean {
  if (!isClosed(node)) return false;
  return node.kind === 'integral' ? Number.isNaN(evaluate(node)) : childrenOf(node).some(diverges);
}

function zeroDivisorIn(node: Expression): Expression | undefined {
  if ('index' in node) return undefined;
  const divides = node.kind === 'operation' && node.operator === '/';
  if (divides && evaluate(node.right) === 0) return node.right;
  return childrenOf(node).map(zeroDivisorIn).find(Boolean);
}
