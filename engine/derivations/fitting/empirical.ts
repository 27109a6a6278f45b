/** The empirical distribution function at each claim that is known exactly. */
import { countBelow } from '../../numerics/sorted';
import { formula, last, tex, type List, type Operand, type Work } from '../../working';
import type { Observations } from './observations';

export interface Empirical {
  readonly claims: List;
  /** F_n just after the j-th smallest claim. */
  readonly after: (j: number) => Operand;
  readonly value: (j: number) => number;
  /** One deductible and one limit, so that the usual tests and their critical values apply. */
  readonly regular: boolean;
}

export function empiricalOf(work: Work, data: Observations, claims: List): Empirical {
  const { n, censored, deductibles } = data;
  const largest = claims.value(last(claims.axis));
  const oneLimit =
    censored?.values.every((limit) => limit === censored.value(1) && limit >= largest) ?? true;
  if (oneLimit && !deductibles) {
    return { claims, after: (j) => formula`${j} / ${n}`, value: (j) => j / n.value, regular: true };
  }
  const estimate = work.foundList('kaplanMeier', claims.axis, {
    title: 'Kaplan-Meier estimate',
    column: 'Empirical',
    symbol: 'F_n(x_{(#)})',
    why: 'The deductibles or limits differ, so at each claim only the $r_i$ that could have been seen there count.',
    equation: tex`F_n(x_{(j)}) = 1 - \prod_{i=1}^{j}\Bigl(1 - \frac{1}{r_i}\Bigr)`,
    from: [claims, censored, deductibles?.values],
    numerical: false,
    is: kaplanMeier(data, claims),
  });
  return {
    claims,
    after: (j) => (j === 0 ? 0 : estimate.at(j)),
    value: (j) => (j === 0 ? 0 : estimate.value(j)),
    regular: false,
  };
}

function kaplanMeier({ n, censored, deductibles }: Observations, claims: List): Float64Array {
  const limits = censored?.values.toSorted() ?? new Float64Array();
  const entries = Float64Array.from(
    deductibles?.claims ?? [],
    (j) => deductibles?.values.value(j) ?? 0,
  ).sort();
  let survival = 1;
  return claims.values.map((x, smaller) => {
    const notYetEntered = entries.length - countBelow(entries, x);
    const atRisk = n.value - notYetEntered - smaller - countBelow(limits, x);
    // A loss equal to its own deductible was seen, so it is at risk.
    survival *= 1 - 1 / Math.max(atRisk, 1);
    return 1 - survival;
  });
}
