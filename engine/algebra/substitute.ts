import { operation, toExpression, withChildren } from '../expression/expression';
import type { Expression, Operand, Subscript, Variable } from '../expression/expression';

/** A formula with something else in place of a letter. */
export function substituted(operand: Operand, letter: Variable, by: Operand): Expression {
  const subscript = (each: Subscript): Subscript => {
    if (typeof each === 'number' || each.root !== letter) return each;
    if (typeof by !== 'number') throw new TypeError('Only a number can stand for a subscript');
    return each.sign * by + each.offset;
  };

  function visit(node: Expression): Expression {
    if (node.kind === 'reference') return { ...node, subscripts: node.subscripts.map(subscript) };
    if (node.kind !== 'variable') return withChildren(node, visit);
    if (node.root !== letter) return node;
    if (typeof by === 'number') return toExpression(subscript(node));
    if (node === letter) return by;
    return operation(node.sign > 0 ? '+' : '-', node.offset, by);
  }
  return visit(toExpression(operand));
}
