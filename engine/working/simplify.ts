import { isLiteral, withChildren, type Expression } from './expression';

/** A formula without the idle 1s that putting θ = 1 into it leaves. */
export function withoutOnes(root: Expression): Expression {
  const node = withChildren(root, withoutOnes);
  if (node.kind !== 'operation' || node.operator === '+' || node.operator === '-') return node;
  const { operator, left, right } = node;
  if (isLiteral(right, 1)) return left;
  if (operator === '*' && isLiteral(left, 1)) return right;
  const minusOne = left.kind === 'negation' && isLiteral(left.operand, 1);
  return operator === '*' && minusOne ? { kind: 'negation', operand: right } : node;
}
