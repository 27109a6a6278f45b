import { formula } from '../../working';
import { defineFamily, THETA } from '../family';
import { EULER } from '../fitting';
import { toPower } from '../moment-forms';
import { powerTail } from '../tail';
import { exponentialTail } from './gamma-forms';

export const inverseExponential = defineFamily(
  { id: 'inverse-exponential', title: 'Inverse exponential', parameters: { theta: THETA } },
  ({ theta }) => ({
    density: (x) => formula`${theta} * exp(-${theta} / ${x}) / ${x}^2`,
    cdf: (x) => formula`exp(-${theta} / ${x})`,
    survival: (x) => formula`1 - exp(-${theta} / ${x})`,
    quantile: (p) => formula`-${theta} / ln(${p})`,
    tailIndex: 1,
    moment: (k) => formula`${toPower(theta, k)} * gamma(1 - ${k})`,
    tail: () => powerTail(1, theta),
    head: () => exponentialTail(theta),
    hazardTrend: () => 'not-monotone',
  }),
  {
    start: ({ meanLog }) => ({ theta: Math.exp(meanLog - EULER) }),
    solved: [
      {
        parameter: 'theta',
        estimate: ({ n, total }) => formula`${n} / ${total((x) => formula`1 / ${x}`)}`,
      },
    ],
  },
);
