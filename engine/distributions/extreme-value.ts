/** The limits of excesses and of maxima. Each has a form of its own at ξ = 0. */
import { either, evaluate, formula, integral, tex, times, unless, type Operand } from '../working';
import { BETA, defineFamily, MU, THETA, type Parameter } from './family';
import { factorialOf, isSmallWhole, multiple, toPower } from './moment-forms';
import { boundedTail, expansion, powerTail, type Tail } from './tail';
import { exponentialFormulas } from './transformed-gamma';

const XI: Parameter = { symbol: '\\xi', letter: 'ξ', starter: 0.2, range: 'signed' };

const tailIndexFor = (xi: Operand) => unless([xi, '≤', 0], Infinity, formula`1 / ${xi}`);

function tailFor(xi: Operand, scale: Operand, end: Operand, atZero: () => Tail): Tail {
  if (evaluate(xi) === 0) return atZero();
  if (evaluate(xi) < 0) return boundedTail(end, formula`-1 / ${xi}`);
  return powerTail(formula`1 / ${xi}`, formula`${scale} / ${xi}`);
}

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
);

/** The Euler-Mascheroni constant. */
const EULER = 0.5772156649015329;

/** Nearer to 0 than this, the closed forms of the moments lose digits, and are integrated instead. */
const NEAR_GUMBEL = 0.01;

export const gev = defineFamily(
  {
    id: 'gev',
    title: 'Generalized extreme value (GEV)',
    parameters: {
      xi: XI,
      location: { ...MU, range: 'location' },
      scale: { ...THETA, starter: 200 },
    },
    range: tex`\theta + \xi(x - \mu) > 0`,
    allowsZero: true,
  },
  ({ xi, location, scale }) => {
    const orGumbel = (atZero: Operand, usual: Operand) => unless([xi, '=', 0], atZero, usual);
    const z = (x: Operand) => formula`(${x} - ${location}) / ${scale}`;
    const base = (x: Operand) => formula`1 + ${xi} * ${z(x)}`;
    // −ln F(X) is a standard exponential. These two turn one into the other.
    const rate = (x: Operand) => orGumbel(formula`exp(-${z(x)})`, formula`${base(x)}^(-1 / ${xi})`);
    const level = (t: Operand) =>
      orGumbel(
        formula`${location} - ${scale} * ln(${t})`,
        formula`${location} + ${scale} / ${xi} * (${t}^(-${xi}) - 1)`,
      );
    const over = (from: Operand, to: Operand, of: (x: Operand) => Operand) =>
      integral(['t', from, to], (t) => formula`${of(level(t))} * exp(-${t})`);
    const byShape = (gumbel: Operand, near: () => Operand, usual: Operand) =>
      orGumbel(gumbel, unless([formula`abs(${xi})`, '<', NEAR_GUMBEL], near, usual));
    const mean = () =>
      byShape(
        formula`${location} + ${EULER} * ${scale}`,
        () => over(0, Infinity, (x) => x),
        formula`${location} + ${scale} / ${xi} * (gamma(1 - ${xi}) - 1)`,
      );
    const aboutLocation = (k: number) =>
      over(0, Infinity, (x) => toPower(formula`${x} - ${location}`, k));
    const below = (k: Operand, u: Operand) => over(rate(u), Infinity, (x) => toPower(x, k));
    const survival = (x: Operand) => formula`1 - exp(-${rate(x)})`;
    const end = formula`${location} - ${scale} / ${xi}`;
    return {
      support: [either([0, '<', xi], end, -Infinity), either([xi, '<', 0], end, Infinity)],
      density: (x) =>
        orGumbel(
          formula`exp(-${z(x)}) * exp(-${rate(x)}) / ${scale}`,
          formula`${base(x)}^(-1 / ${xi} - 1) * exp(-${rate(x)}) / ${scale}`,
        ),
      cdf: (x) => formula`exp(-${rate(x)})`,
      survival,
      quantile: (p) => level(formula`-ln(${p})`),
      tailIndex: tailIndexFor(xi),
      moment: (k) => (k === 1 ? mean() : over(0, Infinity, (x) => toPower(x, k))),
      limitedMoment: (k, u) => formula`${below(k, u)} + ${toPower(u, k)} * ${survival(u)}`,
      partialMoments: (k, u) => ({
        below: below(k, u),
        above: over(0, rate(u), (x) => toPower(x, k)),
      }),
      variance: () =>
        byShape(
          formula`pi^2 * ${scale}^2 / 6`,
          () => formula`${aboutLocation(2)} - ${aboutLocation(1)}^2`,
          formula`${scale}^2 / ${xi}^2 * (gamma(1 - 2 * ${xi}) - gamma(1 - ${xi})^2)`,
        ),
      tail: () =>
        tailFor(xi, scale, end, () =>
          expansion(formula`${location} / ${scale}`, [formula`1 / ${scale}`, 1]),
        ),
      hazardTrend: () => (evaluate(xi) > 0 ? 'not-monotone' : 'increasing'),
    };
  },
);
