/** Formulas are written as in the textbook. These are the ones that must be computed another way. */
import { logBetaTail } from '../numerics/incomplete-beta';
import { betaCdf, betaSurvival, logGamma } from '../numerics/special';
import { risingFactor } from '../numerics/stirling';
import * as wide from '../numerics/wide';
import type { Wide } from '../numerics/wide';
import { isLiteral, operation, type Call, type Expression, type Operation } from './expression';
import { FUNCTIONS, type FunctionName } from './functions';

/** A plain function, and the parts of a formula that it is to be given. */
export interface Kernel {
  readonly apply: (...operands: number[]) => number;
  /** The same, where an operand or the result is beyond the range of a double. */
  readonly applyWide?: (...operands: Wide[]) => Wide;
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

const widePowerNearOne = (y: Wide, exponent: Wide): Wide =>
  wide.fromLog(wide.toPlain(wide.product(exponent, wide.logOnePlus(y))));

function powerKernel({ left, right }: Operation): Kernel {
  const y = addedToOne(left);
  if (!y) return { apply: raise, applyWide: wide.power, operands: [left, right] };
  if (!isPower(y))
    return { apply: powerNearOne, applyWide: widePowerNearOne, operands: [y, right] };
  // The inner power may overflow although the whole does not, as in a Burr's far tail.
  return plainKernel(call('exp', operation('*', right, call('ln', left))));
}

const oneLessExp = (y: number): number => 0 - Math.expm1(y);

/** 1 − eʸ and 1 − aᵖ, and their negatives, without cancellation. */
function nearOneKernel({ left, right }: Operation): Kernel | undefined {
  const [one, power, sign] = isLiteral(left, 1) ? [left, right, -1] : [right, left, 1];
  if (!isLiteral(one, 1)) return undefined;
  if (power.kind === 'call' && power.name === 'exp') {
    const applyWide = (y: Wide) => wide.product(sign, wide.expLessOne(y));
    return { apply: sign > 0 ? Math.expm1 : oneLessExp, applyWide, operands: power.operands };
  }
  if (!isPower(power)) return undefined;
  // A negative base has no logarithm, though it may have a power.
  const apply = (log: number, plain: number) =>
    sign * (Math.abs(log) < 1 ? Math.expm1(log) : plain - 1);
  const applyWide = (log: Wide) => wide.product(sign, wide.expLessOne(log));
  const log = operation('*', power.right, call('ln', power.left));
  return { apply, applyWide, operands: [log, power] };
}

function logOnePlusPower(base: number, exponent: number): number {
  const power = raise(base, exponent);
  return power === Infinity ? exponent * Math.log(base) : Math.log1p(power);
}

function logKernel(operand: Expression): Kernel | undefined {
  const y = addedToOne(operand);
  if (!y) return undefined;
  if (operand.kind === 'operation' && operand.operator === '-' && nearOneKernel(operand)) {
    // In ln(1 − aᵖ), whichever of aᵖ and 1 − aᵖ is small has kept its digits.
    return {
      apply: (added, whole) => (added > -0.5 ? Math.log1p(added) : Math.log(whole)),
      applyWide: (added, whole) =>
        wide.toPlain(added) > -0.5 ? wide.logOnePlus(added) : wide.logarithm(whole),
      operands: [y, operand],
    };
  }
  if (!isPower(y)) return { apply: Math.log1p, applyWide: wide.logOnePlus, operands: [y] };
  return {
    apply: logOnePlusPower,
    applyWide: (base, exponent) => wide.logOnePlus(wide.power(base, exponent)),
    operands: [y.left, y.right],
  };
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
    applyWide(first, second, odds) {
      const logShare = (against: Wide) => -wide.toPlain(wide.logOnePlus(against));
      const logX = logShare(odds);
      const logRest = logShare(wide.quotient(1, odds));
      return wide.fromLog(logBetaTail(wide.toPlain(first), wide.toPlain(second), logX, logRest));
    },
    operands: [a, b, y],
  };
}

const gammaOperand = (node: Expression): Expression | undefined =>
  node.kind === 'call' && node.name === 'gamma' ? node.operands[0] : undefined;

/** Γ(a + k) / Γ(b), whose logarithms would cancel all but a few digits where a and b are large. */
function gammaRatioKernel({ left, right }: Operation): Kernel | undefined {
  const top = gammaOperand(left);
  const bottom = gammaOperand(right);
  if (!bottom || top?.kind !== 'operation' || top.operator !== '+') return undefined;
  const gamma = FUNCTIONS.gamma.evaluate;
  return {
    apply: (a, k, b) => risingFactor(b, a - b + k) ?? gamma(a + k) / gamma(b),
    applyWide(...values) {
      const [a = NaN, k = NaN, b = NaN] = values.map(wide.toPlain);
      return wide.fromLog(logGamma(a + k) - logGamma(b), gamma(a + k) * gamma(b) < 0 ? -1 : 1);
    },
    operands: [top.left, top.right, bottom],
  };
}

/** Functions whose value still matters when their argument is beyond the range of a double. */
const OF_A_WIDE_ARGUMENT: Partial<Record<FunctionName, Kernel['applyWide']>> = {
  abs: (x) => wide.product(wide.signOf(x), x),
  ln: wide.logarithm,
  sqrt: (x) => wide.power(x, 0.5),
  // Near 0, Γ(a; x) is xᵃ / Γ(a + 1).
  gammaCdf: (a, x) =>
    wide.isTiny(x)
      ? wide.quotient(wide.power(x, a), wide.fromLog(logGamma(wide.toPlain(a) + 1)))
      : NaN,
};

function plainKernel({ name, operands }: Call): Kernel {
  const { evaluate, logarithm } = FUNCTIONS[name];
  function applyWide(...values: Wide[]): Wide {
    const own = OF_A_WIDE_ARGUMENT[name]?.(...values) ?? NaN;
    if (!logarithm || !Number.isNaN(own)) return own;
    const plain = values.map(wide.toPlain);
    return wide.fromLog(logarithm(...plain), evaluate(...plain) < 0 ? -1 : 1);
  }
  return { apply: evaluate, applyWide, operands };
}

/** How to compute a call or an operation; undefined for plain arithmetic. */
export function kernelOf(node: Call): Kernel;
export function kernelOf(node: Operation | Call): Kernel | undefined;
export function kernelOf(node: Operation | Call): Kernel | undefined {
  if (node.kind === 'operation') {
    if (node.operator === '-') return nearOneKernel(node);
    if (node.operator === '/') return gammaRatioKernel(node);
    return node.operator === '^' && !isLiteral(node.right, 2) ? powerKernel(node) : undefined;
  }
  const { name, operands } = node;
  const special =
    (name === 'ln' && operands[0] && logKernel(operands[0])) ||
    (name === 'betaCdf' && betaKernel(operands));
  return special || plainKernel(node);
}
