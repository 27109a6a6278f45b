/** The families with a largest possible loss. */
import { evaluate, formula, tex, times, unless, type Operand } from '../working';
import { defineFamily, THETA } from './family';
import { isSmallWhole, rising, splitMoment, toPower } from './moment-forms';
import { boundedTail, powerTail } from './tail';

const A = { symbol: 'a', letter: 'a', starter: 2 };
const B = { symbol: 'b', letter: 'b', starter: 3 };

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
);

export const uniform = defineFamily(
  {
    id: 'uniform',
    title: 'Uniform',
    parameters: {
      a: { ...A, starter: 0, range: 'non-negative' },
      b: { ...B, starter: 1000, exceeds: 'a' },
    },
    range: 'a < x < b',
    allowsZero: true,
  },
  ({ a, b }) => {
    function between(k: Operand, from: Operand, to: Operand): Operand {
      const next = typeof k === 'number' ? k + 1 : formula`${k} + 1`;
      const general = formula`(${to}^${next} - ${from}^${next}) / (${next} * (${b} - ${a}))`;
      return unless([k, '=', -1], () => formula`ln(${to} / ${from}) / (${b} - ${a})`, general);
    }
    return {
      support: [a, b],
      density: () => formula`1 / (${b} - ${a})`,
      cdf: (x) => formula`(${x} - ${a}) / (${b} - ${a})`,
      survival: (x) => formula`(${b} - ${x}) / (${b} - ${a})`,
      quantile: (p) => formula`${a} + ${p} * (${b} - ${a})`,
      hazard: (x) => formula`1 / (${b} - ${x})`,
      meanExcess: (d) => formula`(${b} - ${d}) / 2`,
      moment: (k) => (k === 1 ? formula`(${a} + ${b}) / 2` : between(k, a, b)),
      partialMoments: (k, u) => ({ below: between(k, a, u), above: between(k, u, b) }),
      variance: () => formula`(${b} - ${a})^2 / 12`,
      skewness: () => 0,
      tail: () => boundedTail(b, 1),
      head: () =>
        evaluate(a) > 0 ? boundedTail(formula`1 / ${a}`, 1) : powerTail(1, formula`1 / ${b}`),
      hazardTrend: () => 'increasing',
    };
  },
);
