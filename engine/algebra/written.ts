/** From the normal form to a formula as a person would write it. */
import type Fraction from 'fraction.js';
import { operation, times, toExpression, type Expression } from '../expression/expression';
import { formula } from '../expression/formula';
import { E, isNegative, negate, numberOf } from './normal-form';
import type { Base, Factor, Normal, Term } from './normal-form';

export function written(normal: Normal): Expression {
  // a + s − 1, and not a − 1 + s.
  const isTakenOff = (term: Term) => Number(term.factors.length === 0 && isNegative([term]));
  const ordered = normal.toSorted((a, b) => isTakenOff(a) - isTakenOff(b));
  return signedSum(ordered.map((term) => [isNegative([term]), writtenSize(term)]));
}

/** A sum of sizes with their signs. It starts with a positive one if it can: 1 − q, and not −q + 1. */
export function signedSum(
  terms: readonly (readonly [negative: boolean, size: Expression])[],
): Expression {
  const lead = terms.find(([negative]) => !negative) ?? terms[0];
  if (!lead) return toExpression(0);
  return terms
    .filter((term) => term !== lead)
    .reduce<Expression>(
      (start, [negative, size]) => operation(negative ? '-' : '+', start, size),
      lead[0] ? { kind: 'negation', operand: lead[1] } : lead[1],
    );
}

const LONGEST = 1_000_000n;

/** ½, 5/6 and x/200 are written as fractions, and 19/10 as 1.9. */
function partsOf({ n, d }: Fraction, size: number): [top: number, bottom: number] {
  const isDecimal = 10n ** 20n % d === 0n && (d % 5n === 0n || n > 9n);
  const isReciprocal = n === 1n && d > 10n && d <= LONGEST;
  const isShort = d <= 100n || (n <= LONGEST && d <= LONGEST && 10n ** 20n % d !== 0n);
  return isReciprocal || (isShort && !isDecimal) ? [Number(n), Number(d)] : [size, 1];
}

const RANKS = { leaf: 0, bracket: 1, e: 2, call: 3 } as const;

/** Letters first, then brackets, the exponential and other functions. A sum over a range runs to the end. */
const rankOf = ({ base }: Factor): number =>
  base.kind === 'leaf' && 'index' in base.node ? 4 : RANKS[base.kind];

function writtenSize({ coefficient, factors }: Term): Expression {
  const [top, bottom] = partsOf(coefficient, Math.abs(coefficient.valueOf()));
  const isBelow = ({ base, exponent }: Factor) => base !== E && isNegative(exponent);
  const ordered = factors.toSorted((a, b) => rankOf(a) - rankOf(b));
  const above = ordered.filter((factor) => !isBelow(factor)).map(writtenPower);
  const below = ordered
    .filter(isBelow)
    .map(({ base, exponent }) => writtenPower({ base, exponent: negate(exponent) }));
  const numerator = times(top === 1 ? undefined : top, ...above);
  if (bottom === 1 && below.length === 0) return numerator;
  return operation('/', numerator, times(bottom === 1 ? undefined : bottom, ...below));
}

function writtenPower({ base, exponent }: Factor): Expression {
  if (base.kind === 'e') return formula`exp(${written(exponent)})`;
  const body = writtenBase(base);
  const power = numberOf(exponent);
  if (power?.equals(1)) return body;
  return power?.equals(0.5) ? formula`sqrt(${body})` : operation('^', body, written(exponent));
}

function writtenBase(base: Exclude<Base, { kind: 'e' }>): Expression {
  if (base.kind === 'leaf') return base.node;
  if (base.kind === 'bracket') return written(base.inner);
  return { kind: 'call', name: base.name, operands: base.operands.map(written) };
}
