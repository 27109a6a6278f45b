/** The families whose support depends on their parameters. */
import * as families from '../../../distributions';
import { formula, type Operand } from '../../../working';
import { EULER, GUMBEL_DEVIATION, recipe } from './recipe';

const SHORT_TAIL =
  'That happens when the largest values crowd together, so that ξ would be −1 or less, or when there are very few.';

export const BOUNDED_RECIPES = [
  recipe(families.beta, {
    start({ mean, deviation, most }, fixed) {
      const theta = fixed.theta ?? most + deviation;
      const total = Math.max((mean * (theta - mean)) / deviation ** 2 - 1, 0.5);
      return { a: (total * mean) / theta, b: total * (1 - mean / theta), theta };
    },
    scores: ({ n, total }, { a, b, theta }) => ({
      a: formula`${n} * (digamma(${a} + ${b}) - digamma(${a})) + ${total((x) => formula`ln(${x} / ${theta})`)}`,
      b: formula`${n} * (digamma(${a} + ${b}) - digamma(${b})) + ${total((x) => formula`ln(1 - ${x} / ${theta})`)}`,
      theta: formula`-(${n} * ${a} / ${theta}) + (${b} - 1) / ${theta} * ${total((x) => formula`${x} / (${theta} - ${x})`)}`,
    }),
    ceiling: 'theta',
    unbounded:
      'The claims seldom settle θ, the largest possible loss, which is why it is usually given.',
  }),

  recipe(families.uniform, {
    start: ({ least, most }) => ({ a: least / 2, b: 2 * most }),
    scores: () => ({}),
    edges: { a: 'lower', b: 'upper' },
    matchMoments: ({ first, second }) => ({
      a: formula`${first} - sqrt(3 * (${second} - ${first}^2))`,
      b: formula`${first} + sqrt(3 * (${second} - ${first}^2))`,
    }),
  }),

  recipe(families.gpd, {
    start: ({ meanLog, most }, { xi = 0.1 }) => ({
      xi,
      beta: Math.max(Math.exp(meanLog + EULER), -1.1 * xi * most),
    }),
    scores({ n, total }, { xi, beta }) {
      const ratios = total((x) => formula`${x} / (${beta} + ${xi} * ${x})`);
      return {
        xi: formula`1 / ${xi}^2 * ${total((x) => formula`ln(1 + ${xi} * ${x} / ${beta})`)} - (1 + ${xi}) / ${xi} * ${ratios}`,
        beta: formula`-${n} / ${beta} + (1 + ${xi}) / ${beta} * ${ratios}`,
      };
    },
    matchMoments: ({ first, second }) => ({
      xi: formula`(1 - ${first}^2 / (${second} - ${first}^2)) / 2`,
      beta: formula`${first} * ${second} / (2 * (${second} - ${first}^2))`,
    }),
    unbounded: SHORT_TAIL,
  }),

  recipe(families.gev, {
    start({ mean, deviation, least, most }, { xi = 0 }) {
      const scale = Math.max(
        deviation / GUMBEL_DEVIATION,
        1.5 * (xi > 0 ? xi * (mean - least) : xi * (least - most)),
      );
      return { xi, location: mean - (EULER * deviation) / GUMBEL_DEVIATION, scale };
    },
    scores({ n, total }, { xi, location, scale }) {
      const base = (x: Operand) => formula`1 + ${xi} * ((${x} - ${location}) / ${scale})`;
      const rate = (x: Operand) => formula`${base(x)}^(-1 / ${xi})`;
      const pull = (x: Operand) =>
        formula`(1 + ${xi} - ${rate(x)}) / (${scale} + ${xi} * (${x} - ${location}))`;
      const moment = total((x) => formula`(${x} - ${location}) * ${pull(x)}`);
      return {
        xi: formula`1 / ${xi}^2 * ${total((x) => formula`(1 - ${rate(x)}) * ln(${base(x)})`)} - 1 / ${xi} * ${moment}`,
        location: total(pull),
        scale: formula`-${n} / ${scale} + 1 / ${scale} * ${moment}`,
      };
    },
    unbounded: SHORT_TAIL,
  }),
];
