import { formula, times, unless, type Operand } from '../../working';
import { ALPHA, defineFamily, THETA } from '../family';
import { factorialOf, overFalling, splitMoment, toPower } from '../moment-forms';
import { powerTail } from '../tail';
import { betaShares } from './pareto-forms';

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
  {
    start: ({ meanLog }) => ({ alpha: 2, theta: Math.exp(meanLog + 1) }),
    solved: [
      {
        parameter: 'alpha',
        estimate: ({ n, total }, { theta }) =>
          formula`${n} / ${total((x) => formula`ln(1 + ${x} / ${theta})`)}`,
      },
    ],
    hazardPower: {
      parameter: 'alpha',
      exposure: (x, { theta }) => formula`ln(1 + ${x} / ${theta})`,
    },
    matchMoments: ({ first, second }) => ({
      alpha: formula`2 * (${second} - ${first}^2) / (${second} - 2 * ${first}^2)`,
      theta: formula`${first} * ${second} / (${second} - 2 * ${first}^2)`,
    }),
    unbounded:
      'That happens when the tail is no heavier than an exponential’s, which the Pareto approaches ' +
      'as α and θ grow together.',
  },
);
