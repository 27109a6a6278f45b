import * as families from '../../../distributions';
import { formula } from '../../../working';
import { EULER, GUMBEL_DEVIATION, recipe } from './recipe';

export const GAMMA_RECIPES = [
  recipe(families.exponential, {
    start: ({ mean }) => ({ theta: mean }),
    scores: ({ n, total }, { theta }) => ({
      theta: formula`-${n} / ${theta} + 1 / ${theta}^2 * ${total((x) => x)}`,
    }),
    solved: [
      { parameter: 'theta', estimate: ({ n, total }) => formula`${total((x) => x)} / ${n}` },
    ],
    information: (n, { theta }) => ({ theta: formula`${n} / ${theta}^2` }),
    matchMoments: ({ first }) => ({ theta: formula`${first}` }),
  }),

  recipe(families.gamma, {
    start({ mean, meanLog }, fixed) {
      const byLogs = 0.5 / Math.max(Math.log(mean) - meanLog, 1e-9);
      const alpha = fixed.alpha ?? (fixed.theta ? mean / fixed.theta : byLogs);
      return { alpha, theta: mean / alpha };
    },
    scores: ({ n, total }, { alpha, theta }) => ({
      alpha: formula`${total((x) => formula`ln(${x})`)} - ${n} * ln(${theta}) - ${n} * digamma(${alpha})`,
      theta: formula`-(${n} * ${alpha} / ${theta}) + 1 / ${theta}^2 * ${total((x) => x)}`,
    }),
    solved: [
      {
        parameter: 'theta',
        estimate: ({ n, total }, { alpha }) => formula`${total((x) => x)} / (${n} * ${alpha})`,
      },
    ],
    matchMoments: ({ first, second }) => ({
      alpha: formula`${first}^2 / (${second} - ${first}^2)`,
      theta: formula`(${second} - ${first}^2) / ${first}`,
    }),
  }),

  recipe(families.weibull, {
    start({ meanLog, deviationLog }) {
      const tau = GUMBEL_DEVIATION / deviationLog;
      return { tau, theta: Math.exp(meanLog + EULER / tau) };
    },
    scores: ({ n, total }, { tau, theta }) => ({
      tau: formula`${n} / ${tau} + ${total((x) => formula`(1 - (${x} / ${theta})^${tau}) * ln(${x} / ${theta})`)}`,
      theta: formula`-(${n} * ${tau} / ${theta}) + ${tau} / ${theta}^(${tau} + 1) * ${total((x) => formula`${x}^${tau}`)}`,
    }),
    solved: [
      {
        parameter: 'theta',
        estimate: ({ n, total }, { tau }) =>
          formula`(1 / ${n} * ${total((x) => formula`${x}^${tau}`)})^(1 / ${tau})`,
      },
    ],
    straightened: { shape: 'tau', of: (p) => formula`ln(-ln(1 - ${p}))` },
  }),

  recipe(families.inverseExponential, {
    start: ({ meanLog }) => ({ theta: Math.exp(meanLog - EULER) }),
    scores: ({ n, total }, { theta }) => ({
      theta: formula`${n} / ${theta} - ${total((x) => formula`1 / ${x}`)}`,
    }),
    solved: [
      {
        parameter: 'theta',
        estimate: ({ n, total }) => formula`${n} / ${total((x) => formula`1 / ${x}`)}`,
      },
    ],
    information: (n, { theta }) => ({ theta: formula`${n} / ${theta}^2` }),
  }),

  recipe(families.inverseGamma, {
    start({ meanLog, deviationLog }, fixed) {
      const alpha = fixed.alpha ?? 1 / deviationLog ** 2 + 0.5;
      return { alpha, theta: alpha * Math.exp(meanLog - 0.5 / alpha) };
    },
    scores: ({ n, total }, { alpha, theta }) => ({
      alpha: formula`${n} * ln(${theta}) - ${n} * digamma(${alpha}) - ${total((x) => formula`ln(${x})`)}`,
      theta: formula`${n} * ${alpha} / ${theta} - ${total((x) => formula`1 / ${x}`)}`,
    }),
    solved: [
      {
        parameter: 'theta',
        estimate: ({ n, total }, { alpha }) =>
          formula`${n} * ${alpha} / ${total((x) => formula`1 / ${x}`)}`,
      },
    ],
    matchMoments: ({ first, second }) => ({
      alpha: formula`(2 * ${second} - ${first}^2) / (${second} - ${first}^2)`,
      theta: formula`${first} * ${second} / (${second} - ${first}^2)`,
    }),
  }),

  recipe(families.inverseWeibull, {
    start({ meanLog, deviationLog }) {
      const tau = GUMBEL_DEVIATION / deviationLog;
      return { tau, theta: Math.exp(meanLog - EULER / tau) };
    },
    scores: ({ n, total }, { tau, theta }) => ({
      tau: formula`${n} / ${tau} + ${total((x) => formula`(1 - (${theta} / ${x})^${tau}) * ln(${theta} / ${x})`)}`,
      theta: formula`${n} * ${tau} / ${theta} - ${tau} * ${theta}^(${tau} - 1) * ${total((x) => formula`${x}^(-${tau})`)}`,
    }),
    solved: [
      {
        parameter: 'theta',
        estimate: ({ n, total }, { tau }) =>
          formula`(${n} / ${total((x) => formula`${x}^(-${tau})`)})^(1 / ${tau})`,
      },
    ],
    straightened: { shape: 'tau', of: (p) => formula`-ln(-ln(${p}))` },
  }),
];
