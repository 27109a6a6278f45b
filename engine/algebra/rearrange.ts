/** Other forms of one formula: multiplied out, gathered, factored, or over one denominator. */
import Fraction from 'fraction.js';
import { sizeOf, type Expression, type Operand, type Variable } from '../expression/expression';
import { normalOf } from './from-expression';
import {
  add,
  asTerm,
  call,
  constant,
  divide,
  factorHas,
  isNegative,
  keyOf,
  multiply,
  numberOf,
  ONE,
  powerOf,
  productOf,
  raise,
  subtract,
  wholeOf,
  ZERO,
} from './normal-form';
import type { Base, Factor, Normal, Term } from './normal-form';
import { written } from './written';

/** Higher powers of a sum are left in their brackets. */
const MOST_OPENED = 8;

/** A higher power is not divided out: the quotient would be longer than what it came from. */
const HIGHEST_DIVIDED = 24;

const distributed = (left: Normal, right: Normal): Normal =>
  add(...left.flatMap((first) => right.map((second) => expanded(multiply([first], [second])))));

const openable = ({ base, exponent }: Factor): boolean => {
  const power = wholeOf(exponent) ?? 0;
  return base.kind === 'bracket' && power > 0 && power <= MOST_OPENED;
};

/** With every product of sums multiplied out. Two polynomials are equal just if these are. */
export function expanded(normal: Normal): Normal {
  return add(
    ...normal.map(({ coefficient, factors }) => {
      const copies = factors
        .filter(openable)
        .flatMap(({ base, exponent }) =>
          Array<Normal>(wholeOf(exponent) ?? 0).fill(
            base.kind === 'bracket' ? expanded(base.inner) : ONE,
          ),
        );
      const rest = factors
        .filter((factor) => !openable(factor))
        .map(({ base, exponent }) => powerOf(base, expanded(exponent)));
      return copies.reduce(distributed, multiply(constant(coefficient), ...rest));
    }),
  );
}

/** By the laws of powers and logarithms: (x/θ)ᵅ as xᵅ/θᵅ, and ln xy as ln x + ln y. Every factor must be positive. */
export function separated(normal: Normal): Normal {
  return add(
    ...normal.map(({ coefficient, factors }) =>
      multiply(
        constant(coefficient),
        ...factors.map(({ base, exponent }) => separatedPower(base, separated(exponent))),
      ),
    ),
  );
}

function separatedPower(base: Base, exponent: Normal): Normal {
  if (base.kind === 'call' && base.name === 'ln')
    return raise(logarithmOf(separated(base.operands[0] ?? ONE)), exponent);
  if (base.kind !== 'bracket') return powerOf(base, exponent);
  const inner = separated(base.inner);
  const { coefficient, factors } = asTerm(inner);
  if (inner.length !== 1 || coefficient.s < 0n) return raise(inner, exponent);
  const powers = factors.map((each) => powerOf(each.base, multiply(each.exponent, exponent)));
  return multiply(raise(constant(coefficient), exponent), ...powers);
}

function logarithmOf(normal: Normal): Normal {
  const { coefficient, factors } = asTerm(normal);
  if (normal.length !== 1 || coefficient.s < 0n) return call('ln', normal);
  const logarithms = factors.map(({ base, exponent }) =>
    multiply(exponent, call('ln', powerOf(base))),
  );
  return add(call('ln', constant(coefficient)), ...logarithms);
}

export interface Gathered {
  /** The factors that have the letter in them; 1 for the terms that have none. */
  readonly part: Normal;
  readonly coefficient: Normal;
}

/** Its terms, gathered by how they depend on a letter. */
export function gathered(normal: Normal, letter: Variable): Gathered[] {
  const groups = new Map<string, Gathered>();
  for (const { coefficient, factors } of normal) {
    const part = productOf(factors.filter((factor) => factorHas(factor, letter)));
    const rest = multiply(
      constant(coefficient),
      productOf(factors.filter((factor) => !factorHas(factor, letter))),
    );
    groups.set(keyOf(part), {
      part,
      coefficient: add(groups.get(keyOf(part))?.coefficient ?? ZERO, rest),
    });
  }
  return [...groups.values()];
}

/** A base's power in a term, if that is a number; 0 if the term lacks it. */
const degreeIn = ({ factors }: Term, { key }: Base): Fraction | undefined =>
  numberOf(factors.find(({ base }) => base.key === key)?.exponent ?? ZERO);

/** For each base, the lowest of its powers in the terms, where `wanted` accepts that. */
function lowestPowers(
  normal: Normal,
  wanted: (lowest: Fraction, highest: Fraction) => boolean,
): Normal {
  const bases = new Map(
    normal.flatMap(({ factors }) => factors.map(({ base }) => [base.key, base] as const)),
  );
  const powers = [...bases.values()].flatMap((base) => {
    const degrees = normal.map((term) => degreeIn(term, base));
    if (!degrees.every((degree) => degree !== undefined)) return [];
    const [lowest, ...rest] = degrees.toSorted((a, b) => a.compare(b));
    return lowest && wanted(lowest, rest.at(-1) ?? lowest) ? [powerOf(base, constant(lowest))] : [];
  });
  return multiply(...powers);
}

