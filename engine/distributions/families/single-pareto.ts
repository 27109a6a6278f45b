import { formula, tex, unless } from '../../working';
import { ALPHA, defineFamily, THETA } from '../family';
import { multiple, toPower } from '../moment-forms';
import { boundedTail, powerTail } from '../tail';

export const singlePareto = defineFamily(
  {
    id: 'single-pareto',
    title: 'Single-parameter Pareto',
    parameters: { alpha: ALPHA, theta: THETA },
    range: tex`x > \theta`,
  },
  ({ alpha, theta }) => ({
    support: [theta, Infinity],
    density: (x) => formula`${alpha} * (${theta} / ${x})^${alpha} / ${x}`,
    cdf: (x) => formula`1 - (${theta} / ${x})^${alpha}`,
    survival: (x) => formula`(${theta} / ${x})^${alpha}`,
    quantile: (p) => formula`${theta} * (1 - ${p})^(-1 / ${alpha})`,
    hazard: (x) => formula`${alpha} / ${x}`,
    meanExcess: (d) => formula`${d} / (${alpha} - 1)`,
    tailIndex: alpha,
    moment: (k) => formula`${alpha} * ${toPower(theta, k)} / (${alpha} - ${k})`,
    limitedMoment(k, u) {
      const growth = unless(
        [alpha, '=', k],
        multiple(k, formula`ln(${u} / ${theta})`),
        formula`${k} / (${alpha} - ${k}) * (1 - (${theta} / ${u})^(${alpha} - ${k}))`,
      );
      return formula`${toPower(theta, k)} * (1 + ${growth})`;
    },
    tail: () => powerTail(alpha, theta),
    head: () => boundedTail(formula`1 / ${theta}`, 1),
    hazardTrend: () => 'decreasing',
  }),
  {
    start: ({ deviationLog, least }) => ({ alpha: 1 / deviationLog, theta: least / 2 }),
    edges: { theta: 'lower' },
    solved: [
      {
        parameter: 'alpha',
        estimate: ({ n, total }, { theta }) =>
          formula`${n} / ${total((x) => formula`ln(${x} / ${theta})`)}`,
      },
    ],
    hazardPower: { parameter: 'alpha', exposure: (x, { theta }) => formula`ln(${x} / ${theta})` },
    straightened: { shape: 'alpha', of: (p) => formula`-ln(1 - ${p})` },
  },
);
