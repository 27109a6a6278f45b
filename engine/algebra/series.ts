/** Infinite sums of c·kⁿ·rᵏ and of c·kⁿ·rᵏ/k!: the geometric and exponential series, and their derivatives. */
import { members } from '../expression/axis';
import { evaluate } from '../expression/evaluate';
import { isClosed, plus, times, Variable } from '../expression/expression';
import type { Expression, Operand } from '../expression/expression';
import { formula } from '../expression/formula';
import { derivative } from './derivative';
import { normalOf } from './from-expression';
import {
  call,
  constant,
  factorHas,
  has,
  keyOf,
  multiply,
  powerOf,
  productOf,
  raise,
  wholeOf,
} from './normal-form';
import type { Normal, Term } from './normal-form';
import { expanded, separated, tidied } from './rearrange';
import { coefficientsOf } from './solve';
import { substituted } from './substitute';
import { written } from './written';

const unlessPlainlyNot = (ratio: Expression): boolean =>
  !isClosed(ratio) || Math.abs(evaluate(ratio)) < 1;

/** The sum from a whole number on. Undefined for any other kind of term, or where it diverges. */
export function summedFrom(
  first: number,
  k: Variable,
  term: Operand,
  converges = unlessPlainlyNot,
): Expression | undefined {
  const sums = expanded(separated(normalOf(term))).map((each) => sumOf(first, k, each, converges));
  return sums.includes(undefined) ? undefined : tidied(plus(...sums));
}

function sumOf(
  first: number,
  k: Variable,
  { coefficient, factors }: Term,
  converges: (ratio: Expression) => boolean,
): Expression | undefined {
  const index = normalOf(k);
  const constants = [constant(coefficient)];
  const ratios: Normal[] = [];
  let degree = 0;
  let isExponential = false;
  for (const factor of factors) {
    const body = powerOf(factor.base);
    const power = wholeOf(factor.exponent) ?? NaN;
    if (!factorHas(factor, k)) constants.push(productOf([factor]));
    else if (keyOf(body) === keyOf(index) && power > 0) degree = power;
    else if (keyOf(body) === keyOf(call('factorial', index)) && power === -1) isExponential = true;
    else {
      const [fixed, each, higher] = coefficientsOf(factor.exponent, k) ?? [];
      if (has(body, k) || !fixed || !each || higher) return undefined;
      constants.push(raise(body, fixed));
      ratios.push(raise(body, each));
    }
  }
  const ratio = written(multiply(...ratios));
  if (!isExponential && !converges(ratio)) return undefined;

  // Each power of k is one more r × d/dr of the plain series.
  const r = new Variable('r');
  const skipped = members({ from: 0, to: first - 1 }).map(
    (j) => formula`${r}^${j} / factorial(${j})`,
  );
  let total = isExponential
    ? formula`exp(${r}) - ${plus(...skipped)}`
    : formula`${r}^${first} / (1 - ${r})`;
  for (let done = 0; done < degree; done++) total = tidied(times(r, derivative(total, r) ?? NaN));
  return times(written(multiply(...constants)), substituted(total, r, ratio));
}
