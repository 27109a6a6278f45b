import { isLiteral, operation, toExpression } from '../expression/expression';
import type { Expression, Operand } from '../expression/expression';
import { formula } from '../expression/formula';

interface Term {
  readonly negative: boolean;
  readonly body: Expression;
}

/**
 * The logarithm of a formula whose factors are all positive, expanded by the laws of logarithms.
 * A density is written once; its log-likelihood comes from here, and cannot underflow.
 */
export function logOf(product: Operand): Expression {
  const [first, ...rest] = termsOf(toExpression(product), false);
  if (!first) return formula`0`;
  return rest.reduce<Expression>(
    (start, term) => operation(term.negative ? '-' : '+', start, term.body),
    first.negative ? formula`-${first.body}` : first.body,
  );
}

function termsOf(node: Expression, negative: boolean): Term[] {
  if (isLiteral(node, 1)) return [];
  if (node.kind === 'choice') {
    return [
      { negative, body: { ...node, then: logOf(node.then), otherwise: logOf(node.otherwise) } },
    ];
  }
  if (node.kind === 'operation') {
    const { operator, left, right } = node;
    if (operator === '*') return [...termsOf(left, negative), ...termsOf(right, negative)];
    if (operator === '/') return [...termsOf(left, negative), ...termsOf(right, !negative)];
    if (operator === '^') {
      const power = signed(right, negative);
      return [{ negative: power.negative, body: formula`${power.body} * ln(${left})` }];
    }
  }
  if (node.kind === 'call' && node.operands[0]) {
    const [operand] = node.operands;
    if (node.name === 'exp') return [signed(operand, negative)];
    if (node.name === 'factorial') return [{ negative, body: formula`logGamma(${operand} + 1)` }];
    if (node.name === 'gamma') return [{ negative, body: formula`logGamma(${operand})` }];
  }
  return [{ negative, body: formula`ln(${node})` }];
}

/** Lifts a leading minus out of −a or −a / b. */
function signed(node: Expression, negative: boolean): Term {
  if (node.kind === 'negation') return { negative: !negative, body: node.operand };
  if (node.kind === 'operation' && (node.operator === '/' || node.operator === '*')) {
    const left = signed(node.left, negative);
    return { negative: left.negative, body: operation(node.operator, left.body, node.right) };
  }
  return { negative, body: node };
}
