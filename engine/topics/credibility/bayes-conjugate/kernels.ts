/** A conjugate pair's kernels and score, derived from its two distributions. */
import { slopeOf } from '../../../algebra/derivative';
import { normalOf } from '../../../algebra/from-expression';
import { kernelFrom, logKernelOf } from '../../../algebra/likelihood';
import { add, multiply, ZERO } from '../../../algebra/normal-form';
import { expanded, gathered } from '../../../algebra/rearrange';
import { substituted } from '../../../algebra/substitute';
import { written } from '../../../algebra/written';
import { formula, logOf, Variable } from '../../../working';
import type { Pair } from './conjugate-pairs';

/** All in letters: n observations that add up to s. */
export function kernelsOf(pair: Pair) {
  const unknown = new Variable(pair.unknown);
  const x = new Variable('x');
  const n = new Variable('n');
  const s = new Variable('s');
  const given = Object.fromEntries(
    Object.entries(pair.hyperparameters).map(([name, { symbol }]) => [name, new Variable(symbol)]),
  );
  // In each of these models the log-kernel is linear in x, so the sample's is n times that at the mean.
  const each = written(logKernelOf(logOf(pair.observation(unknown, given).law(x)), unknown));
  const likelihood = expanded(
    normalOf(formula`${n} * ${substituted(each, x, formula`${s} / ${n}`)}`),
  );
  const prior = logKernelOf(logOf(pair.belief(given).density(unknown)), unknown);
  const slopes = gathered(likelihood, unknown).map(({ part, coefficient }) =>
    multiply(coefficient, slopeOf(part, unknown) ?? ZERO),
  );
  return {
    letters: { unknown, n, s, given },
    likelihood: kernelFrom(likelihood, unknown),
    prior: kernelFrom(prior, unknown),
    posterior: kernelFrom(add(prior, likelihood), unknown),
    score: written(add(...slopes)),
  };
}
