import { formula, type Operand } from '../../working';
import { ALPHA, defineFamily, THETA } from '../family';
import { overFalling, splitMoment, toPower } from '../moment-forms';
import { gammaTail, inverseGammaTail } from './gamma-forms';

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
  {
    start({ meanLog, deviationLog }, fixed) {
      const alpha = fixed.alpha ?? 1 / deviationLog ** 2 + 0.5;
      return { alpha, theta: alpha * Math.exp(meanLog - 0.5 / alpha) };
    },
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
  },
);
