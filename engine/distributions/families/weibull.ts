import { formula, type Operand } from '../../working';
import { defineFamily, risingAboveOne, TAU, THETA } from '../family';
import { EULER, GUMBEL_DEVIATION } from '../fitting';
import { splitMoment, toPower } from '../moment-forms';
import { expansion, powerTail } from '../tail';
import { reciprocal } from './gamma-forms';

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
      head: () => powerTail(tau, reciprocal(theta)),
      hazardTrend: () => risingAboveOne(tau),
    };
  },
  {
    start({ meanLog, deviationLog }) {
      const tau = GUMBEL_DEVIATION / deviationLog;
      return { tau, theta: Math.exp(meanLog + EULER / tau) };
    },
    solved: [
      {
        parameter: 'theta',
        estimate: ({ n, total }, { tau }) =>
          formula`(1 / ${n} * ${total((x) => formula`${x}^${tau}`)})^(1 / ${tau})`,
      },
    ],
    hazardPower: {
      parameter: 'theta',
      exposure: (x, { tau }) => formula`${x}^${tau}`,
      estimate: (exposure, claims, { tau }) => formula`(${exposure} / ${claims})^(1 / ${tau})`,
    },
    straightened: { shape: 'tau', of: (p) => formula`ln(-ln(1 - ${p}))` },
  },
);
