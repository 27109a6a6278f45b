import { isLiteral, operation, toExpression, withChildren } from '../expression/expression';
import type { Expression, Operand, Operation } from '../expression/expression';

/** A formula without the idle 1s and 0s that putting θ = 1 or μ = 0 into it leaves. */
export function simplified(root: Operand): Expression {
  const node = withChildren(toExpression(root), simplified);
  if (node.kind !== 'operation') return node;
  if (node.operator === '+' || node.operator === '-') return withoutZero(node);
  if (isSquaredRoot(node) && node.left.kind === 'call') return node.left.operands[0] ?? node;
  if (isLiteral(node.right, 1)) return node.left;
  if (node.operator === '*') return withoutUnitFactor(node);
  return node.operator === '/' ? withoutReciprocal(node) : node;
}

const isSquaredRoot = ({ operator, left, right }: Operation): boolean =>
  operator === '^' && isLiteral(right, 2) && left.kind === 'call' && left.name === 'sqrt';

function withoutZero(node: Operation): Expression {
  const { operator, left, right } = node;
  if (isLiteral(right, 0)) return left;
  if (!isLiteral(left, 0)) return node;
  return operator === '+' ? right : { kind: 'negation', operand: right };
}

function withoutUnitFactor(node: Operation): Expression {
  const { left, right } = node;
  if (isLiteral(left, 1)) return right;
  const minusOne = left.kind === 'negation' && isLiteral(left.operand, 1);
  return minusOne ? { kind: 'negation', operand: right } : node;
}

/** 1 / (a / b) is b / a, and a / (1 / b) is a b. */
function withoutReciprocal(node: Operation): Expression {
  const { left, right } = node;
  if (right.kind !== 'operation' || right.operator !== '/') return node;
  if (isLiteral(left, 1)) return simplified(operation('/', right.right, right.left));
  return isLiteral(right.left, 1) ? operation('*', right.right, left) : node;
}
