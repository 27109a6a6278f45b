/**
 * A formula as a sum of terms, each an exact fraction times powers of distinct bases. Like terms and
 * like bases are merged. Brackets stay closed, as a person leaves them, until `expanded` opens them.
 * Nothing here assumes that a base is positive.
 */
import Fraction from 'fraction.js';
import { mentions, type Expression, type Variable } from '../expression/expression';
import { FUNCTIONS, type FunctionName } from '../expression/functions';
import { allowInterruption } from '../numerics/interruption';
import { shortFraction } from '../numerics/fractions';

export type Base = { readonly key: string } & (
  | { readonly kind: 'e' }
  /** A letter, an input, or a node that the algebra does not look into. */
  | { readonly kind: 'leaf'; readonly node: Expression }
  | { readonly kind: 'call'; readonly name: FunctionName; readonly operands: readonly Normal[] }
  /** A sum; or a product or a number, under a power that cannot be shared out. */
  | { readonly kind: 'bracket'; readonly inner: Normal }
);

export interface Factor {
  readonly base: Base;
  readonly exponent: Normal;
}

export interface Term {
  readonly coefficient: Fraction;
  readonly factors: readonly Factor[];
}

export type Normal = readonly Term[];

export const E: Base = { kind: 'e', key: 'e' };
export const ZERO: Normal = [];

export function constant(value: number | Fraction): Normal {
  // 0.1 is exactly a tenth, and the double nearest to a third is a third.
  const coefficient = typeof value === 'number' ? fractionOf(value) : value;
  return coefficient.n === 0n ? ZERO : [{ coefficient, factors: [] }];
}

function fractionOf(value: number): Fraction {
  const short = shortFraction(value);
  if (short) return new Fraction(...short);
  const [digits = '', power = '0'] = String(value).split('e');
  return new Fraction(digits).mul(new Fraction(10).pow(Number(power)));
}

export const ONE = constant(1);

/** The number that it is, if it has no factors. */
export function numberOf([term, another]: Normal): Fraction | undefined {
  if (!term) return new Fraction(0);
  return another || term.factors.length > 0 ? undefined : term.coefficient;
}

/** Larger whole powers would make fractions of thousands of digits. */
const LARGEST_WHOLE = 64;

export function wholeOf(normal: Normal): number | undefined {
  const value = numberOf(normal);
  return value?.d === 1n && value.n <= LARGEST_WHOLE ? value.valueOf() : undefined;
}

const keys = new WeakMap<object, string>();

function remembered(owner: object, make: () => string): string {
  const key = keys.get(owner) ?? make();
  keys.set(owner, key);
  return key;
}

/** The same for any two products of the same factors, in whatever order. */
export const keyOfFactors = (factors: readonly Factor[]): string =>
  remembered(factors, () =>
    factors
      .map(({ base, exponent }) => `${base.key}^(${keyOf(exponent)})`)
      .sort()
      .join('*'),
  );

export const keyOf = (normal: Normal): string =>
  remembered(normal, () =>
    normal
      .map(({ coefficient, factors }) => `${coefficient.toFraction()} ${keyOfFactors(factors)}`)
      .sort()
      .join('+'),
  );

export const powerOf = (base: Base, exponent: Normal = ONE): Normal =>
  settled({ coefficient: new Fraction(1), factors: [{ base, exponent }] });

const bracketOf = (inner: Normal): Base => ({ kind: 'bracket', inner, key: `(${keyOf(inner)})` });

export function add(...sums: readonly Normal[]): Normal {
  allowInterruption();
  const terms = new Map<string, Term>();
  for (const term of sums.flat()) {
    const key = keyOfFactors(term.factors);
    const like = terms.get(key);
    terms.set(key, like ? { ...like, coefficient: like.coefficient.add(term.coefficient) } : term);
  }
  return [...terms.values()].filter(({ coefficient }) => coefficient.n !== 0n);
}

const scaled = (normal: Normal, by: Fraction): Normal =>
  normal.map((term) => ({ ...term, coefficient: term.coefficient.mul(by) }));

export const negate = (normal: Normal): Normal => scaled(normal, new Fraction(-1));

export const subtract = (left: Normal, right: Normal): Normal => add(left, negate(right));

/** Every term is written with a minus. */
export const isNegative = (normal: Normal): boolean =>
  normal.length > 0 && normal.every(({ coefficient }) => coefficient.s < 0n);

/** A sum of several terms becomes one factor, in brackets. */
export function asTerm(normal: Normal): Term {
  const [only, another] = normal;
  if (!only) return { coefficient: new Fraction(0), factors: [] };
  if (!another) return only;
  const sign = isNegative(normal) ? -1 : 1;
  const base = bracketOf(scaled(normal, new Fraction(sign)));
  return { coefficient: new Fraction(sign), factors: [{ base, exponent: ONE }] };
}

export function multiply(...sums: readonly Normal[]): Normal {
  let coefficient = new Fraction(1);
  const factors = new Map<string, Factor>();
  for (const term of sums.map(asTerm)) {
    coefficient = coefficient.mul(term.coefficient);
    for (const { base, exponent } of term.factors) {
      factors.set(base.key, {
        base,
        exponent: add(factors.get(base.key)?.exponent ?? ZERO, exponent),
      });
    }
  }
  return settled({ coefficient, factors: [...factors.values()] });
}

