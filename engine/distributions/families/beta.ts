import { evaluate, formula, tex, times, type Operand } from '../../working';
import { defineFamily, THETA } from '../family';
import { isSmallWhole, rising, splitMoment, toPower } from '../moment-forms';
import { boundedTail, powerTail } from '../tail';
import { A, B } from './bounded-forms';

export const beta = defineFamily(
  {
    id: 'beta',
    title: 'Beta',
    parameters: { a: A, b: B, theta: THETA },
    range: tex`0 < x < \theta`,
  },
  ({ a, b, theta }) => {
    const constant = formula`gamma(${a} + ${b}) / (gamma(${a}) * gamma(${b}))`;
    const moment = (k: Operand) =>
      isSmallWhole(k)
        ? formula`${times(toPower(theta, k), rising(a, k))} / ${rising(formula`${a} + ${b}`, k)}`
        : formula`${theta}^${k} * gamma(${a} + ${b}) * gamma(${a} + ${k}) / (gamma(${a}) * gamma(${a} + ${b} + ${k}))`;
    return {
      support: [0, theta],
      density: (x) =>
        formula`${constant} * ((${x} / ${theta})^${a} * (1 - ${x} / ${theta})^(${b} - 1) / ${x})`,
      cdf: (x) => formula`betaCdf(${a}, ${b}, ${x} / ${theta})`,
      survival: (x) => formula`betaSurvival(${a}, ${b}, ${x} / ${theta})`,
      quantile: (p) => formula`${theta} * betaQuantile(${a}, ${b}, ${p})`,
      moment,
      partialMoments: (k, u) =>
        splitMoment(
          moment(k),
          formula`betaCdf(${a} + ${k}, ${b}, ${u} / ${theta})`,
          formula`betaSurvival(${a} + ${k}, ${b}, ${u} / ${theta})`,
        ),
      variance: () => formula`${theta}^2 * ${a} * ${b} / ((${a} + ${b})^2 * (${a} + ${b} + 1))`,
      skewness: () =>
        formula`2 * (${b} - ${a}) * sqrt(${a} + ${b} + 1) / ((${a} + ${b} + 2) * sqrt(${a} * ${b}))`,
      tail: () => boundedTail(theta, b),
      head: () => powerTail(a, formula`1 / ${theta}`, formula`${constant} / ${a}`),
      hazardTrend: () => (evaluate(a) < 1 ? 'not-monotone' : 'increasing'),
    };
  },
  {
    start({ mean, deviation, most }, fixed) {
      const theta = fixed.theta ?? most + deviation;
      const total = Math.max((mean * (theta - mean)) / deviation ** 2 - 1, 0.5);
      return { a: (total * mean) / theta, b: total * (1 - mean / theta), theta };
    },
    ceiling: 'theta',
    unbounded:
      'The claims seldom settle θ, the largest possible loss, which is why it is usually given.',
  },
);
