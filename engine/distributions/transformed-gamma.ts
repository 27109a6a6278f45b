/** The exponential, gamma and Weibull, and their inverses. */
import { formula, times, type Operand } from '../working';
import { ALPHA, defineFamily, risingAboveOne, TAU, THETA } from './family';
import { factorialOf, overFalling, rising, splitMoment, toPower } from './moment-forms';
import type { Formulas } from './severity';
import { expansion, powerTail } from './tail';

const inverse = (x: Operand) => formula`1 / ${x}`;

const exponentialTail = (rate: Operand) => expansion(0, [rate, 1]);

const gammaTail = (alpha: Operand, rate: Operand) =>
  expansion(
    formula`(${alpha} - 1) * ln(${rate}) - logGamma(${alpha})`,
    [rate, 1],
    [formula`1 - ${alpha}`, 0, 1],
  );

const inverseGammaTail = (alpha: Operand, scale: Operand) =>
  powerTail(alpha, scale, formula`1 / gamma(${alpha} + 1)`);

export function exponentialFormulas(theta: Operand): Formulas {
  const moment = (k: Operand) => times(factorialOf(k), toPower(theta, k));
  return {
    density: (x) => formula`exp(-${x} / ${theta}) / ${theta}`,
    cdf: (x) => formula`1 - exp(-${x} / ${theta})`,
    survival: (x) => formula`exp(-${x} / ${theta})`,
    quantile: (p) => formula`-${theta} * ln(1 - ${p})`,
    hazard: () => inverse(theta),
    meanExcess: () => theta,
    moment,
    limitedMoment: (k, u) =>
      k === 1 ? formula`${theta} * (1 - exp(-${u} / ${theta}))` : undefined,
    partialMoments: (k, u) => {
      const shape = typeof k === 'number' ? k + 1 : formula`${k} + 1`;
      return splitMoment(
        moment(k),
        formula`gammaCdf(${shape}, ${u} / ${theta})`,
        formula`gammaSurvival(${shape}, ${u} / ${theta})`,
      );
    },
    variance: () => formula`${theta}^2`,
    momentGenerating: (t) => formula`1 / (1 - ${theta} * ${t})`,
    tail: () => exponentialTail(inverse(theta)),
    head: () => powerTail(1, inverse(theta)),
    hazardTrend: () => 'constant',
  };
}

export const exponential = defineFamily(
  { id: 'exponential', title: 'Exponential', parameters: { theta: THETA }, allowsZero: true },
  ({ theta }) => exponentialFormulas(theta),
);

export const gamma = defineFamily(
  { id: 'gamma', title: 'Gamma', parameters: { alpha: ALPHA, theta: THETA } },
  ({ alpha, theta }) => {
    const moment = (k: Operand) => times(rising(alpha, k), toPower(theta, k));
    return {
      density: (x) =>
        formula`(${x} / ${theta})^${alpha} * exp(-${x} / ${theta}) / (${x} * gamma(${alpha}))`,
      cdf: (x) => formula`gammaCdf(${alpha}, ${x} / ${theta})`,
      survival: (x) => formula`gammaSurvival(${alpha}, ${x} / ${theta})`,
      quantile: (p) => formula`${theta} * gammaQuantile(${alpha}, ${p})`,
      moment,
      partialMoments: (k, u) =>
        splitMoment(
          moment(k),
          formula`gammaCdf(${alpha} + ${k}, ${u} / ${theta})`,
          formula`gammaSurvival(${alpha} + ${k}, ${u} / ${theta})`,
        ),
      variance: () => formula`${alpha} * ${theta}^2`,
      skewness: () => formula`2 / sqrt(${alpha})`,
      momentGenerating: (t) => formula`(1 - ${theta} * ${t})^(-${alpha})`,
      tail: () => gammaTail(alpha, inverse(theta)),
      head: () => inverseGammaTail(alpha, inverse(theta)),
      hazardTrend: () => risingAboveOne(alpha),
    };
  },
);

