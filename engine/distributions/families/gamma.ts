import { formula, times, type Operand } from '../../working';
import { ALPHA, defineFamily, risingAboveOne, THETA } from '../family';
import { rising, splitMoment, toPower } from '../moment-forms';
import { gammaTail, inverseGammaTail, reciprocal } from './gamma-forms';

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
      tail: () => gammaTail(alpha, reciprocal(theta)),
      head: () => inverseGammaTail(alpha, reciprocal(theta)),
      hazardTrend: () => risingAboveOne(alpha),
    };
  },
  {
    start({ mean, meanLog }, fixed) {
      const byLogs = 0.5 / Math.max(Math.log(mean) - meanLog, 1e-9);
      const alpha = fixed.alpha ?? (fixed.theta ? mean / fixed.theta : byLogs);
      return { alpha, theta: mean / alpha };
    },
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
  },
);
