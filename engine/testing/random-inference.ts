/**
 * Random notebooks with priors and data. Each has its own densities, weighted simulation and optimiser,
 * which share nothing with the engine but its uniform numbers.
 */
import { seededRandom } from '../numerics/random';

const { exp, log, sqrt, min, floor, PI } = Math;

const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));
const total = (values) => values.reduce((a, b) => a + b, 0);
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

/** Each is in one positive parameter, t, and has a density `f` and a survival function `s`. */
const AMOUNTS = [
  { text: 'Exponential(t)', f: (x, t) => exp(-x / t) / t, s: (x, t) => exp(-x / t) },
  { text: 'Exponential(1/t)', f: (x, t) => t * exp(-x * t), s: (x, t) => exp(-x * t) },
  {
    text: 'Gamma(2, t)',
    f: (x, t) => (x * exp(-x / t)) / t ** 2,
    s: (x, t) => (1 + x / t) * exp(-x / t),
  },
  {
    text: 'Pareto(3, t)',
    f: (x, t) => (3 * t ** 3) / (x + t) ** 4,
    s: (x, t) => (t / (x + t)) ** 3,
  },
  {
    text: 'Pareto(t, 4)',
    f: (x, t) => (t * (4 / (x + 4)) ** t) / (x + 4),
    s: (x, t) => (4 / (x + 4)) ** t,
  },
  {
    text: 'Weibull(t, 2)',
    f: (x, t) => (2 * x * exp(-((x / t) ** 2))) / t ** 2,
    s: (x, t) => exp(-((x / t) ** 2)),
  },
  {
    text: 'InverseExponential(t)',
    f: (x, t) => (t * exp(-t / x)) / x ** 2,
    s: (x, t) => 1 - exp(-t / x),
  },
  {
    text: 'Loglogistic(2, t)',
    f: (x, t) => (2 * x * t ** 2) / (x ** 2 + t ** 2) ** 2,
    s: (x, t) => t ** 2 / (x ** 2 + t ** 2),
  },
  {
    text: 'Survival((1 + x)^(-t), x > 0)',
    f: (x, t) => t * (1 + x) ** (-t - 1),
    s: (x, t) => (1 + x) ** -t,
  },
  {
    text: 'Hazard(t x, x > 0)',
    f: (x, t) => t * x * exp((-t * x * x) / 2),
    s: (x, t) => exp((-t * x * x) / 2),
  },
  {
    text: 'Mixture(Exponential(t): 0.7, Exponential(3t): 0.3)',
    f: (x, t) => (0.7 * exp(-x / t) + 0.1 * exp(-x / t / 3)) / t,
    s: (x, t) => 0.7 * exp(-x / t) + 0.3 * exp(-x / t / 3),
  },
];

const count = (text, f) => ({
  text,
  f,
  s: (k, t) => 1 - total(times(k + 1, (j) => f(j, t))),
  isCount: true,
});

const COUNTS = [
  count('Poisson(t)', (k, t) => (exp(-t) * t ** k) / factorial(k)),
  count('Geometric(t)', (k, t) => t ** k / (1 + t) ** (k + 1)),
  count('NegativeBinomial(2, t)', (k, t) => ((k + 1) * t ** k) / (1 + t) ** (k + 2)),
];

function modelOf(seed) {
  const { uniform } = seededRandom(seed);
  const pick = (...items) => items[floor(uniform() * items.length)];
  const { text, f, s, isCount } = pick(...AMOUNTS, ...COUNTS);
  const point = () => (isCount ? pick(1, 1, 2, 3, 4) : 1 + floor(40 * uniform()) / 10);
  const exact = (x) => [`${x}`, (t) => f(x, t)];
  const entry = (x) =>
    pick(
      exact(x),
      exact(x),
      [`> ${x}`, (t) => s(x, t)],
      [`<= ${x}`, (t) => 1 - s(x, t)],
      [`${x}..${x + 2}`, (t) => s(x, t) - s(x + 2, t)],
      [`${x}: 2`, (t) => f(x, t) ** 2],
      [`${x + 1} | > 1`, (t) => f(x + 1, t) / s(1, t)],
    );
  const entries = [exact(point()), ...times(pick(0, 1, 2, 5), () => entry(point()))];
  return {
    ...{ pick, s, law: `X ~ ${text}` },
    data: `[${entries.map(([typed]) => typed).join(', ')}]`,
    likelihood: (t) => entries.reduce((product, [, factor]) => product * factor(t), 1),
  };
}

/** With the estimate that a grid, and then a ternary search, finds. */
export function randomFit(seed) {
  const { law, data, likelihood } = modelOf(seed);
  const height = (power) => likelihood(exp(power)) || 0;
  const grid = times(200, (at) => at / 20 - 5);
  const best = grid.reduce((a, b) => (height(b) > height(a) ? b : a));
  let [low, high] = [best - 0.05, best + 0.05];
  while (high - low > 1e-9) {
    const [left, right] = [(2 * low + high) / 3, (low + 2 * high) / 3];
    if (height(left) < height(right)) low = left;
    else high = right;
  }
  return { text: `${law}\nunknown t > 0\nfit X to ${data}`, estimate: exp(low) };
}

/** With its answer by weighted simulation, and the standard error of that. */
export function randomPosterior(seed, draws) {
  const { law, data, likelihood, pick, s } = modelOf(seed);
  const { uniform: u } = seededRandom(-seed);
  const [prior, draw] = pick(
    ['Gamma(3, 0.8)', () => -0.8 * log(u() * u() * u())],
    ['InverseGamma(4, 7)', () => -7 / log(u() * u() * u() * u())],
    ['Uniform(1, 4)', () => 1 + 3 * u()],
    ['Discrete(1: 0.5, 2: 0.3, 4: 0.2)', () => [1, 1, 1, 1, 1, 2, 2, 2, 4, 4][floor(10 * u())]],
    ['Lognormal(0.5, 0.5)', () => exp(0.5 + 0.5 * sqrt(-2 * log(u())) * Math.cos(2 * PI * u()))],
    ['Proportional(y, 1 < y < 3)', () => sqrt(1 + 8 * u())],
    ['SinglePareto(5, 1.5)', () => 1.5 * u() ** -0.2],
  );
  const [question, amount] = pick(
    ['E[t | ?]', (t) => t],
    ['E[min(t, 2)^2 | ?]', (t) => min(t, 2) ** 2],
    ['P(t > 1.7 | ?)', (t) => Number(t > 1.7)],
    ['P(X > 2 | ?)', (t) => s(2, t)],
  );
  const sample = times(draws, draw).map((t) => [likelihood(t) || 0, amount(t)]);
  const weight = total(sample.map(([w]) => w));
  const estimate = total(sample.map(([w, y]) => w * y)) / weight;
  return {
    text: `t ~ ${prior}\n${law}\nanswer = ${question.replace('?', `X was ${data}`)}`,
    estimate,
    error: sqrt(total(sample.map(([w, y]) => (w * (y - estimate)) ** 2))) / weight,
    /** How many draws of equal weight it is worth. */
    worth: weight ** 2 / total(sample.map(([w]) => w * w)),
  };
}
