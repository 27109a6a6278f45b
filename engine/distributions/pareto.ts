/** The Pareto and its near relations. */
import { formula, tex, times, unless, type Operand } from '../working';
import { ALPHA, defineFamily, humpedAboveOne, TAU, THETA } from './family';
import { factorialOf, multiple, overFalling, rising, splitMoment, toPower } from './moment-forms';
import { boundedTail, powerTail } from './tail';

/** The shares of a generalized Pareto's k-th moment below and above u. */
const betaShares = (a: Operand, b: Operand, u: Operand, theta: Operand) =>
  [
    formula`betaCdf(${a}, ${b}, 1 / (1 + ${theta} / ${u}))`,
    formula`betaCdf(${b}, ${a}, 1 / (1 + ${u} / ${theta}))`,
  ] as const;

// Written in 1 + x/θ, and not θ/(x + θ), so that a large α loses no digits.
export const pareto = defineFamily(
  { id: 'pareto', title: 'Pareto', parameters: { alpha: ALPHA, theta: THETA }, allowsZero: true },
  ({ alpha, theta }) => {
    const moment = (k: Operand) => overFalling(times(factorialOf(k), toPower(theta, k)), alpha, k);
    const limitedMean = (u: Operand) =>
      unless(
        [alpha, '=', 1],
        formula`${theta} * ln(1 + ${u} / ${theta})`,
        formula`${theta} / (${alpha} - 1) * (1 - (1 + ${u} / ${theta})^(1 - ${alpha}))`,
      );
    return {
      density: (x) => formula`${alpha} / (${theta} * (1 + ${x} / ${theta})^(${alpha} + 1))`,
      cdf: (x) => formula`1 - (1 + ${x} / ${theta})^(-${alpha})`,
      survival: (x) => formula`(1 + ${x} / ${theta})^(-${alpha})`,
      quantile: (p) => formula`${theta} * ((1 - ${p})^(-1 / ${alpha}) - 1)`,
      hazard: (x) => formula`${alpha} / (${theta} + ${x})`,
      meanExcess: (d) => formula`(${theta} + ${d}) / (${alpha} - 1)`,
      tailIndex: alpha,
      moment,
      limitedMoment: (k, u) => (k === 1 ? limitedMean(u) : undefined),
      partialMoments(k, u) {
        const shape = typeof k === 'number' ? k + 1 : formula`${k} + 1`;
        return splitMoment(moment(k), ...betaShares(shape, formula`${alpha} - ${k}`, u, theta));
      },
      tail: () => powerTail(alpha, theta),
      head: () => powerTail(1, formula`1 / ${theta}`, alpha),
      hazardTrend: () => 'decreasing',
    };
  },
);

export const singlePareto = defineFamily(
  {
    id: 'single-pareto',
    title: 'Single-parameter Pareto',
    parameters: { alpha: ALPHA, theta: THETA },
    range: tex`x > \theta`,
  },
  ({ alpha, theta }) => ({
    support: [theta, Infinity],
    density: (x) => formula`${alpha} * (${theta} / ${x})^${alpha} / ${x}`,
    cdf: (x) => formula`1 - (${theta} / ${x})^${alpha}`,
    survival: (x) => formula`(${theta} / ${x})^${alpha}`,
    quantile: (p) => formula`${theta} * (1 - ${p})^(-1 / ${alpha})`,
    hazard: (x) => formula`${alpha} / ${x}`,
    meanExcess: (d) => formula`${d} / (${alpha} - 1)`,
    tailIndex: alpha,
    moment: (k) => formula`${alpha} * ${toPower(theta, k)} / (${alpha} - ${k})`,
    limitedMoment(k, u) {
      const growth = unless(
        [alpha, '=', k],
        multiple(k, formula`ln(${u} / ${theta})`),
        formula`${k} / (${alpha} - ${k}) * (1 - (${theta} / ${u})^(${alpha} - ${k}))`,
      );
      return formula`${toPower(theta, k)} * (1 + ${growth})`;
    },
    tail: () => powerTail(alpha, theta),
    head: () => boundedTail(formula`1 / ${theta}`, 1),
    hazardTrend: () => 'decreasing',
  }),
);

export const inversePareto = defineFamily(
  { id: 'inverse-pareto', title: 'Inverse Pareto', parameters: { tau: TAU, theta: THETA } },
  ({ tau, theta }) => ({
    density: (x) => formula`${tau} * ${theta} / (${x}^2 * (1 + ${theta} / ${x})^(${tau} + 1))`,
    cdf: (x) => formula`(1 + ${theta} / ${x})^(-${tau})`,
    survival: (x) => formula`1 - (1 + ${theta} / ${x})^(-${tau})`,
    quantile: (p) => formula`${theta} / (${p}^(-1 / ${tau}) - 1)`,
    tailIndex: 1,
    moment: (k) =>
      formula`${toPower(theta, k)} * gamma(${tau} + ${k}) * gamma(1 - ${k}) / gamma(${tau})`,
    tail: () => powerTail(1, theta, tau),
    head: () => powerTail(tau, formula`1 / ${theta}`),
    hazardTrend: () => humpedAboveOne(tau),
  }),
);

export const generalizedPareto = defineFamily(
  {
    id: 'generalized-pareto',
    title: 'Generalized Pareto (α, θ, τ)',
    parameters: { alpha: ALPHA, tau: TAU, theta: THETA },
  },
  ({ alpha, tau, theta }) => {
    const moment = (k: Operand) => overFalling(times(toPower(theta, k), rising(tau, k)), alpha, k);
    const constant = formula`gamma(${alpha} + ${tau}) / (gamma(${alpha}) * gamma(${tau}))`;
    return {
      density: (x) =>
        formula`${constant} * ((${x} / ${theta})^${tau} / (${x} * (1 + ${x} / ${theta})^(${alpha} + ${tau})))`,
      cdf: (x) => betaShares(tau, alpha, x, theta)[0],
      survival: (x) => betaShares(tau, alpha, x, theta)[1],
      quantile: (p) =>
        formula`${theta} * betaQuantile(${tau}, ${alpha}, ${p}) / betaUpperQuantile(${alpha}, ${tau}, ${p})`,
      tailIndex: alpha,
      moment,
      partialMoments: (k, u) =>
        splitMoment(
          moment(k),
          ...betaShares(formula`${tau} + ${k}`, formula`${alpha} - ${k}`, u, theta),
        ),
      tail: () => powerTail(alpha, theta, formula`${constant} / ${alpha}`),
      head: () => powerTail(tau, formula`1 / ${theta}`, formula`${constant} / ${tau}`),
      hazardTrend: () => humpedAboveOne(tau),
    };
  },
);
