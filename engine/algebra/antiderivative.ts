/** Antiderivatives of c·xᵃ·(ln x)ᵏ·e^(−bxᵗ)·(mx + θ)ᵖ, for the combinations that have a closed form. */
import { members } from '../expression/axis';
import { evaluate } from '../expression/evaluate';
import { isClosed, isLiteral, plus, times, toExpression } from '../expression/expression';
import type { Expression, Operand, Variable } from '../expression/expression';
import { formula } from '../expression/formula';
import { choose, factorial } from '../numerics/special';
import { normalOf } from './from-expression';
import {
  add,
  asTerm,
  call,
  constant,
  factorHas,
  has,
  isNegative,
  keyOf,
  multiply,
  negate,
  ONE,
  powerOf,
  productOf,
  wholeOf,
  ZERO,
} from './normal-form';
import type { Normal, Term } from './normal-form';
import { expanded, gathered, separated, tidied } from './rearrange';
import { coefficientsOf } from './solve';
import { written } from './written';

export interface Antiderivative {
  readonly form: Expression;
  /** Its limits, where it has them. At 0 it may also simply have a value. */
  readonly atZero?: Operand;
  readonly atInfinity?: Operand;
  readonly atMinusInfinity?: Operand;
}

export type IsPositive = (value: Operand) => boolean;

interface Shape {
  readonly x: Variable;
  readonly mayBePositive: IsPositive;
  power: Normal;
  logarithms: number;
  /** The terms of the exponent of e that have x in them, as coefficient × xᵗ. */
  rates: { readonly coefficient: Normal; readonly power: Normal }[];
  line?: { readonly intercept: Normal; readonly slope: Normal; readonly power: Normal };
}

/** By default, a formula in other letters is taken to have whichever sign makes the integral converge. */
const positiveIfOpen: IsPositive = (value) => !isClosed(toExpression(value)) || evaluate(value) > 0;

const naturalOf = (normal: Normal): number | undefined => {
  const whole = wholeOf(normal);
  return whole !== undefined && whole >= 0 ? whole : undefined;
};

/** The constant factor and the shape of a term, if it is of the kind above. */
function shapeOf(
  { coefficient, factors }: Term,
  x: Variable,
  mayBePositive: IsPositive,
): [Normal, Shape] | undefined {
  const bare = normalOf(x);
  const shape: Shape = { x, mayBePositive, power: ZERO, logarithms: 0, rates: [] };
  const constants = [constant(coefficient)];
  for (const factor of factors) {
    const { base, exponent } = factor;
    const body = powerOf(base);
    if (!factorHas(factor, x)) constants.push(productOf([factor]));
    else if (!has(body, x)) {
      for (const { part, coefficient: rate } of gathered(
        expanded(multiply(exponent, call('ln', body))),
        x,
      )) {
        const [only, another] = asTerm(part).factors;
        if (!only) constants.push(call('exp', rate));
        else if (another || keyOf(powerOf(only.base)) !== keyOf(bare) || has(only.exponent, x))
          return undefined;
        else shape.rates.push({ coefficient: rate, power: only.exponent });
      }
    } else if (has(exponent, x)) return undefined;
    else if (keyOf(body) === keyOf(bare)) shape.power = exponent;
    else if (keyOf(body) === keyOf(call('ln', bare))) shape.logarithms = naturalOf(exponent) ?? NaN;
    else {
      const [intercept, slope, higher] = coefficientsOf(body, x) ?? [];
      if (!intercept || !slope || higher || shape.line) return undefined;
      shape.line = { intercept, slope, power: exponent };
    }
  }
  return Number.isNaN(shape.logarithms) ? undefined : [multiply(...constants), shape];
}

const upTo = (last: number): number[] => members({ from: 0, to: last });

/** n! / (n − j)!, with the sign (−1)ʲ that integrating by parts gives. */
const byParts = (n: number, j: number): number => (-1) ** j * (factorial(n) / factorial(n - j));

/** xᵃ (ln x)ᵏ. */
function powerRule({ x, power, logarithms: k, mayBePositive }: Shape): Antiderivative {
  const next = written(add(power, ONE));
  if (isClosed(next) && evaluate(next) === 0)
    return { form: formula`ln(${x})^${k + 1} / ${k + 1}` };
  const terms = upTo(k).map(
    (j) => formula`${byParts(k, j)} * ln(${x})^${k - j} / ${next}^${j + 1}`,
  );
  return {
    form: formula`${x}^${next} * ${plus(...terms)}`,
    atZero: mayBePositive(next) ? 0 : undefined,
    atInfinity: mayBePositive(formula`-${next}`) ? 0 : undefined,
  };
}

/** xᵃ e^(−bxᵗ): by parts for a whole a and t = 1, and otherwise as an incomplete gamma. */
function gammaRule({ x, power, rates: [rate], mayBePositive }: Shape): Antiderivative | undefined {
  if (!rate) return undefined;
  const b = written(negate(rate.coefficient));
  const t = written(rate.power);
  const n = naturalOf(power);
  if (n !== undefined && isLiteral(t, 1)) {
    const terms = upTo(n).map(
      (j) => formula`${Math.abs(byParts(n, j))} * ${x}^${n - j} / ${b}^${j + 1}`,
    );
    return {
      form: formula`-exp(-${b} * ${x}) * ${plus(...terms)}`,
      atInfinity: mayBePositive(b) ? 0 : undefined,
      atMinusInfinity: mayBePositive(formula`-${b}`) ? 0 : undefined,
    };
  }
  const s = tidied(formula`(${written(power)} + 1) / ${t}`);
  if (!mayBePositive(s) || !mayBePositive(b)) return undefined;
  const whole = formula`gamma(${s}) / (${t} * ${b}^${s})`;
  const share = isLiteral(s, 1)
    ? formula`1 - exp(-${b} * ${x}^${t})`
    : formula`gammaCdf(${s}, ${b} * ${x}^${t})`;
  const rises = !isNegative(rate.power);
  return {
    form: formula`${whole} * ${share}`,
    atZero: rises ? 0 : whole,
    atInfinity: rises ? whole : 0,
  };
}

