/** The families that are written with Φ. */
import { formula, tex, type Operand } from '../working';
import { defineFamily, MU, SIGMA, THETA } from './family';
import { multiple, splitMoment } from './moment-forms';
import { expansion, tailOfExponential } from './tail';

// From Mills' ratio: Φ(−z) ~ φ(z) / z.
const normalTail = (mu: Operand, sigma: Operand) =>
  expansion(
    formula`ln(${sigma} / sqrt(2 * pi)) - ${mu}^2 / (2 * ${sigma}^2)`,
    [formula`1 / (2 * ${sigma}^2)`, 2],
    [formula`-${mu} / ${sigma}^2`, 1],
    [1, 0, 1],
  );

export const lognormal = defineFamily(
  {
    id: 'lognormal',
    title: 'Lognormal',
    parameters: { mu: { ...MU, starter: 7, range: 'signed' }, sigma: SIGMA },
  },
  ({ mu, sigma }) => {
    function moment(k: Operand): Operand {
      if (k === 1) return formula`exp(${mu} + ${sigma}^2 / 2)`;
      if (k === 2) return formula`exp(2 * ${mu} + 2 * ${sigma}^2)`;
      return formula`exp(${k} * ${mu} + ${k}^2 * ${sigma}^2 / 2)`;
    }
    return {
      density: (x) =>
        formula`exp(-(ln(${x}) - ${mu})^2 / (2 * ${sigma}^2)) / (${x} * ${sigma} * sqrt(2 * pi))`,
      cdf: (x) => formula`normalCdf((ln(${x}) - ${mu}) / ${sigma})`,
      survival: (x) => formula`normalCdf((${mu} - ln(${x})) / ${sigma})`,
      quantile: (p) => formula`exp(${mu} + ${sigma} * normalQuantile(${p}))`,
      moment,
      partialMoments(k, u) {
        const shift = multiple(k, formula`${sigma}^2`);
        return splitMoment(
          moment(k),
          formula`normalCdf((ln(${u}) - ${mu} - ${shift}) / ${sigma})`,
          formula`normalCdf((${mu} + ${shift} - ln(${u})) / ${sigma})`,
        );
      },
      variance: () => formula`exp(2 * ${mu} + ${sigma}^2) * (exp(${sigma}^2) - 1)`,
      skewness: () => formula`(exp(${sigma}^2) + 2) * sqrt(exp(${sigma}^2) - 1)`,
      tail: () => tailOfExponential(normalTail(mu, sigma)),
      head: () => tailOfExponential(normalTail(formula`-${mu}`, sigma)),
      hazardTrend: () => 'not-monotone',
    };
  },
);

export const normal = defineFamily(
  {
    id: 'normal',
    title: 'Normal',
    parameters: { mu: { ...MU, range: 'location' }, sigma: { ...SIGMA, starter: 200 } },
    range: tex`-\infty < x < \infty`,
    allowsZero: true,
  },
  ({ mu, sigma }) => {
    const z = (x: Operand) => formula`(${x} - ${mu}) / ${sigma}`;
    const cdf = (x: Operand) => formula`normalCdf(${z(x)})`;
    const survival = (x: Operand) => formula`normalCdf((${mu} - ${x}) / ${sigma})`;
    const moments = [mu, formula`${mu}^2 + ${sigma}^2`, formula`${mu}^3 + 3 * ${mu} * ${sigma}^2`];
    const moment = (k: Operand) => (typeof k === 'number' ? moments[k - 1] : undefined);
    return {
      support: [-Infinity, Infinity],
      density: (x) =>
        formula`exp(-(${x} - ${mu})^2 / (2 * ${sigma}^2)) / (${sigma} * sqrt(2 * pi))`,
      cdf,
      survival,
      quantile: (p) => formula`${mu} + ${sigma} * normalQuantile(${p})`,
      moment,
      partialMoments(k, u) {
        const whole = k === 1 || k === 2 ? moment(k) : undefined;
        if (whole === undefined) return undefined;
        const spread = k === 1 ? sigma : formula`${sigma} * (${mu} + ${u})`;
        const edge = formula`${spread} * normalDensity(${z(u)})`;
        return {
          below: formula`${whole} * ${cdf(u)} - ${edge}`,
          above: formula`${whole} * ${survival(u)} + ${edge}`,
        };
      },
      variance: () => formula`${sigma}^2`,
      skewness: () => 0,
      momentGenerating: (t) => formula`exp(${mu} * ${t} + ${sigma}^2 * ${t}^2 / 2)`,
      tail: () => normalTail(mu, sigma),
      hazardTrend: () => 'increasing',
    };
  },
);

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
);
