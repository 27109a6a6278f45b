/** Formulas are written as in the textbook. These are the ones that must be computed another way. */
import { betaCdf, betaSurvival } from '../numerics/special';
import { isLiteral, operation, type Call, type Expression, type Operation } from './expression';
import { FUNCTIONS } from './functions';

/** A plain function, and the parts of a formula that it is to be given. */
export interface Kernel {
  readonly apply: (...operands: number[]) => number;
  readonly operands: readonly Expression[];
}

/**
 * A difference this small beside its operands is rounding error, and is taken as 0 as a
 * spreadsheet would. Otherwise equal link ratios would give σ² = 1e-29.
 */
const NOISE = 16 * Number.EPSILON;

export const denoise = (result: number, scale: number): number =>
  Math.abs(result) < NOISE * Math.abs(scale) ? 0 : result;

/** Several times faster than `**` for a fractional power. Whole powers stay exact. */
export const raise = (base: number, exponent: number): number =>
  base > 0 && !Number.isInteger(2 * exponent)
    ? Math.exp(exponent * Math.log(base))
    : base ** exponent;

const call = (name: Call['name'], operand: Expression): Call => ({
  kind: 'call',
  name,
  operands: [operand],
});

const isPower = (node: Expression): node is Operation =>
  node.kind === 'operation' && node.operator === '^';

/** For 1 + y or 1 − y, the term that is added. */
function addedToOne(node: Expression): Expression | undefined {
  if (node.kind !== 'operation' || !isLiteral(node.left, 1)) return undefined;
  if (node.operator === '+') return node.right;
  return node.operator === '-' ? { kind: 'negation', operand: node.right } : undefined;
}

/** Below this, adding 1 to a number loses enough of it to matter in a large power. */
const SMALL = 1e-3;

const powerNearOne = (y: number, exponent: number): number =>
  Math.abs(y) < SMALL ? Math.exp(exponent * Math.log1p(y)) : raise(denoise(1 + y, 1), exponent);

function powerKernel({ left, right }: Operation): Kernel {
  const y = addedToOne(left);
  if (!y) return { apply: raise, operands: [left, right] };
  if (!isPower(y)) return { apply: powerNearOne, operands: [y, right] };
  // The inner power may overflow although the whole does not, as in a Burr's far tail.
  return { apply: Math.exp, operands: [operation('*', right, call('ln', left))] };
}

const oneLessExp = (y: number): number => 0 - Math.expm1(y);

/** 1 − eʸ and 1 − aᵖ, and their negatives, without cancellation. */
function nearOneKernel({ left, right }: Operation): Kernel | undefined {
  const [one, power, sign] = isLiteral(left, 1) ? [left, right, -1] : [right, left, 1];
  if (!isLiteral(one, 1)) return undefined;
  if (power.kind === 'call' && power.name === 'exp') {
    return { apply: sign > 0 ? Math.expm1 : oneLessExp, operands: power.operands };
  }
  if (!isPower(power)) return undefined;
  // A negative base has no logarithm, though it may have a power.
  const apply = (log: number, plain: number) =>
    sign * (Math.abs(log) < 1 ? Math.expm1(log) : plain - 1);
  return { apply, operands: [operation('*', power.right, call('ln', power.left)), power] };
}

function logOnePlusPower(base: number, exponent: number): number {
  const power = raise(base, exponent);
  return power === Infinity ? exponent * Math.log(base) : Math.log1p(power);
}

function logKernel(operand: Expression): Kernel | undefined {
  const y = addedToOne(operand);
  if (!y || (operand.kind === 'operation' && operand.operator === '-' && nearOneKernel(operand))) {
    return undefined;
  }
  return isPower(y)
    ? { apply: logOnePlusPower, operands: [y.left, y.right] }
    : { apply: Math.log1p, operands: [y] };
}

/** β(a, b; 1/(1 + y)), whose argument rounds to 1 long before the function reaches it. */
function betaKernel([a, b, x]: readonly Expression[]): Kernel | undefined {
  const reciprocal = x?.kind === 'operation' && x.operator === '/' && isLiteral(x.left, 1);
  const y = reciprocal ? addedToOne(x.right) : undefined;
  if (!a || !b || !y) return undefined;
  return {
    apply: (first, second, odds) =>
      odds < 1
        ? betaSurvival(second, first, odds / (1 + odds))
        : betaCdf(first, second, 1 / (1 + odds)),
    operands: [a, b, y],
  };
}

/** How to compute a call or an operation; undefined for plain arithmetic. */
export function kernelOf(node: Call): Kernel;
export function kernelOf(node: Operation | Call): Kernel | undefined;
export function kernelOf(node: Operation | Call): Kernel | undefined {
  if (node.kind === 'operation') {
    if (node.operator === '-') return nearOneKernel(node);
    return node.operator === '^' && !isLiteral(node.right, 2) ? powerKernel(node) : undefined;
  }
  const { name, operands } = node;
  const special =
    (name === 'ln' && operands[0] && logKernel(operands[0])) ||
    (name === 'betaCdf' && betaKernel(operands));
  return special || { apply: FUNCTIONS[name].evaluate, operands };
}