/** xⁿ e^(−cx² + dx), by completing the square, and lowering n by parts. */
function normalRule({ x, power, rates, mayBePositive }: Shape): Antiderivative | undefined {
  const rateOf = (degree: number) =>
    rates.find((rate) => wholeOf(rate.power) === degree)?.coefficient;
  const [square, linear = ZERO] = [rateOf(2), rateOf(1)];
  const n = naturalOf(power);
  if (!square || n === undefined || rates.length > 1 + Number(linear !== ZERO)) return undefined;
  const c = written(negate(square));
  const d = written(linear);
  if (!mayBePositive(c)) return undefined;
  const centre = tidied(formula`${d} / (2 * ${c})`);
  const kernel = formula`exp(-${c} * ${x}^2 + ${d} * ${x})`;
  const total = formula`sqrt(pi / ${c}) * exp(${c} * ${centre}^2)`;
  // Iₖ = centre × Iₖ₋₁ + ((k − 1) Iₖ₋₂ − xᵏ⁻¹ × kernel) / 2c.
  const lowered = (first: Operand, ends: (k: number) => Operand, k: number): Operand =>
    k === 0
      ? first
      : formula`${centre} * ${lowered(first, ends, k - 1)} + (${k > 1 ? formula`${k - 1} * ${lowered(first, ends, k - 2)}` : 0} - ${ends(k)}) / (2 * ${c})`;
  const first = formula`${total} * normalCdf(sqrt(2 * ${c}) * (${x} - ${centre}))`;
  return {
    form: toExpression(lowered(first, (k) => formula`${x}^${k - 1} * ${kernel}`, n)),
    atInfinity: lowered(total, () => 0, n),
    atMinusInfinity: 0,
  };
}

/** xᵃ (mx + θ)ᵖ: in powers of the bracket for a whole a, and otherwise as an incomplete beta. */
function lineRule(
  { x, power, mayBePositive }: Shape,
  line: NonNullable<Shape['line']>,
): Antiderivative | undefined {
  const [theta, m, p] = [line.intercept, line.slope, line.power].map(written) as [
    Expression,
    Expression,
    Expression,
  ];
  const u = written(add(multiply(line.slope, normalOf(x)), line.intercept));
  const n = naturalOf(power);
  if (n !== undefined) {
    const terms = upTo(n).map((j) => {
      const next = tidied(formula`${p} + ${j + 1}`);
      const rising =
        isClosed(next) && evaluate(next) === 0
          ? formula`ln(${u})`
          : formula`${u}^${next} / ${next}`;
      return formula`${choose(n, j)} * (-${theta})^${n - j} * ${rising} / ${m}^${n + 1}`;
    });
    return {
      form: plus(...terms),
      atInfinity: mayBePositive(formula`-(${p} + ${n + 1})`) ? 0 : undefined,
    };
  }
  const a = written(add(power, ONE));
  const falls = isNegative(line.slope);
  const b = tidied(falls ? formula`${p} + 1` : formula`-${p} - ${a}`);
  const size = falls ? written(negate(line.slope)) : m;
  if (![a, b, theta, size].every((each) => mayBePositive(each))) return undefined;
  const whole = formula`${theta}^(${p} + ${a}) / ${size}^${a} * gamma(${a}) * gamma(${b}) / gamma(${a} + ${b})`;
  const share = formula`${size} * ${x} / ${falls ? theta : u}`;
  return {
    form: formula`${whole} * betaCdf(${a}, ${b}, ${share})`,
    atZero: 0,
    atInfinity: falls ? undefined : whole,
  };
}

function ruleFor(shape: Shape): Antiderivative | undefined {
  const { logarithms, rates, line } = shape;
  if (rates.length === 0 && !line) return powerRule(shape);
  if (logarithms > 0 || (line && rates.length > 0)) return undefined;
  if (line) return lineRule(shape, line);
  return normalRule(shape) ?? (rates.length === 1 ? gammaRule(shape) : undefined);
}

/** One for each term of the integrand, once it is multiplied out. Whatever is raised to a power must be positive. */
export function antiderivativesOf(
  integrand: Operand,
  x: Variable,
  isPositive = positiveIfOpen,
): Antiderivative[] | undefined {
  const parts = expanded(separated(normalOf(integrand))).map((term) => {
    const [factor, shape] = shapeOf(term, x, isPositive) ?? [];
    const found = shape && ruleFor(shape);
    if (!factor || !found) return undefined;
    const scaled = (value?: Operand) =>
      value === undefined ? undefined : times(written(factor), value);
    return {
      form: times(written(factor), found.form),
      atZero: scaled(found.atZero),
      atInfinity: scaled(found.atInfinity),
      atMinusInfinity: scaled(found.atMinusInfinity),
    };
  });
  return parts.every((part) => part !== undefined) ? parts : undefined;
}
