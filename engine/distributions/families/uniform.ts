import { evaluate, formula, unless, type Operand } from '../../working';
import { defineFamily } from '../family';
import { boundedTail, powerTail } from '../tail';
import { A, B } from './bounded-forms';

export const uniform = defineFamily(
  {
    id: 'uniform',
    title: 'Uniform',
    parameters: {
      a: { ...A, starter: 0, range: 'non-negative' },
      b: { ...B, starter: 1000, exceeds: 'a' },
    },
    range: 'a < x < b',
    allowsZero: true,
  },
  ({ a, b }) => {
    function between(k: Operand, from: Operand, to: Operand): Operand {
      const next = typeof k === 'number' ? k + 1 : formula`${k} + 1`;
      const general = formula`(${to}^${next} - ${from}^${next}) / (${next} * (${b} - ${a}))`;
      return unless([k, '=', -1], () => formula`ln(${to} / ${from}) / (${b} - ${a})`, general);
    }
    return {
      support: [a, b],
      density: () => formula`1 / (${b} - ${a})`,
      cdf: (x) => formula`(${x} - ${a}) / (${b} - ${a})`,
      survival: (x) => formula`(${b} - ${x}) / (${b} - ${a})`,
      quantile: (p) => formula`${a} + ${p} * (${b} - ${a})`,
      hazard: (x) => formula`1 / (${b} - ${x})`,
      meanExcess: (d) => formula`(${b} - ${d}) / 2`,
      moment: (k) => (k === 1 ? formula`(${a} + ${b}) / 2` : between(k, a, b)),
      partialMoments: (k, u) => ({ below: between(k, a, u), above: between(k, u, b) }),
      variance: () => formula`(${b} - ${a})^2 / 12`,
      skewness: () => 0,
      tail: () => boundedTail(b, 1),
      head: () =>
        evaluate(a) > 0 ? boundedTail(formula`1 / ${a}`, 1) : powerTail(1, formula`1 / ${b}`),
      hazardTrend: () => 'increasing',
    };
  },
  {
    start: ({ least, most }) => ({ a: least / 2, b: 2 * most }),
    edges: { a: 'lower', b: 'upper' },
    matchMoments: ({ first, second }) => ({
      a: formula`${first} - sqrt(3 * (${second} - ${first}^2))`,
      b: formula`${first} + sqrt(3 * (${second} - ${first}^2))`,
    }),
  },
);
