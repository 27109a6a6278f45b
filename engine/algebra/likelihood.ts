/** What follows from the logarithm of one observation's density: scores, information and kernels. */
import { usually } from '../expression/choice';
import { operation, times, Variable } from '../expression/expression';
import type { Expression, Operand } from '../expression/expression';
import { formula } from '../expression/formula';
import { slopeOf } from './derivative';
import { normalOf } from './from-expression';
import {
  add,
  baseOf,
  divide,
  has,
  isNegative,
  keyOf,
  multiply,
  negate,
  ONE,
  ZERO,
} from './normal-form';
import type { Normal } from './normal-form';
import { asQuotient, expanded, factored, gathered, separated, shortest } from './rearrange';
import type { Gathered } from './rearrange';
import { simplified } from './simplify';
import { coefficientsOf } from './solve';
import { substituted } from './substitute';
import { signedSum, written } from './written';

/** Observations, as a formula sees them. */
export interface Sample {
  readonly n: Operand;
  readonly total: (term: (x: Operand) => Operand) => Expression;
}

/** A formula in one observation, x, added up over a sample. What does not depend on x comes outside the sums. */
export function overSample(each: Normal, x: Variable, { n, total }: Sample): Expression {
  const terms = gathered(each, x).flatMap(({ part, coefficient }) => {
    const factor = shortest(coefficient);
    const negative = isNegative(factor);
    const size = negative ? negate(factor) : factor;
    if (factor.length === 0) return [];
    if (!has(part, x)) return [[negative, written(multiply(normalOf(n), size))] as const];
    const summed = total((value) => substituted(written(part), x, value));
    const isMean = summed.kind !== 'series';
    if (isMean) return [[negative, written(multiply(normalOf(summed), size))] as const];
    return [
      [negative, keyOf(size) === keyOf(ONE) ? summed : times(written(size), summed)] as const,
    ];
  });
  return signedSum(terms);
}

/** The part of a log-density that depends on a parameter, multiplied out. */
export const logKernelOf = (logDensity: Operand, parameter: Variable): Normal =>
  expanded(separated(normalOf(usually(logDensity)))).filter((term) => has([term], parameter));

/** The kernel itself: each logarithm becomes a power, and the rest stays in the exponent of e. */
export function kernelFrom(logKernel: Normal, parameter: Variable): Expression {
  const groups = gathered(logKernel, parameter);
  const logged = ({ part }: Gathered) => {
    const base = baseOf(part);
    return base?.kind === 'call' && base.name === 'ln' ? base.operands[0] : undefined;
  };
  const powers = groups.flatMap((group) => {
    const base = logged(group);
    return base ? [simplified(operation('^', written(base), written(group.coefficient)))] : [];
  });
  const rest = groups
    .filter((group) => !logged(group))
    .map(({ part, coefficient }) => multiply(factored(coefficient), part));
  return times(...powers, rest.length > 0 ? formula`exp(${written(add(...rest))})` : undefined);
}

/**
 * The information in one observation, at the maximum. The likelihood equations say what the sample's
 * means are there, and so take them out. Undefined if some mean is left, or a derivative has no closed form.
 */
export function informationAtMaximum(
  logDensity: Operand,
  x: Variable,
  free: readonly Variable[],
): Normal[][] | undefined {
  const means = new Map<string, Variable>();
  function averaged(each: Normal): Normal {
    const terms = gathered(expanded(each), x).map(({ part, coefficient }) => {
      if (!has(part, x)) return coefficient;
      const mean = means.get(keyOf(part)) ?? new Variable('m');
      means.set(keyOf(part), mean);
      return multiply(coefficient, normalOf(mean));
    });
    return add(...terms);
  }

  const slopes = free.map((letter) => slopeOf(normalOf(usually(logDensity)), letter));
  const equations = slopes.map((slope = ZERO) => averaged(slope));
  // Each equation takes out one mean. A normal whose μ is known has two that go together.
  if (means.size > free.length + 1) return undefined;
  const bends = slopes.map((slope) =>
    free.map((letter) => slope && slopeOf(negate(slope), letter)),
  );
  if (bends.flat().includes(undefined)) return undefined;
  let information = bends.map((row) => row.map((bend = ZERO) => averaged(bend)));

  for (const [at] of equations.entries()) {
    const equation = asQuotient(equations[at] ?? ZERO).numerator;
    const mean = [...means.values()].findLast((each) => has(equation, each));
    const [rest, slope] = (mean && coefficientsOf(equation, mean)) ?? [];
    if (!mean || !rest || !slope) continue;
    const value = written(shortest(divide(negate(rest), slope)));
    const without = (form: Normal) => normalOf(substituted(written(form), mean, value));
    equations.forEach((each, other) => (equations[other] = without(each)));
    information = information.map((row) => row.map(without));
  }
  const entries = information.map((row) => row.map(shortest));
  const isLeft = (mean: Variable) => entries.flat().some((each) => has(each, mean));
  return [...means.values()].some(isLeft) ? undefined : entries;
}
