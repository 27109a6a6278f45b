import { formula } from '../../working';
import { defineFamily, humpedAboveOne, TAU, THETA } from '../family';
import { approaching } from '../fitting';
import { toPower } from '../moment-forms';
import { powerTail } from '../tail';

export const inversePareto = defineFamily(
  { id: 'inverse-pareto', title: 'Inverse Pareto', parameters: { tau: TAU, theta: THETA } },
  ({ tau, theta }) => ({
    density: (x) => formula`${tau} * ${theta} / (${x}^2 * (1 + ${theta} / ${x})^(${tau} + 1))`,
    cdf: (x) => formula`(1 + ${theta} / ${x})^(-${tau})`,
    survival: (x) => formula`1 - (1 + ${theta} / ${x})^(-${tau})`,
    quantile: (p) => formula`${theta} / (${p}^(-1 / ${tau}) - 1)`,
    tailIndex: 1,
    moment: (k) =>
      formula`${toPower(theta, k)} * gamma(${tau} + ${k}) * gamma(1 - ${k}) / gamma(${tau})`,
    tail: () => powerTail(1, theta, tau),
    head: () => powerTail(tau, formula`1 / ${theta}`),
    hazardTrend: () => humpedAboveOne(tau),
  }),
  {
    start: ({ meanLog }) => ({ tau: 2, theta: Math.exp(meanLog - 1) }),
    solved: [
      {
        parameter: 'tau',
        estimate: ({ n, total }, { theta }) =>
          formula`${n} / ${total((x) => formula`ln(1 + ${theta} / ${x})`)}`,
      },
    ],
    unbounded: approaching('an inverse exponential', 'τ'),
  },
);
