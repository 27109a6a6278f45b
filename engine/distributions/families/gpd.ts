import { either, evaluate, formula, tex, times, unless, type Operand } from '../../working';
import { BETA, defineFamily } from '../family';
import { EULER } from '../fitting';
import { factorialOf, isSmallWhole, multiple, toPower } from '../moment-forms';
import { powerTail } from '../tail';
import { exponentialFormulas } from './exponential';
import { SHORT_TAIL, tailFor, tailIndexFor, XI } from './extreme-value-forms';

export const gpd = defineFamily(
  {
    id: 'gpd',
    title: 'Generalized Pareto (GPD)',
    parameters: { xi: XI, beta: { ...BETA, starter: 1000 } },
    range: tex`x > 0,\ \beta + \xi x > 0`,
    allowsZero: true,
  },
  ({ xi, beta }) => {
    const limit = exponentialFormulas(beta);
    const orLimit = (atZero: Operand | undefined, usual: Operand) =>
      unless([xi, '=', 0], atZero ?? NaN, usual);
    const base = (x: Operand) => formula`1 + ${xi} * ${x} / ${beta}`;
    const end = formula`-${beta} / ${xi}`;
    function limitedMean(u: Operand): Operand {
      const usual = formula`${beta} / (1 - ${xi}) * (1 - ${base(u)}^((${xi} - 1) / ${xi}))`;
      const atOne = formula`${beta} * ln(1 + ${u} / ${beta})`;
      return orLimit(limit.limitedMoment?.(1, u), unless([xi, '=', 1], atOne, usual));
    }
    return {
      support: [0, either([xi, '<', 0], end, Infinity)],
      density: (x) => orLimit(limit.density(x), formula`${base(x)}^(-1 / ${xi} - 1) / ${beta}`),
      cdf: (x) => orLimit(limit.cdf(x), formula`1 - ${base(x)}^(-1 / ${xi})`),
      survival: (x) => orLimit(limit.survival(x), formula`${base(x)}^(-1 / ${xi})`),
      quantile: (p) =>
        orLimit(limit.quantile?.(p), formula`${beta} / ${xi} * ((1 - ${p})^(-${xi}) - 1)`),
      hazard: (x) => formula`1 / (${beta} + ${xi} * ${x})`,
      meanExcess: (d) => formula`(${beta} + ${xi} * ${d}) / (1 - ${xi})`,
      tailIndex: tailIndexFor(xi),
      moment(k) {
        if (!isSmallWhole(k)) return undefined;
        const factors = Array.from({ length: k }, (_, at) => formula`1 - ${multiple(at + 1, xi)}`);
        return formula`${times(factorialOf(k), toPower(beta, k))} / ${times(...factors)}`;
      },
      limitedMoment: (k, u) => (k === 1 ? limitedMean(u) : undefined),
      tail: () => tailFor(xi, beta, end, limit.tail),
      head: () => powerTail(1, formula`1 / ${beta}`),
      hazardTrend: () =>
        (['increasing', 'constant', 'decreasing'] as const)[Math.sign(evaluate(xi)) + 1],
    };
  },
  {
    start: ({ meanLog, most }, { xi = 0.1 }) => ({
      xi,
      beta: Math.max(Math.exp(meanLog + EULER), -1.1 * xi * most),
    }),
    matchMoments: ({ first, second }) => ({
      xi: formula`(1 - ${first}^2 / (${second} - ${first}^2)) / 2`,
      beta: formula`${first} * ${second} / (2 * (${second} - ${first}^2))`,
    }),
    unbounded: SHORT_TAIL,
  },
);
