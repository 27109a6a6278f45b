import { either, evaluate, formula, integral, tex, unless, type Operand } from '../../working';
import { defineFamily, MU, THETA } from '../family';
import { EULER, GUMBEL_DEVIATION } from '../fitting';
import { toPower } from '../moment-forms';
import { expansion } from '../tail';
import { SHORT_TAIL, tailFor, tailIndexFor, XI } from './extreme-value-forms';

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
  {
    start({ mean, deviation, least, most }, { xi = 0 }) {
      const scale = Math.max(
        deviation / GUMBEL_DEVIATION,
        1.5 * (xi > 0 ? xi * (mean - least) : xi * (least - most)),
      );
      return { xi, location: mean - (EULER * deviation) / GUMBEL_DEVIATION, scale };
    },
    unbounded: SHORT_TAIL,
  },
);
