import { formula, type Operand } from '../../working';
import { defineFamily, MU, SIGMA } from '../family';
import { multiple, splitMoment } from '../moment-forms';
import { tailOfExponential } from '../tail';
import { normalEstimators, normalTail } from './normal-forms';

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
  {
    solved: normalEstimators((x) => formula`ln(${x})`),
    start: ({ meanLog, deviationLog }) => ({ mu: meanLog, sigma: deviationLog }),
    matchMoments: ({ first, second }) => ({
      mu: formula`2 * ln(${first}) - ln(${second}) / 2`,
      sigma: formula`sqrt(ln(${second}) - 2 * ln(${first}))`,
    }),
  },
);
