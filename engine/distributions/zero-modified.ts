import { evaluate, formula, isClosed, toExpression, unless } from '../working';
import type { Expression, Operand } from '../working';
import { CountDistribution } from './counts';

/** What the other probabilities are multiplied by when the one at 0 is set to `p0`. */
export const modifyingFactor = (p0: Operand, unmodified: Operand): Expression =>
  formula`(1 - ${p0}) / (1 - ${unmodified})`;

export function zeroModified(
  base: CountDistribution,
  p0: Operand,
  factor: Operand = modifyingFactor(p0, base.mass(0)),
): CountDistribution {
  const truncated = isClosed(toExpression(p0)) && evaluate(p0) === 0;
  const fromZero = (value: Operand) => formula`${p0} + ${factor} * (${value} - ${base.mass(0)})`;
  const mean = base.mean();
  const variance = base.variance();
  return new CountDistribution(`zero-${truncated ? 'truncated' : 'modified'} ${base.name}`, {
    ...base.counts,
    mass: (k) => unless([k, '=', 0], p0, () => formula`${factor} * ${base.mass(k)}`),
    cdf: (k) => unless([k, '=', 0], p0, () => fromZero(base.cdf(k))),
    survival: (k) => formula`${factor} * ${base.survival(k)}`,
    generating: (z) => fromZero(base.generating(z)),
    mean: () => formula`${factor} * ${mean}`,
    variance: () => formula`${factor} * ${variance} + ${factor} * (1 - ${factor}) * ${mean}^2`,
    thirdMoment: () =>
      formula`${factor} * ${base.counts.thirdMoment()} + ${factor} * (1 - ${factor}) * ${mean} * (3 * ${variance} + (1 - 2 * ${factor}) * ${mean}^2)`,
  });
}
