import { formula, type Operand } from '../../working';
import { defineFamily, MU, THETA } from '../family';
import { splitMoment } from '../moment-forms';
import { expansion } from '../tail';

export const inverseGaussian = defineFamily(
  { id: 'inverse-gaussian', title: 'Inverse Gaussian', parameters: { mu: MU, theta: THETA } },
  ({ mu, theta }) => {
    const lower = (x: Operand) =>
      formula`normalCdf((${x} - ${mu}) / ${mu} * sqrt(${theta} / ${x}))`;
    const upper = (x: Operand) =>
      formula`normalCdf((${mu} - ${x}) / ${mu} * sqrt(${theta} / ${x}))`;
    const reflected = (x: Operand) =>
      formula`exp(2 * ${theta} / ${mu}) * normalCdf(-(${x} + ${mu}) / ${mu} * sqrt(${theta} / ${x}))`;
    const moments = [
      mu,
      formula`${mu}^2 + ${mu}^3 / ${theta}`,
      formula`${mu}^3 + 3 * ${mu}^4 / ${theta} + 3 * ${mu}^5 / ${theta}^2`,
    ];
    const constant = formula`${theta} / ${mu} + ln(2 / (pi * ${theta})) / 2`;
    return {
      density: (x) =>
        formula`(${theta} / (2 * pi * ${x}^3))^(1 / 2) * exp(-${theta} * (${x} - ${mu})^2 / (2 * ${x} * ${mu}^2))`,
      cdf: (x) => formula`${lower(x)} + ${reflected(x)}`,
      survival: (x) => formula`${upper(x)} - ${reflected(x)}`,
      moment: (k) => (typeof k === 'number' ? moments[k - 1] : undefined),
      partialMoments: (k, u) =>
        k === 1
          ? splitMoment(
              mu,
              formula`${lower(u)} - ${reflected(u)}`,
              formula`${upper(u)} + ${reflected(u)}`,
            )
          : undefined,
      variance: () => formula`${mu}^3 / ${theta}`,
      skewness: () => formula`3 * sqrt(${mu} / ${theta})`,
      tail: () =>
        expansion(
          formula`${constant} + 2 * ln(${mu})`,
          [formula`${theta} / (2 * ${mu}^2)`, 1],
          [1.5, 0, 1],
        ),
      head: () => expansion(constant, [formula`${theta} / 2`, 1], [0.5, 0, 1]),
      hazardTrend: () => 'not-monotone',
    };
  },
  {
    start: ({ mean, deviationLog }) => ({
      mu: mean,
      theta: mean / Math.expm1(Math.min(deviationLog ** 2, 9)),
    }),
    solved: [
      { parameter: 'mu', estimate: ({ n, total }) => formula`${total((x) => x)} / ${n}` },
      {
        parameter: 'theta',
        estimate: ({ n, total }, { mu }) =>
          formula`${n} * ${mu}^2 / ${total((x) => formula`(${x} - ${mu})^2 / ${x}`)}`,
      },
    ],
    unscaled: true,
    matchMoments: ({ first, second }) => ({
      mu: formula`${first}`,
      theta: formula`${first}^3 / (${second} - ${first}^2)`,
    }),
  },
);
