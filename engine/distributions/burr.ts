/** The Burr, the inverse Burr, and their special cases. */
import { evaluate, formula, times, type Operand } from '../working';
import { ALPHA, defineFamily, GAMMA, humpedAboveOne, TAU, THETA } from './family';
import { splitMoment, toPower } from './moment-forms';
import type { Formulas } from './severity';
import { powerTail } from './tail';

/** The transformed beta's moments. A shape of plain 1 is left out where it does nothing. */
function momentsOf(alpha: Operand, tau: Operand, gamma: Operand, theta: Operand) {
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

const productOf = (a: Operand, b: Operand): Operand => (a === b ? formula`${a}^2` : times(a, b));

function burrFormulas(alpha: Operand, gamma: Operand, theta: Operand): Formulas {
  const scaled = (x: Operand) => formula`(${x} / ${theta})^${gamma}`;
  const index = productOf(alpha, gamma);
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

function inverseBurrFormulas(tau: Operand, gamma: Operand, theta: Operand): Formulas {
  const scaled = (x: Operand) => formula`(${theta} / ${x})^${gamma}`;
  const order = productOf(tau, gamma);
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

export const burr = defineFamily(
  { id: 'burr', title: 'Burr', parameters: { alpha: ALPHA, gamma: GAMMA, theta: THETA } },
  ({ alpha, gamma, theta }) => burrFormulas(alpha, gamma, theta),
);

export const paralogistic = defineFamily(
  { id: 'paralogistic', title: 'Paralogistic', parameters: { alpha: ALPHA, theta: THETA } },
  ({ alpha, theta }) => burrFormulas(alpha, alpha, theta),
);

export const inverseBurr = defineFamily(
  {
    id: 'inverse-burr',
    title: 'Inverse Burr',
    parameters: { tau: TAU, gamma: GAMMA, theta: THETA },
  },
  ({ tau, gamma, theta }) => inverseBurrFormulas(tau, gamma, theta),
);

export const inverseParalogistic = defineFamily(
  {
    id: 'inverse-paralogistic',
    title: 'Inverse paralogistic',
    parameters: { tau: TAU, theta: THETA },
  },
  ({ tau, theta }) => inverseBurrFormulas(tau, tau, theta),
);

export const loglogistic = defineFamily(
  { id: 'loglogistic', title: 'Loglogistic', parameters: { gamma: GAMMA, theta: THETA } },
  ({ gamma, theta }) => ({
    density: (x) =>
      formula`${gamma} * (${x} / ${theta})^${gamma} / (${x} * (1 + (${x} / ${theta})^${gamma})^2)`,
    cdf: (x) => formula`1 / (1 + (${theta} / ${x})^${gamma})`,
    survival: (x) => formula`1 / (1 + (${x} / ${theta})^${gamma})`,
    quantile: (p) => formula`${theta} * (${p} / (1 - ${p}))^(1 / ${gamma})`,
    hazard: (x) => formula`${gamma} / (${x} * (1 + (${theta} / ${x})^${gamma}))`,
    tailIndex: gamma,
    ...momentsOf(1, 1, gamma, theta),
    tail: () => powerTail(gamma, theta),
    head: () => powerTail(gamma, formula`1 / ${theta}`),
    hazardTrend: () => humpedAboveOne(gamma),
  }),
);
