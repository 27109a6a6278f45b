/** Solves an equation for a letter, a line at a time: by undoing what is done to it, or as a linear or a quadratic. */
import { evaluate } from '../expression/evaluate';
import {
  childrenOf,
  isClosed,
  isLiteral,
  mentions,
  operation,
  toExpression,
} from '../expression/expression';
import type { Expression, Operation, Variable } from '../expression/expression';
import { formula } from '../expression/formula';
import { FUNCTIONS } from '../expression/functions';
import { normalOf } from './from-expression';
import {
  add,
  asTerm,
  baseOf,
  has,
  isNegative,
  multiply,
  negate,
  subtract,
  wholeOf,
  ZERO,
} from './normal-form';
import type { Normal } from './normal-form';
import { asQuotient, expanded, gathered, separated, shortest, tidied } from './rearrange';
import { applyRule } from './rules';
import { substituted } from './substitute';
import { written } from './written';

export interface Equation {
  readonly left: Expression;
  readonly right: Expression;
}

interface Unknown {
  readonly letter: Variable;
  /** Roughly the root that is wanted, where there may be two. By default, the larger. */
  readonly near?: number;
}

/** The lines from the equation, tidied, to the letter alone on the left. Undefined if it cannot be isolated. */
export function isolated({ left, right }: Equation, unknown: Unknown): Equation[] | undefined {
  const { letter } = unknown;
  const gap = subtract(normalOf(left), normalOf(right));
  const starts = [gap, separated(gap), expanded(separated(gap))].map((form) =>
    withLetterOnLeft(form, letter),
  );
  const routes = [{ left, right }, ...starts]
    .map((start) => undone(start, unknown))
    .filter((lines) => lines !== undefined);
  return routes.toSorted((a, b) => a.length - b.length)[0] ?? asPolynomial(gap, unknown);
}

function occurrences(node: Expression, letter: Variable): number {
  if (!mentions(node, letter)) return 0;
  return childrenOf(node).reduce((count, child) => count + occurrences(child, letter), 0) || 1;
}

/** The equation gap = 0, with the terms that lack the letter taken to the right. */
function withLetterOnLeft(gap: Normal, letter: Variable): Equation {
  const groups = gathered(gap, letter);
  const sumOf = (wanted: boolean) =>
    add(
      ...groups
        .filter(({ part }) => has(part, letter) === wanted)
        .map(({ part, coefficient }) => multiply(coefficient, part)),
    );
  const left = sumOf(true);
  const rest = sumOf(false);
  const flips = isNegative(left);
  return {
    left: written(flips ? negate(left) : left),
    right: written(flips ? rest : negate(rest)),
  };
}

/** Each line starts from the value of the one before, or from its tidied form if it has other letters. */
const carried = (right: Expression): Expression =>
  isClosed(right) && !hasReference(right) ? toExpression(evaluate(right)) : tidied(right);

const hasReference = (node: Expression): boolean =>
  node.kind === 'reference' || childrenOf(node).some(hasReference);

/** Undoes one operation a line. The letter must stand just once, and on the left. */
export function undone(start: Equation, unknown: Unknown): Equation[] | undefined {
  const { letter } = unknown;
  if (occurrences(start.left, letter) !== 1 || mentions(start.right, letter)) return undefined;
  const lines = [start];
  for (let line = start; line.left !== unknown.letter;) {
    const next = undoOutermost({ left: line.left, right: carried(line.right) }, unknown);
    if (!next) return undefined;
    lines.push((line = next));
  }
  return lines;
}

function undoOutermost({ left, right }: Equation, unknown: Unknown): Equation | undefined {
  if (left.kind === 'negation') {
    const { operand } = left;
    const isScaled =
      operand.kind === 'operation' && operand.operator === '*' && operand.left.kind === 'literal';
    if (!isScaled)
      return {
        left: operand,
        right: right.kind === 'literal' ? toExpression(-right.value) : formula`-${right}`,
      };
    return { left: operand.right, right: formula`${right} / ${-evaluate(operand.left)}` };
  }
  if (left.kind === 'operation') return undoOperation(left, right, unknown);
  if (left.kind !== 'call') return undefined;
  const { inverse } = FUNCTIONS[left.name];
  const inner = left.operands.at(-1);
  if (!inverse || !inner || !mentions(inner, unknown.letter)) return undefined;
  return { left: inner, right: applyRule(inverse, left.operands.with(-1, right)) };
}

