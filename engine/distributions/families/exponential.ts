import { formula, times, unless, type Operand } from '../../working';
import type { Formulas } from '../distribution';
import { defineFamily, THETA } from '../family';
import { factorialOf, splitMoment, toPower } from '../moment-forms';
import { powerTail } from '../tail';
import { exponentialTail, reciprocal } from './gamma-forms';

/** For a smaller u/θ, the elementary forms lose their digits. */
const NEAR_ZERO = 0.005;

/** E[Xᵏ | X > u], since the excess over u is the same exponential. */
const MOMENTS_BEYOND: Readonly<Record<number, (u: Operand, theta: Operand) => Operand>> = {
  1: (u, theta) => formula`${u} + ${theta}`,
  2: (u, theta) => formula`(${u} + ${theta})^2 + ${theta}^2`,
};

export function exponentialFormulas(theta: Operand): Formulas {
  const moment = (k: Operand) => times(factorialOf(k), toPower(theta, k));
  const beyond = (u: Operand) => formula`exp(-${u} / ${theta})`;
  return {
    density: (x) => formula`exp(-${x} / ${theta}) / ${theta}`,
    cdf: (x) => formula`1 - exp(-${x} / ${theta})`,
    survival: (x) => formula`exp(-${x} / ${theta})`,
    quantile: (p) => formula`-${theta} * ln(1 - ${p})`,
    hazard: () => reciprocal(theta),
    meanExcess: () => theta,
    moment,
    limitedMoment(k, u) {
      const limitedMean = formula`${theta} * (1 - ${beyond(u)})`;
      if (k !== 2) return k === 1 ? limitedMean : undefined;
      return unless(
        [formula`${u} / ${theta}`, '<', NEAR_ZERO],
        formula`2 * ${theta}^2 * gammaCdf(2, ${u} / ${theta})`,
        formula`2 * ${theta} * (${theta} - (${theta} + ${u}) * ${beyond(u)})`,
      );
    },
    partialMoments(k, u) {
      const shape = typeof k === 'number' ? k + 1 : formula`${k} + 1`;
      const byGamma = splitMoment(
        moment(k),
        formula`gammaCdf(${shape}, ${u} / ${theta})`,
        formula`gammaSurvival(${shape}, ${u} / ${theta})`,
      );
      if (typeof k !== 'number' || !(k in MOMENTS_BEYOND)) return byGamma;
      const above = formula`${MOMENTS_BEYOND[k]?.(u, theta) ?? NaN} * ${beyond(u)}`;
      const below = unless(
        [formula`${u} / ${theta}`, '<', 10 * NEAR_ZERO],
        byGamma.below,
        formula`${moment(k)} - ${above}`,
      );
      return { below, above };
    },
    variance: () => formula`${theta}^2`,
    momentGenerating: (t) => formula`1 / (1 - ${theta} * ${t})`,
    tail: () => exponentialTail(reciprocal(theta)),
    head: () => powerTail(1, reciprocal(theta)),
    hazardTrend: () => 'constant',
  };
}

export const exponential = defineFamily(
  { id: 'exponential', title: 'Exponential', parameters: { theta: THETA }, allowsZero: true },
  ({ theta }) => exponentialFormulas(theta),
  {
    start: ({ mean }) => ({ theta: mean }),
    solved: [
      { parameter: 'theta', estimate: ({ n, total }) => formula`${total((x) => x)} / ${n}` },
    ],
    hazardPower: {
      parameter: 'theta',
      exposure: (x) => x,
      estimate: (exposure, claims) => formula`${exposure} / ${claims}`,
    },
    matchMoments: ({ first }) => ({ theta: formula`${first}` }),
  },
);