export const divide = (top: Normal, bottom: Normal): Normal =>
  multiply(top, raise(bottom, constant(-1)));

/** Drops powers of 0, and opens the brackets that are no longer needed. */
function settled({ coefficient, factors: all }: Term): Normal {
  if (coefficient.n === 0n) return ZERO;
  const factors = all.filter(({ exponent }) => exponent.length > 0);
  for (const factor of factors) {
    const { base, exponent } = factor;
    const power = wholeOf(exponent);
    if (base.kind !== 'bracket' || power === undefined) continue;
    const rest = [{ coefficient, factors: factors.filter((other) => other !== factor) }];
    if (base.inner.length === 1) return multiply(rest, raise(base.inner, exponent));
    if (power === 1 && factors.length === 1) return scaled(base.inner, coefficient);
  }
  return [{ coefficient, factors }];
}

export function raise(normal: Normal, exponent: Normal): Normal {
  const power = wholeOf(exponent);
  if (power === 0 || numberOf(normal)?.equals(1)) return ONE;
  if (power === 1 || (normal.length === 0 && numberOf(exponent)?.gt(0))) return normal;
  const [term, another] = normal;
  if (another && power !== undefined && isNegative(normal))
    return raise([asTerm(normal)], exponent);
  if (!term || another) return powerOf(bracketOf(normal), exponent);

  const raised = term.factors.map((each) => powerOf(each.base, multiply(each.exponent, exponent)));
  if (power !== undefined) return multiply(constant(term.coefficient.pow(power)), ...raised);
  const root = term.factors.length === 0 ? exactRoot(term.coefficient, exponent) : undefined;
  if (root) return constant(root);
  // (x²)^½ is not x, so a whole power keeps its brackets.
  const [only, second] = term.factors;
  const inner = only && wholeOf(only.exponent);
  const merges = only && !second && (only.base === E || inner === undefined || inner === 1);
  return merges && term.coefficient.equals(1)
    ? multiply(...raised)
    : powerOf(bracketOf(normal), exponent);
}

/** Such as 4^(3/2), which is 8. */
function exactRoot(value: Fraction, exponent: Normal): Fraction | undefined {
  const power = numberOf(exponent);
  if (!power || power.d > 4n || power.n > LARGEST_WHOLE || value.s < 0n) return undefined;
  if (value.n > Number.MAX_SAFE_INTEGER || value.d > Number.MAX_SAFE_INTEGER) return undefined;
  const rootOf = (whole: bigint) => Math.round(Number(whole) ** (1 / Number(power.d)));
  const root = new Fraction(rootOf(value.n), rootOf(value.d));
  return root.pow(power.d).equals(value) ? root.pow(power.s * power.n) : undefined;
}

/** The one base that it is, if it is no more than that. */
export function baseOf([term, another]: Normal): Base | undefined {
  const [factor, second] = term?.factors ?? [];
  const isBare = !another && !second && term?.coefficient.equals(1);
  return isBare && factor && wholeOf(factor.exponent) === 1 ? factor.base : undefined;
}

export function call(name: FunctionName, ...operands: readonly Normal[]): Normal {
  const [operand = ZERO] = operands;
  if (name === 'sqrt') return raise(operand, constant(0.5));
  if (name === 'exp') {
    const base = baseOf(operand);
    return base?.kind === 'call' && base.name === 'ln'
      ? (base.operands[0] ?? ZERO)
      : powerOf(E, operand);
  }
  if (name === 'ln') {
    const { coefficient, factors } = asTerm(operand);
    if (coefficient.equals(1) && factors.every(({ base }) => base === E))
      return factors[0]?.exponent ?? ZERO;
  }
  if (name === 'betaCdf' && wholeOf(operands[2] ?? ZERO) === 1) return ONE;
  const whole = wholeOf(operand);
  if (whole !== undefined && whole >= 0 && whole <= 18) {
    if (name === 'factorial' || (name === 'gamma' && whole > 0))
      return constant(Math.round(FUNCTIONS[name].evaluate(whole)));
  }
  return powerOf({ kind: 'call', name, operands, key: `${name}(${operands.map(keyOf).join()})` });
}

const baseHas = (base: Base, letter: Variable): boolean => {
  if (base.kind === 'leaf') return mentions(base.node, letter);
  if (base.kind === 'call') return base.operands.some((operand) => has(operand, letter));
  return base.kind === 'bracket' && has(base.inner, letter);
};

export const factorHas = ({ base, exponent }: Factor, letter: Variable): boolean =>
  baseHas(base, letter) || has(exponent, letter);

export const has = (normal: Normal, letter: Variable): boolean =>
  normal.some(({ factors }) => factors.some((factor) => factorHas(factor, letter)));

export const productOf = (factors: readonly Factor[]): Normal =>
  multiply(...factors.map(({ base, exponent }) => powerOf(base, exponent)));