const eachDivided = (normal: Normal, by: Normal): Normal =>
  add(...normal.map((term) => divide([term], by)));

/** With what all its terms share taken outside a bracket. */
export function factored(normal: Normal): Normal {
  const [first] = normal;
  if (!first || normal.length === 1) return normal;
  const size = normal.reduce(
    (common, { coefficient }) => common.gcd(coefficient),
    first.coefficient.abs(),
  );
  const isSimple = size.d < 10n;
  const sign = isNegative(normal) ? -1 : 1;
  const shared = lowestPowers(normal, (lowest, highest) => lowest.gt(0) || highest.lt(0));
  const common = multiply(constant((isSimple ? size : new Fraction(1)).mul(sign)), shared);
  const rest = asTerm(eachDivided(normal, common));
  const { coefficient, factors } = asTerm(common);
  return [
    { coefficient: coefficient.mul(rest.coefficient), factors: [...factors, ...rest.factors] },
  ];
}

/** Long division, by the first base in which the divisor has one highest term. Undefined if it leaves a remainder. */
function quotientOf(dividend: Normal, divisor: Normal): Normal | undefined {
  const highestIn = (normal: Normal, base: Base) => {
    const degree = (term: Term) => degreeIn(term, base)?.valueOf() ?? NaN;
    const most = Math.max(...normal.map(degree));
    return { most, terms: normal.filter((term) => degree(term) === most) };
  };
  const bases = divisor.flatMap(({ factors }) => factors.map(({ base }) => base));
  const base = bases.find(
    (each) => highestIn(divisor, each).terms.length === 1 && highestIn(divisor, each).most > 0,
  );
  if (!base) return undefined;
  const lead = highestIn(divisor, base);
  let quotient = ZERO;
  for (let rest = dividend; rest.length > 0;) {
    const top = highestIn(rest, base);
    if (!(top.most >= lead.most) || top.most > HIGHEST_DIVIDED * lead.most) return undefined;
    const next = eachDivided(top.terms, lead.terms);
    quotient = add(quotient, next);
    rest = subtract(rest, distributed(next, divisor));
    if (rest.length > 0 && highestIn(rest, base).most >= top.most) return undefined;
  }
  return quotient;
}

export interface Quotient {
  readonly numerator: Normal;
  readonly denominator: Normal;
}

/** Over one denominator, with any bracket that divides the numerator cancelled. */
export function asQuotient(normal: Normal): Quotient {
  const open = expanded(normal);
  const reciprocal = lowestPowers(open, (lowest) => lowest.lt(0));
  let numerator = expanded(eachDivided(open, reciprocal));
  let denominator = divide(ONE, reciprocal);
  for (const { base } of asTerm(denominator).factors) {
    if (base.kind !== 'bracket') continue;
    while ((degreeIn(asTerm(denominator), base)?.valueOf() ?? 0) >= 1 && numerator.length > 0) {
      const quotient = quotientOf(numerator, expanded(base.inner));
      if (!quotient) break;
      numerator = quotient;
      denominator = divide(denominator, powerOf(base));
    }
  }
  return { numerator, denominator };
}

/** What is left to be 0, once the denominator and any power that all the terms share are taken out. */
export function cleared(normal: Normal): Normal {
  const { numerator } = asQuotient(normal);
  return expanded(
    eachDivided(
      numerator,
      lowestPowers(numerator, (lowest) => lowest.gt(0)),
    ),
  );
}

/** With no fraction, and no common factor, left inside a bracket: x/(1 + x/θ) as θx/(θ + x). */
export function withPlainBrackets(normal: Normal, mayGrow = false): Normal {
  function plain({ base, exponent }: Factor): Normal {
    if (base.kind !== 'bracket' || wholeOf(exponent) === undefined) return powerOf(base, exponent);
    const { numerator, denominator } = asQuotient(base.inner);
    const isSimple = mayGrow || numerator.length <= base.inner.length;
    return isSimple
      ? raise(divide(factored(numerator), denominator), exponent)
      : powerOf(base, exponent);
  }
  return add(
    ...normal.map(({ coefficient, factors }) =>
      multiply(constant(coefficient), ...factors.map(plain)),
    ),
  );
}

export const shortestOf = (...forms: readonly [Normal, ...Normal[]]): Normal => {
  const sizes = forms.map((form) => sizeOf(written(form)));
  return forms[sizes.indexOf(Math.min(...sizes))] ?? forms[0];
};

/** The form that takes least writing. */
export function shortest(normal: Normal): Normal {
  const { numerator, denominator } = asQuotient(normal);
  const whole = divide(factored(numerator), denominator);
  const plain = withPlainBrackets(normal);
  return shortestOf(plain, normal, factored(normal), expanded(plain), whole);
}

export const tidied = (operand: Operand): Expression => written(shortest(normalOf(operand)));

/** The same, where every factor is known to be positive. */
export function tidiedIfPositive(operand: Operand): Expression {
  const normal = normalOf(operand);
  return written(shortestOf(shortest(normal), shortest(separated(normal))));
}
