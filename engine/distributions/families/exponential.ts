import { formula, times, type Operand } from '../../working';
import type { Formulas } from '../distribution';
import { defineFamily, THETA } from '../family';
import { factorialOf, splitMoment, toPower } from '../moment-forms';
import { powerTail } from '../tail';
import { exponentialTail, reciprocal } from './gamma-forms';

export function exponentialFormulas(theta: Operand): Formulas {
  const moment = (k: Operand) => times(factorialOf(k), toPower(theta, k));
  return {
    density: (x) => formula`exp(-${x} / ${theta}) / ${theta}`,
    cdf: (x) => formula`1 - exp(-${x} / ${theta})`,
    survival: (x) => formula`exp(-${x} / ${theta})`,
    quantile: (p) => formula`-${theta} * ln(1 - ${p})`,
    hazard: () => reciprocal(theta),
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
    matchMoments: ({ first }) => ({ theta: formula`${first}` }),
  },
);