function undoOperation(
  { operator, left: a, right: b }: Operation,
  value: Expression,
  unknown: Unknown,
): Equation {
  if (mentions(b, unknown.letter)) {
    const undoing = {
      '+': formula`${value} - ${a}`,
      '-': formula`${a} - ${value}`,
      '*': formula`${value} / ${a}`,
      '/': formula`${a} / ${value}`,
      '^': formula`ln(${value}) / ln(${a})`,
    };
    return { left: b, right: undoing[operator] };
  }
  if (operator === '^') return { left: a, right: rootOf(value, b, isNegativeNear(a, unknown)) };
  const opposite = ({ '+': '-', '-': '+', '*': '/', '/': '*' } as const)[operator];
  return { left: a, right: operation(opposite, value, b) };
}

function isNegativeNear(node: Expression, { letter, near }: Unknown): boolean {
  const there = near === undefined ? node : substituted(node, letter, near);
  return isClosed(there) && evaluate(there) < 0;
}

function rootOf(value: Expression, power: Expression, isBelowZero: boolean): Expression {
  const size =
    isBelowZero && isClosed(value) && evaluate(value) < 0 ? carried(formula`-${value}`) : value;
  const root = isLiteral(power, 2)
    ? formula`sqrt(${size})`
    : formula`${size}^${reciprocalOf(power)}`;
  return isBelowZero ? formula`-${root}` : root;
}

const reciprocalOf = (power: Expression): Expression =>
  power.kind === 'literal' ? formula`1 / ${power}` : tidied(formula`1 / ${power}`);

/** The coefficients of 1, x, x²…, if it is a polynomial in x. */
export function coefficientsOf(normal: Normal, letter: Variable): Normal[] | undefined {
  const coefficients: Normal[] = [];
  const x = baseOf(normalOf(letter));
  for (const { part, coefficient } of gathered(expanded(normal), letter)) {
    const [factor, another] = asTerm(part).factors;
    const degree = factor ? wholeOf(factor.exponent) : 0;
    if (another || degree === undefined || degree < 0 || (factor && factor.base.key !== x?.key))
      return undefined;
    coefficients[degree] = coefficient;
  }
  return Array.from(coefficients, (each) => each ?? ZERO);
}

/** With only even powers, it is solved for the square first. */
function inSquares(coefficients: readonly Normal[], unknown: Unknown): Equation[] | undefined {
  const { letter, near } = unknown;
  const square = formula`${letter}^2`;
  const halved = coefficients
    .filter((_, at) => at % 2 === 0)
    .map((each, at) => multiply(each, normalOf(formula`${letter}^${at}`)));
  const lines = asPolynomial(add(...halved), { letter, near: near && near ** 2 })?.map(
    ({ left, right }) => ({ left: substituted(left, letter, square), right }),
  );
  const last = lines?.at(-1);
  const rest = last && undone(last, unknown);
  return lines && rest && [...lines, ...rest.slice(1)];
}

function asPolynomial(gap: Normal, unknown: Unknown): Equation[] | undefined {
  const { letter, near } = unknown;
  const all = coefficientsOf(asQuotient(gap).numerator, letter) ?? [];
  // A root that is not 0 is a root of what is left when the letter is divided out.
  const coefficients =
    near && all.length > 3 ? all.slice(all.findIndex((each) => each.length > 0)) : all;
  if (
    coefficients.length > 2 &&
    coefficients.every((each, at) => at % 2 === 0 || each.length === 0)
  )
    return inSquares(coefficients, unknown);
  const flip = isNegative(coefficients.at(-1) ?? ZERO);
  const [c = ZERO, b, a, higher] = coefficients.map((each) => shortest(flip ? negate(each) : each));
  if (!b || higher) return undefined;
  const x = normalOf(letter);
  if (!a) return undone({ left: written(multiply(b, x)), right: written(negate(c)) }, unknown);

  const [first, second, third] = [a, b, c].map(written) as [Expression, Expression, Expression];
  const spread = formula`sqrt(${second}^2 - 4 * ${first} * ${third})`;
  const rootWith = (sign: '+' | '-') =>
    formula`${operation(sign, written(negate(b)), spread)} / (2 * ${first})`;
  const distance = (root: Expression) => Math.abs(evaluate(root) - (near ?? NaN));
  const takesLesser = isClosed(spread) && distance(rootWith('-')) < distance(rootWith('+'));
  return [
    { left: written(add(multiply(a, x, x), multiply(b, x), c)), right: toExpression(0) },
    { left: letter, right: rootWith(takesLesser ? '-' : '+') },
  ];
}
