/** The estimate, from censored or truncated claims, of a parameter that only multiplies −ln S(x). */
import type { Family } from '../../distributions';
import { evaluate, formula, members, plus, sum, tex, times } from '../../working';
import type { List, Operand, Quantity, Work } from '../../working';
import { aboutEstimate, derivativeIn, type Estimates } from './model';
import { unsorted, type Observations } from './observations';
import { isAllowed } from './search-space';

/** Undefined where the formula overflows, or gives no allowed value. */
export function byExposure(
  work: Work,
  family: Family,
  data: Observations,
  others: Estimates,
): Quantity | undefined {
  const { hazardPower } = family.fitting;
  const { exact, censored, truncation, deductibles, n } = unsorted(data);
  if (!hazardPower || !exact) return undefined;
  const { parameter } = hazardPower;
  const exposure = (x: Operand) => hazardPower.exposure(x, others);
  // An amount below the start of the support is certain to be exceeded.
  const counts = (x: Operand) => evaluate(exposure(x)) > 0;
  const over = (list: List, among: readonly number[]) => {
    const inside = among.filter((j) => counts(list.at(j)));
    return inside.length > 0 ? sum(['j', inside], (j) => exposure(list.at(j))) : undefined;
  };
  if (evaluate(exposure(data.exact?.at(1) ?? NaN)) < 0) return undefined;

  const seen = plus(
    sum(exact.axis, (j) => exposure(exact.at(j))),
    censored && over(censored, members(censored.axis)),
  );
  const unseen = truncation
    ? counts(truncation) && times(n, exposure(truncation))
    : deductibles && over(deductibles.values, deductibles.claims);
  const total = unseen ? formula`${seen} - ${unseen}` : seen;
  const estimate = (amount: Operand, claims: Operand) =>
    hazardPower.estimate?.(amount, claims, others) ?? formula`${claims} / ${amount}`;
  const closedForm = estimate(total, exact.axis.count);
  if (!isAllowed(family, parameter, evaluate(closedForm))) return undefined;

  return work.step(parameter, {
    ...aboutEstimate(family, parameter),
    why: tex`Set $${derivativeIn(family, parameter)}$ to zero. Every claim adds to the sum, from its deductible up, but only the ${String(exact.axis.count)} known exactly are counted.`,
    is: closedForm,
    mistake: [
      {
        message:
          'All the claims have been counted. A censored claim adds to the total, but not to the count.',
        is: () => estimate(total, n),
      },
      {
        message: 'The deductibles have not been taken off.',
        is: () => estimate(seen, exact.axis.count),
      },
    ],
  });
}
