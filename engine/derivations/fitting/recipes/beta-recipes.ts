/** The transformed beta families: the Paretos, the Burrs and their special cases. */
import * as families from '../../../distributions';
import { formula, type Operand } from '../../../working';
import { recipe, type Sample, type Spread } from './recipe';

/** The logarithm of a loglogistic is a logistic, with deviation π / (γ√3). */
const logistic = ({ meanLog, deviationLog }: Spread) => ({
  gamma: Math.PI / Math.sqrt(3) / deviationLog,
  theta: Math.exp(meanLog),
});

/** A Burr's scores in its outer shape, its inner shape and its scale. The inverse has θ / x for x / θ. */
function burrScores(
  { n, total }: Sample,
  outer: Operand,
  gamma: Operand,
  theta: Operand,
  inverse = false,
) {
  const ratio = (x: Operand) => (inverse ? formula`${theta} / ${x}` : formula`${x} / ${theta}`);
  const base = (x: Operand) => formula`1 + ${ratio(x)}^${gamma}`;
  const pull = (x: Operand) => formula`(${outer} + 1) / ${base(x)} - ${outer}`;
  const logs = total((x) => formula`ln(${base(x)})`);
  const slope = inverse ? formula`${gamma} / ${theta}` : formula`-${gamma} / ${theta}`;
  return {
    outer: formula`${n} / ${outer} - ${logs}`,
    gamma: formula`${n} / ${gamma} + ${total((x) => formula`${pull(x)} * ln(${ratio(x)})`)}`,
    theta: formula`${slope} * ${total(pull)}`,
    outerEstimate: formula`${n} / ${logs}`,
  };
}

const limitOf = (limit: string, shape: string) =>
  `That happens when the claims are closer to ${limit}, which this family approaches as ${shape} grows.`;

