import { formula, tex, type Operand } from '../../working';
import { defineFamily, MU, SIGMA } from '../family';
import { normalEstimators, normalTail } from './normal-forms';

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
  {
    solved: normalEstimators((x) => x),
    start: ({ mean, deviation }) => ({ mu: mean, sigma: deviation }),
    matchMoments: ({ first, second }) => ({
      mu: formula`${first}`,
      sigma: formula`sqrt(${second} - ${first}^2)`,
    }),
  },
);
