/** Formulas that differ from one range to another. */
import { evaluate, holds, type Bindings } from './evaluate';
import { isClosed, toExpression, withChildren } from './expression';
import type { Choice, Expression, Operand, Relation } from './expression';

export type Condition = readonly [left: Operand, relation: Relation, right: Operand];

/** A branch is built only if it may be needed. */
type Branch = Operand | (() => Operand);

const built = (branch: Branch): Expression =>
  toExpression(typeof branch === 'function' ? branch() : branch);

function choose([a, relation, b]: Condition, then: Branch, otherwise: Branch, rare: boolean) {
  const left = toExpression(a);
  const right = toExpression(b);
  if (isClosed(left) && isClosed(right)) {
    return built(holds(evaluate(left), relation, evaluate(right)) ? then : otherwise);
  }
  const branches = { then: built(then), otherwise: built(otherwise) };
  return { kind: 'choice', left, relation, right, ...branches, rare } satisfies Choice;
}

/** One formula or another. Where the condition has only numbers in it, it is settled at once. */
export const either = (condition: Condition, then: Branch, otherwise: Branch): Expression =>
  choose(condition, then, otherwise, false);

/** The same for an exception, such as α = 1, which the formula in general form leaves unsaid. */
export const unless = (condition: Condition, exception: Branch, usual: Branch): Expression =>
  choose(condition, exception, usual, true);

/** The one branch that a reader is shown; undefined where both are, with their condition. */
export function branchShown(
  { left, relation, right, then, otherwise, rare }: Choice,
  bindings: Bindings = new Map(),
): Expression | undefined {
  if (!isClosed(left, bindings) || !isClosed(right, bindings)) return rare ? otherwise : undefined;
  const met = holds(evaluate(left, {}, bindings), relation, evaluate(right, {}, bindings));
  return met ? then : otherwise;
}

/** A formula without its exceptions. */
export function usually(operand: Operand): Expression {
  const node = toExpression(operand);
  return node.kind === 'choice' && node.rare
    ? usually(node.otherwise)
    : withChildren(node, usually);
}
