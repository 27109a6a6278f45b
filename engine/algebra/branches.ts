/** Formulas that change at a point: choices, minima and maxima. */
import { branchShown } from '../expression/choice';
import { evaluate } from '../expression/evaluate';
import { isClosed, withChildren, type Expression, type Variable } from '../expression/expression';

/** The two sides that a choice, a minimum or a maximum compares. */
export function sidesOf(node: Expression): readonly Expression[] {
  if (node.kind === 'choice') return [node.left, node.right];
  return node.kind === 'call' && (node.name === 'min' || node.name === 'max') ? node.operands : [];
}

/** The formula that holds around one value of x, with no choice, minimum or maximum left in it. */
export function branchAt(node: Expression, x: Variable, value: number): Expression {
  const at = new Map([[x, value]]);
  const sides = sidesOf(node);
  if (sides.length === 0 || !sides.every((side) => isClosed(side, at)))
    return withChildren(node, (child) => branchAt(child, x, value));
  const chosen =
    node.kind === 'choice'
      ? branchShown(node, at)
      : sides.find((side) => evaluate(side, {}, at) === evaluate(node, {}, at));
  return chosen ? branchAt(chosen, x, value) : node;
}
