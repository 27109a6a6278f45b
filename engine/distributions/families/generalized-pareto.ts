import { formula, times, type Operand } from '../../working';
import { ALPHA, defineFamily, humpedAboveOne, TAU, THETA } from '../family';
import { approaching } from '../fitting';
import { overFalling, rising, splitMoment, toPower } from '../moment-forms';
import { powerTail } from '../tail';
import { betaShares } from './pareto-forms';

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
  {
    start({ meanLog, deviationLog }) {
      const shape = 2 / deviationLog ** 2 + 0.5;
      return { alpha: shape, tau: shape, theta: Math.exp(meanLog) };
    },
    unbounded: approaching('a gamma or an inverse gamma', 'α or τ'),
  },
);
