import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { asNotebook, lawOf } from '../catalogue/as-notebook';
import { valueAt } from '../inputs/raw';
import { expectClose, resultsOf } from '../testing/solving';

const list = (values) => `[${values.join(', ')}]`;
const spelt = (name) => name.replaceAll('-', '');

/** The family, with an unknown for each parameter that the form estimates. */
const fitted = (family, { parameters }, fixed = {}) =>
  `X ~ ${spelt(family)}(${Object.keys(parameters).map((name) => `${name} = ${fixed[name] ?? name}`)})`;

const CONJUGATES = {
  'bernoulli-beta': ({ a, b }, n) => [
    `T ~ Beta(${a}, ${b})`,
    'X ~ Bernoulli(T)',
    `S ~ Binomial(${n}, T)`,
  ],
  'poisson-gamma': ({ alpha, theta }) => [`T ~ Gamma(${alpha}, ${theta})`, 'X ~ Poisson(T)'],
  'exponential-inverse-gamma': ({ alpha, theta }) => [
    `T ~ InverseGamma(${alpha}, ${theta})`,
    'X ~ Exponential(T)',
  ],
  'normal-normal': ({ mean, variance, processVariance }) => [
    `T ~ Normal(${mean}, var = ${variance})`,
    `X ~ Normal(T, var = ${processVariance})`,
  ],
};

// Each gives a notebook whose results are named as the form's are.
const STATEMENTS = {
  fit({ family, sample = [], censored = [], truncation, groups }, results) {
    const cells = groups?.counts.map(
      (count, at) => `${groups.boundaries.slice(at, at + 2).join('..')}: ${count}`,
    );
    const seen = [...sample, ...censored.map((each) => `> ${each}`)];
    const data = cells ?? seen.map((each) => (truncation ? `${each} | > ${truncation}` : each));
    const tests = groups
      ? ['chiSquare = chisq(X)']
      : ['kolmogorovSmirnov = ks(X)', 'andersonDarling = ad(X)'];
    return [
      fitted(family, results),
      `fit X to ${list(data)}`,
      'logLikelihood = loglik(X)',
      ...tests,
    ];
  },
  'fit-counts': ({ family, counts }, results) => [
    fitted(family, results),
    `fit X to ${list(counts.map((count, k) => `${k}: ${count}`))}`,
    'logLikelihood = loglik(X)',
  ],
  'percentile-match': ({ family, fixed, points }, results) => [
    fitted(family, results, fixed),
    ...points.map(({ x, p }) => `P(X <= ${x}) = ${p}`),
  ],
  'gev-fit': ({ sample }) => [
    'X ~ GEV(xi, location, scale)',
    `fit X to ${list(sample)}`,
    'logLikelihood = loglik(X)',
  ],
  'gpd-fit': ({ sample, threshold }) => [
    'X ~ GPD(xi, beta)',
    `fit X to ${list(sample.filter((x) => x > threshold))} - ${threshold}`,
    'logLikelihood = loglik(X)',
  ],
  'bayes-conjugate'({ model, prior, n, total }) {
    const [first, second, sum = `S = compound(${n}, X | T)`] = CONJUGATES[model](prior, n);
    return [
      first,
      second,
      sum,
      `estimate = E[X | S was [${total}]]`,
      `credibility = ${n} / (${n} + EPV(X | T) / VHM(X | T))`,
    ];
  },
  'bayes-discrete': ({ classes, observations }) => [
    `K ~ Discrete(1..${classes.length}, ${list(classes.map(({ prior }) => prior))})`,
    ...classes.map(({ distribution }, at) => `X | K = ${at + 1} ~ ${lawOf(distribution)}`),
    `x = ${list(observations)}`,
    'priorMean = E[X]; priorVariance = Var[X]',
    `posterior = P(K = 1..${classes.length} | X was x)`,
    'predictiveMean = E[X | X was x]; predictiveVariance = Var[X | X was x]',
  ],
  buhlmann: ({ mean, epv, vhm, claims, exposures = claims.map(() => 1) }) => [
    `T ~ Moments(mean = ${mean}, var = ${vhm})`,
    `X ~ Moments(mean = T, var = ${epv})`,
    `premiumPerUnit = buhlmann(X | T, ${list(claims)} / ${list(exposures)}, ${list(exposures)})`,
  ],
  'limited-fluctuation': ({ p, tolerance, severityCv }) => [
    `S = compound(Poisson(1), Moments(mean = 1, cv = ${severityCv}))`,
    `fullStandard = standard(S, ${tolerance}, ${p})`,
  ],
};

const cases = ['losses', 'extremes', 'fitting', 'credibility']
  .flatMap((name) =>
    JSON.parse(readFileSync(new URL(`../testing/cases/${name}.json`, import.meta.url), 'utf8')),
  )
  .filter(({ problem, expect: results }) => results && !problem.solveFor)
  .filter(({ problem }) => problem.method in STATEMENTS || asNotebook(problem));

it.each(cases)('agrees with the form on $name', ({ problem }) => {
  const { method, inputs } = problem;
  const theirs = resultsOf(method, inputs);
  const text = STATEMENTS[method]?.(inputs, theirs).join('\n') ?? asNotebook(problem);
  const ours = resultsOf('notebook', { text });
  const ofForm = (name) => theirs[name] ?? valueAt(theirs, `parameters.${name}`);
  const shared = Object.keys(ours).filter((name) => ofForm(name) !== undefined);
  expect(shared).not.toEqual([]);
  for (const name of shared) expectClose({ [name]: ours[name] }, { [name]: ofForm(name) }, 1e-6);
});