export const weibull = defineFamily(
  { id: 'weibull', title: 'Weibull', parameters: { tau: TAU, theta: THETA } },
  ({ tau, theta }) => {
    const scaled = (x: Operand) => formula`(${x} / ${theta})^${tau}`;
    const shape = (k: Operand) => formula`1 + ${k} / ${tau}`;
    const moment = (k: Operand) => formula`${toPower(theta, k)} * gamma(${shape(k)})`;
    return {
      density: (x) => formula`${tau} * ${scaled(x)} * exp(-${scaled(x)}) / ${x}`,
      cdf: (x) => formula`1 - exp(-${scaled(x)})`,
      survival: (x) => formula`exp(-${scaled(x)})`,
      quantile: (p) => formula`${theta} * (-ln(1 - ${p}))^(1 / ${tau})`,
      hazard: (x) => formula`${tau} * ${x}^(${tau} - 1) / ${theta}^${tau}`,
      moment,
      partialMoments: (k, u) =>
        splitMoment(
          moment(k),
          formula`gammaCdf(${shape(k)}, ${scaled(u)})`,
          formula`gammaSurvival(${shape(k)}, ${scaled(u)})`,
        ),
      tail: () => expansion(0, [formula`1 / ${theta}^${tau}`, tau]),
      head: () => powerTail(tau, inverse(theta)),
      hazardTrend: () => risingAboveOne(tau),
    };
  },
);

export const inverseExponential = defineFamily(
  { id: 'inverse-exponential', title: 'Inverse exponential', parameters: { theta: THETA } },
  ({ theta }) => ({
    density: (x) => formula`${theta} * exp(-${theta} / ${x}) / ${x}^2`,
    cdf: (x) => formula`exp(-${theta} / ${x})`,
    survival: (x) => formula`1 - exp(-${theta} / ${x})`,
    quantile: (p) => formula`-${theta} / ln(${p})`,
    tailIndex: 1,
    moment: (k) => formula`${toPower(theta, k)} * gamma(1 - ${k})`,
    tail: () => powerTail(1, theta),
    head: () => exponentialTail(theta),
    hazardTrend: () => 'not-monotone',
  }),
);

export const inverseGamma = defineFamily(
  { id: 'inverse-gamma', title: 'Inverse gamma', parameters: { alpha: ALPHA, theta: THETA } },
  ({ alpha, theta }) => {
    const moment = (k: Operand) => overFalling(toPower(theta, k), alpha, k);
    return {
      density: (x) =>
        formula`(${theta} / ${x})^${alpha} * exp(-${theta} / ${x}) / (${x} * gamma(${alpha}))`,
      cdf: (x) => formula`gammaSurvival(${alpha}, ${theta} / ${x})`,
      survival: (x) => formula`gammaCdf(${alpha}, ${theta} / ${x})`,
      quantile: (p) => formula`${theta} / gammaUpperQuantile(${alpha}, ${p})`,
      tailIndex: alpha,
      moment,
      partialMoments: (k, u) =>
        splitMoment(
          moment(k),
          formula`gammaSurvival(${alpha} - ${k}, ${theta} / ${u})`,
          formula`gammaCdf(${alpha} - ${k}, ${theta} / ${u})`,
        ),
      variance: () => formula`${theta}^2 / ((${alpha} - 1)^2 * (${alpha} - 2))`,
      tail: () => inverseGammaTail(alpha, theta),
      head: () => gammaTail(alpha, theta),
      hazardTrend: () => 'not-monotone',
    };
  },
);

export const inverseWeibull = defineFamily(
  { id: 'inverse-weibull', title: 'Inverse Weibull', parameters: { tau: TAU, theta: THETA } },
  ({ tau, theta }) => {
    const scaled = (x: Operand) => formula`(${theta} / ${x})^${tau}`;
    const shape = (k: Operand) => formula`1 - ${k} / ${tau}`;
    const moment = (k: Operand) => formula`${toPower(theta, k)} * gamma(${shape(k)})`;
    return {
      density: (x) => formula`${tau} * ${scaled(x)} * exp(-${scaled(x)}) / ${x}`,
      cdf: (x) => formula`exp(-${scaled(x)})`,
      survival: (x) => formula`1 - exp(-${scaled(x)})`,
      quantile: (p) => formula`${theta} * (-ln(${p}))^(-1 / ${tau})`,
      tailIndex: tau,
      moment,
      partialMoments: (k, u) =>
        splitMoment(
          moment(k),
          formula`gammaSurvival(${shape(k)}, ${scaled(u)})`,
          formula`gammaCdf(${shape(k)}, ${scaled(u)})`,
        ),
      tail: () => powerTail(tau, theta),
      head: () => expansion(0, [formula`${theta}^${tau}`, tau]),
      hazardTrend: () => 'not-monotone',
    };
  },
);
