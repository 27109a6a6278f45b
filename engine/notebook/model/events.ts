/** An event is a formula that is 1 where it happens and otherwise 0, so its probability is a mean. */
import { isLiteral, operation, type Choice, type Relation } from '../../expression/expression';
import { toExpression, type Expression, type Operand } from '../../working';
import type { Sign } from '../syntax/tree';
import { ONE, ZERO } from './arithmetic';

export function choiceOf(
  [left, relation, right]: readonly [Operand, Relation, Operand],
  then: Operand,
  otherwise: Operand,
): Choice {
  return {
    kind: 'choice',
    left: toExpression(left),
    relation,
    right: toExpression(right),
    then: toExpression(then),
    otherwise: toExpression(otherwise),
    rare: false,
  };
}

export function comparison(left: Operand, sign: Sign, right: Operand): Choice {
  if (sign === '≠') return choiceOf([left, '=', right], ZERO, ONE);
  if (sign === '>') return choiceOf([right, '<', left], ONE, ZERO);
  return choiceOf(sign === '≥' ? [right, '≤', left] : [left, sign, right], ONE, ZERO);
}

export const both = (a: Expression, b: Expression): Expression => operation('*', a, b);

export const eitherOf = (...operands: Expression[]): Expression => ({
  kind: 'call',
  name: 'max',
  operands,
});

export const complementOf = (event: Expression): Expression => operation('-', 1, event);

export function isComparison(node: Expression): node is Choice {
  if (node.kind !== 'choice') return false;
  const gives = (then: number) => isLiteral(node.then, then) && isLiteral(node.otherwise, 1 - then);
  return gives(1) || (gives(0) && node.relation === '=');
}

export function isEvent(node: Expression): boolean {
  if (node.kind === 'call') return node.name === 'max' && node.operands.every(isEvent);
  if (node.kind !== 'operation') return isComparison(node);
  if (node.operator === '-') return isLiteral(node.left, 1) && isEvent(node.right);
  return node.operator === '*' && isEvent(node.left) && isEvent(node.right);
}

/** The factors of a product: of an event, all that must happen. */
export const factorsOf = (node: Expression): Expression[] =>
  node.kind === 'operation' && node.operator === '*'
    ? [...factorsOf(node.left), ...factorsOf(node.right)]
    : [node];

export interface Compared {
  readonly subject: Expression;
  readonly sign: Sign;
  readonly bound: Expression;
}

export const TURNED: Readonly<Record<Sign, Sign>> = {
  '<': '>',
  '≤': '≥',
  '=': '=',
  '≠': '≠',
  '≥': '≤',
  '>': '<',
};

/** A comparison as it is read, with the side that `leads` first. */
export function comparedIn(
  node: Expression,
  leads: (side: Expression) => boolean,
): Compared | undefined {
  if (!isComparison(node)) return undefined;
  const { left, right } = node;
  const sign = isLiteral(node.then, 0) ? '≠' : node.relation;
  return leads(right) && !leads(left)
    ? { subject: right, sign: TURNED[sign], bound: left }
    : { subject: left, sign, bound: right };
}
