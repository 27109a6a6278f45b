import * as families from '../../../distributions';
import { formula, type Operand } from '../../../working';
import { recipe, type Recipe } from './recipe';

/** The normal's estimators, applied to the claims or to their logarithms. */
function normalIn(scale: (x: Operand) => Operand): Omit<Recipe<'mu' | 'sigma'>, 'start'> {
  const square = (mu: Operand) => (x: Operand) => formula`(${scale(x)} - ${mu})^2`;
  return {
    scores: ({ n, total }, { mu, sigma }) => ({
      mu: formula`1 / ${sigma}^2 * ${total((x) => formula`${scale(x)} - ${mu}`)}`,
      sigma: formula`-${n} / ${sigma} + 1 / ${sigma}^3 * ${total(square(mu))}`,
    }),
    solved: [
      { parameter: 'mu', estimate: ({ n, total }) => formula`1 / ${n} * ${total(scale)}` },
      {
        parameter: 'sigma',
        estimate: ({ n, total }, { mu }) => formula`sqrt(1 / ${n} * ${total(square(mu))})`,
      },
    ],
    information: (n, { sigma }) => ({
      mu: formula`${n} / ${sigma}^2`,
      sigma: formula`2 * ${n} / ${sigma}^2`,
    }),
  };
}

export const GAUSSIAN_RECIPES = [
  recipe(families.lognormal, {
    ...normalIn((x) => formula`ln(${x})`),
    start: ({ meanLog, deviationLog }) => ({ mu: meanLog, sigma: deviationLog }),
    matchMoments: ({ first, second }) => ({
      mu: formula`2 * ln(${first}) - ln(${second}) / 2`,
      sigma: formula`sqrt(ln(${second}) - 2 * ln(${first}))`,
    }),
  }),

  recipe(families.normal, {
    ...normalIn((x) => x),
    start: ({ mean, deviation }) => ({ mu: mean, sigma: deviation }),
    matchMoments: ({ first, second }) => ({
      mu: formula`${first}`,
      sigma: formula`sqrt(${second} - ${first}^2)`,
    }),
  }),

  recipe(families.inverseGaussian, {
    start: ({ mean, deviationLog }) => ({
      mu: mean,
      theta: mean / Math.expm1(Math.min(deviationLog ** 2, 9)),
    }),
    scores: ({ n, total }, { mu, theta }) => ({
      mu: formula`${theta} / ${mu}^3 * ${total((x) => formula`${x} - ${mu}`)}`,
      theta: formula`${n} / (2 * ${theta}) - 1 / (2 * ${mu}^2) * ${total((x) => formula`(${x} - ${mu})^2 / ${x}`)}`,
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
    information: (n, { mu, theta }) => ({
      mu: formula`${n} * ${theta} / ${mu}^3`,
      theta: formula`${n} / (2 * ${theta}^2)`,
    }),
    matchMoments: ({ first, second }) => ({
      mu: formula`${first}`,
      theta: formula`${first}^3 / (${second} - ${first}^2)`,
    }),
  }),
];
