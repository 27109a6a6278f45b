import { formula, type Operand } from '../../working';
import { defineFamily, TAU, THETA } from '../family';
import { EULER, GUMBEL_DEVIATION } from '../fitting';
import { splitMoment, toPower } from '../moment-forms';
import { expansion, powerTail } from '../tail';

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
  {
    start({ meanLog, deviationLog }) {
      const tau = GUMBEL_DEVIATION / deviationLog;
      return { tau, theta: Math.exp(meanLog - EULER / tau) };
    },
    solved: [
      {
        parameter: 'theta',
        estimate: ({ n, total }, { tau }) =>
          formula`(${n} / ${total((x) => formula`${x}^(-${tau})`)})^(1 / ${tau})`,
      },
    ],
    straightened: { shape: 'tau', of: (p) => formula`-ln(-ln(${p}))` },
  },
);