export const BETA_RECIPES = [
  recipe(families.pareto, {
    start: ({ meanLog }) => ({ alpha: 2, theta: Math.exp(meanLog + 1) }),
    scores: ({ n, total }, { alpha, theta }) => ({
      alpha: formula`${n} / ${alpha} - ${total((x) => formula`ln(1 + ${x} / ${theta})`)}`,
      theta: formula`-${n} / ${theta} + (${alpha} + 1) / ${theta} * ${total((x) => formula`${x} / (${x} + ${theta})`)}`,
    }),
    solved: [
      {
        parameter: 'alpha',
        estimate: ({ n, total }, { theta }) =>
          formula`${n} / ${total((x) => formula`ln(1 + ${x} / ${theta})`)}`,
      },
    ],
    matchMoments: ({ first, second }) => ({
      alpha: formula`2 * (${second} - ${first}^2) / (${second} - 2 * ${first}^2)`,
      theta: formula`${first} * ${second} / (${second} - 2 * ${first}^2)`,
    }),
    unbounded:
      'That happens when the tail is no heavier than an exponential’s, which the Pareto approaches ' +
      'as α and θ grow together.',
  }),

  recipe(families.singlePareto, {
    start: ({ deviationLog, least }) => ({ alpha: 1 / deviationLog, theta: least / 2 }),
    scores: ({ n, total }, { alpha, theta }) => ({
      alpha: formula`${n} / ${alpha} - ${total((x) => formula`ln(${x} / ${theta})`)}`,
    }),
    edges: { theta: 'lower' },
    solved: [
      {
        parameter: 'alpha',
        estimate: ({ n, total }, { theta }) =>
          formula`${n} / ${total((x) => formula`ln(${x} / ${theta})`)}`,
      },
    ],
    straightened: { shape: 'alpha', of: (p) => formula`-ln(1 - ${p})` },
  }),

  recipe(families.inversePareto, {
    start: ({ meanLog }) => ({ tau: 2, theta: Math.exp(meanLog - 1) }),
    scores: ({ n, total }, { tau, theta }) => ({
      tau: formula`${n} / ${tau} - ${total((x) => formula`ln(1 + ${theta} / ${x})`)}`,
      theta: formula`${n} / ${theta} - (${tau} + 1) * ${total((x) => formula`1 / (${x} + ${theta})`)}`,
    }),
    solved: [
      {
        parameter: 'tau',
        estimate: ({ n, total }, { theta }) =>
          formula`${n} / ${total((x) => formula`ln(1 + ${theta} / ${x})`)}`,
      },
    ],
    unbounded: limitOf('an inverse exponential', 'τ'),
  }),

  recipe(families.generalizedPareto, {
    start({ meanLog, deviationLog }) {
      const shape = 2 / deviationLog ** 2 + 0.5;
      return { alpha: shape, tau: shape, theta: Math.exp(meanLog) };
    },
    scores: ({ n, total }, { alpha, tau, theta }) => ({
      alpha: formula`${n} * (digamma(${alpha} + ${tau}) - digamma(${alpha})) - ${total((x) => formula`ln(1 + ${x} / ${theta})`)}`,
      tau: formula`${n} * (digamma(${alpha} + ${tau}) - digamma(${tau})) - ${total((x) => formula`ln(1 + ${theta} / ${x})`)}`,
      theta: formula`-(${n} * ${tau} / ${theta}) + (${alpha} + ${tau}) / ${theta} * ${total((x) => formula`${x} / (${x} + ${theta})`)}`,
    }),
    unbounded: limitOf('a gamma or an inverse gamma', 'α or τ'),
  }),

  recipe(families.loglogistic, {
    start: logistic,
    scores({ n, total }, { gamma, theta }) {
      const pull = (x: Operand) =>
        formula`(${theta}^${gamma} - ${x}^${gamma}) / (${theta}^${gamma} + ${x}^${gamma})`;
      return {
        gamma: formula`${n} / ${gamma} + ${total((x) => formula`${pull(x)} * ln(${x} / ${theta})`)}`,
        theta: formula`-${gamma} / ${theta} * ${total(pull)}`,
      };
    },
    straightened: { shape: 'gamma', of: (p) => formula`ln(${p} / (1 - ${p}))` },
  }),

  recipe(families.burr, {
    start: (spread) => ({ alpha: 1, ...logistic(spread) }),
    scores(sample, { alpha, gamma, theta }) {
      const scores = burrScores(sample, alpha, gamma, theta);
      return { alpha: scores.outer, gamma: scores.gamma, theta: scores.theta };
    },
    solved: [
      {
        parameter: 'alpha',
        estimate: (sample, { gamma, theta }) => burrScores(sample, NaN, gamma, theta).outerEstimate,
      },
    ],
    unbounded: limitOf('a Weibull or a single-parameter Pareto', 'α or γ'),
  }),

  recipe(families.inverseBurr, {
    start: (spread) => ({ tau: 1, ...logistic(spread) }),
    scores(sample, { tau, gamma, theta }) {
      const scores = burrScores(sample, tau, gamma, theta, true);
      return { tau: scores.outer, gamma: scores.gamma, theta: scores.theta };
    },
    solved: [
      {
        parameter: 'tau',
        estimate: (sample, { gamma, theta }) =>
          burrScores(sample, NaN, gamma, theta, true).outerEstimate,
      },
    ],
    unbounded: limitOf('an inverse Weibull or a bounded power law', 'τ or γ'),
  }),

  recipe(families.paralogistic, {
    start: (spread) => ({ alpha: logistic(spread).gamma, theta: logistic(spread).theta }),
    scores(sample, { alpha, theta }) {
      const scores = burrScores(sample, alpha, alpha, theta);
      return { alpha: formula`${scores.outer} + ${scores.gamma}`, theta: scores.theta };
    },
  }),

  recipe(families.inverseParalogistic, {
    start: (spread) => ({ tau: logistic(spread).gamma, theta: logistic(spread).theta }),
    scores(sample, { tau, theta }) {
      const scores = burrScores(sample, tau, tau, theta, true);
      return { tau: formula`${scores.outer} + ${scores.gamma}`, theta: scores.theta };
    },
  }),
];
