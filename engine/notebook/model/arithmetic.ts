/** Arithmetic that leaves out idle 0s and 1s, and keeps every reference so that it can be traced. */
import { isLiteral, operation } from '../../expression/expression';
import { toExpression, type Expression, type Operand } from '../../working';

export const ZERO = toExpression(0);
export const ONE = toExpression(1);
export const INFINITY = toExpression(Infinity);

/** Whether it is written with a minus in front, and what follows that. */
export function signOf(node: Expression): [isNegative: boolean, size: Expression] {
  if (node.kind === 'literal' && node.value < 0) return [true, toExpression(-node.value)];
  if (node.kind !== 'negation') return [false, node];
  const [isNegative, size] = signOf(node.operand);
  return [!isNegative, size];
}

export function negated(operand: Operand): Expression {
  const node = toExpression(operand);
  if (node.kind === 'literal') return toExpression(0 - node.value);
  return node.kind === 'negation' ? node.operand : { kind: 'negation', operand: node };
}

const isWholeNumber = (node: Expression): node is Expression & { value: number } =>
  node.kind === 'literal' && Number.isInteger(node.value);

function multiplied(left: Expression, right: Expression): Expression {
  if (isLiteral(left, 1)) return right;
  if (isLiteral(right, 1)) return left;
  if (isWholeNumber(left) && isWholeNumber(right)) return toExpression(left.value * right.value);
  // a × 1/b is a/b.
  if (right.kind === 'operation' && right.operator === '/' && isLiteral(right.left, 1))
    return operation('/', left, right.right);
  if (left.kind === 'operation' && left.operator === '/' && isLiteral(left.left, 1))
    return operation('/', right, left.right);
  return isWholeNumber(right) ? operation('*', right, left) : operation('*', left, right);
}

export function productOf(...factors: readonly Operand[]): Expression {
  const signed = factors.map((each) => signOf(toExpression(each)));
  if (signed.some(([, size]) => isLiteral(size, 0))) return ZERO;
  const size = signed.reduce((start, [, next]) => multiplied(start, next), ONE);
  return signed.filter(([isNegative]) => isNegative).length % 2 ? negated(size) : size;
}

export function quotientOf(top: Operand, bottom: Operand): Expression {
  const [isTopNegative, numerator] = signOf(toExpression(top));
  const [isBottomNegative, denominator] = signOf(toExpression(bottom));
  const isPlain = isLiteral(denominator, 1) || isLiteral(numerator, 0);
  const size = isPlain ? numerator : operation('/', numerator, denominator);
  return isTopNegative === isBottomNegative ? size : negated(size);
}

/** A longer sum is built as a balanced tree, which can be walked without filling the stack. */
const LONGEST_CHAIN = 100;

export function totalOf(terms: readonly Operand[]): Expression {
  const present = terms.map(toExpression).filter((each) => !isLiteral(each, 0));
  if (present.every(isWholeNumber))
    return toExpression(present.reduce((total, { value }) => total + value, 0));
  if (present.length > LONGEST_CHAIN) {
    const half = present.length >> 1;
    return operation('+', totalOf(present.slice(0, half)), totalOf(present.slice(half)));
  }
  const lead = Math.max(
    0,
    present.findIndex((each) => !signOf(each)[0]),
  );
  return present.toSpliced(lead, 1).reduce((start, term) => {
    const [isNegative, size] = signOf(term);
    return operation(isNegative ? '-' : '+', start, size);
  }, present[lead] ?? ZERO);
}

export const differenceOf = (left: Operand, right: Operand): Expression =>
  totalOf([left, negated(right)]);

export function powerOf(base: Operand, power: number): Expression {
  const node = toExpression(base);
  if (power === 0 || isLiteral(node, 1)) return ONE;
  if (power < 0) return quotientOf(1, powerOf(node, -power));
  if (power === 1 || isLiteral(node, 0)) return node;
  const [isNegative, size] = signOf(node);
  if (!isNegative || !Number.isInteger(power)) return operation('^', node, power);
  return power % 2 ? negated(powerOf(size, power)) : powerOf(size, power);
}
