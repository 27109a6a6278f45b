/** What the Burr, the inverse Burr and their special cases share. */
import { evaluate, formula, times, type Operand } from '../../working';
import type { Formulas } from '../distribution';
import { humpedAboveOne } from '../family';
import type { Spread } from '../fitting';
import { splitMoment, toPower } from '../moment-forms';
import { powerTail } from '../tail';

/** The transformed beta's moments. A shape of plain 1 is left out where it does nothing. */
export function momentsOf(alpha: Operand, tau: Operand, gamma: Operand, theta: Operand) {
  const shapes = (k: Operand) =>
    [formula`${tau} + ${k} / ${gamma}`, formula`${alpha} - ${k} / ${gamma}`] as const;
  function moment(k: Operand): Operand {
    const [a, b] = shapes(k);
    const top = formula`${toPower(theta, k)} * gamma(${a}) * gamma(${b})`;
    const shape = alpha === 1 ? tau : alpha;
    return shape === 1 ? top : formula`${top} / gamma(${shape})`;
  }
  function partialMoments(k: Operand, u: Operand) {
    const [a, b] = shapes(k);
    return splitMoment(
      moment(k),
      formula`betaCdf(${a}, ${b}, 1 / (1 + (${theta} / ${u})^${gamma}))`,
      formula`betaCdf(${b}, ${a}, 1 / (1 + (${u} / ${theta})^${gamma}))`,
    );
  }
  return { moment, partialMoments };
}

export const tailIndexFrom = (a: Operand, b: Operand): Operand =>
  a === b ? formula`${a}^2` : times(a, b);

export function burrFormulas(alpha: Operand, gamma: Operand, theta: Operand): Formulas {
  const scaled = (x: Operand) => formula`(${x} / ${theta})^${gamma}`;
  const index = tailIndexFrom(alpha, gamma);
  return {
    density: (x) => formula`${index} * ${scaled(x)} / (${x} * (1 + ${scaled(x)})^(${alpha} + 1))`,
    cdf: (x) => formula`1 - (1 + ${scaled(x)})^(-${alpha})`,
    survival: (x) => formula`(1 + ${scaled(x)})^(-${alpha})`,
    quantile: (p) => formula`${theta} * ((1 - ${p})^(-1 / ${alpha}) - 1)^(1 / ${gamma})`,
    hazard: (x) => formula`${index} / (${x} * (1 + (${theta} / ${x})^${gamma}))`,
    tailIndex: index,
    ...momentsOf(alpha, 1, gamma, theta),
    tail: () => powerTail(index, theta),
    head: () => powerTail(gamma, formula`1 / ${theta}`, alpha),
    hazardTrend: () => humpedAboveOne(gamma),
  };
}

export function inverseBurrFormulas(tau: Operand, gamma: Operand, theta: Operand): Formulas {
  const scaled = (x: Operand) => formula`(${theta} / ${x})^${gamma}`;
  const order = tailIndexFrom(tau, gamma);
  return {
    density: (x) => formula`${order} * ${scaled(x)} / (${x} * (1 + ${scaled(x)})^(${tau} + 1))`,
    cdf: (x) => formula`(1 + ${scaled(x)})^(-${tau})`,
    survival: (x) => formula`1 - (1 + ${scaled(x)})^(-${tau})`,
    quantile: (p) => formula`${theta} * (${p}^(-1 / ${tau}) - 1)^(-1 / ${gamma})`,
    tailIndex: gamma,
    ...momentsOf(1, tau, gamma, theta),
    tail: () => powerTail(gamma, theta, tau),
    head: () => powerTail(order, formula`1 / ${theta}`),
    // With τγ ≤ 1 < γ it may fall, rise and fall again, and no simple rule says when.
    hazardTrend: () =>
      evaluate(order) <= 1 && evaluate(gamma) > 1 ? undefined : humpedAboveOne(order),
  };
}

/** The logarithm of a loglogistic is a logistic, with deviation π / (γ√3). */
export const logisticStart = ({ meanLog, deviationLog }: Spread) => ({
  gamma: Math.PI / Math.sqrt(3) / deviationLog,
  theta: Math.exp(meanLog),
});
