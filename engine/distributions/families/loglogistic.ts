import { formula } from '../../working';
import { defineFamily, GAMMA, humpedAboveOne, THETA } from '../family';
import { powerTail } from '../tail';
import { logisticStart, momentsOf } from './burr-forms';

export const loglogistic = defineFamily(
  { id: 'loglogistic', title: 'Loglogistic', parameters: { gamma: GAMMA, theta: THETA } },
  ({ gamma, theta }) => ({
    density: (x) =>
      formula`${gamma} * (${x} / ${theta})^${gamma} / (${x} * (1 + (${x} / ${theta})^${gamma})^2)`,
    cdf: (x) => formula`1 / (1 + (${theta} / ${x})^${gamma})`,
    survival: (x) => formula`1 / (1 + (${x} / ${theta})^${gamma})`,
    quantile: (p) => formula`${theta} * (${p} / (1 - ${p}))^(1 / ${gamma})`,
    hazard: (x) => formula`${gamma} / (${x} * (1 + (${theta} / ${x})^${gamma}))`,
    tailIndex: gamma,
    ...momentsOf(1, 1, gamma, theta),
    tail: () => powerTail(gamma, theta),
    head: () => powerTail(gamma, formula`1 / ${theta}`),
    hazardTrend: () => humpedAboveOne(gamma),
  }),
  {
    start: logisticStart,
    straightened: { shape: 'gamma', of: (p) => formula`ln(${p} / (1 - ${p}))` },
  },
);
