/** Each model with the prior whose form its likelihood keeps. */
import * as families from '../../../distributions';
import type { Distribution } from '../../../distributions';
import type { Bounds } from '../../../inputs/read-number';
import type { Symbolic } from '../../../inputs/scalars';
import { formula, tex, type Operand } from '../../../working';

type Values<Name extends string> = Readonly<Record<Name, Operand>>;

export interface Hyperparameter extends Bounds, Symbolic {
  readonly starter: number;
}

export interface Pair<Name extends string = string> {
  readonly id: string;
  readonly label: string;
  /** TeX for the risk's unknown mean, and what it is called. */
  readonly unknown: string;
  readonly unknownName: string;
  readonly priorName: string;
  readonly model: string;
  readonly hyperparameters: Readonly<Record<Name, Hyperparameter>>;
  /** The distribution of one observation, given the unknown. */
  observation(unknown: Operand, values: Values<Name>): Distribution;
  /** What the total must lie within. */
  readonly totals?: 'counts' | 'successes' | 'amounts';
  /** The hyperparameters that the data change. */
  updated(prior: Values<Name>, n: Operand, total: Operand): Partial<Values<Name>>;
  /** The distribution of the unknown. */
  belief(values: Values<Name>): Distribution;
  /** The k in Z = n / (n + k). */
  constant(prior: Values<Name>): Operand;
  predictive(posterior: Values<Name>): Distribution;
  /** The predictive distribution's parameters in terms of the posterior's. */
  readonly predictiveTex: string;
}

const pair = <Name extends string>(known: Pair<Name>) => known as Pair;

const positive = (letter: string, symbol: string, starter: number): Hyperparameter => ({
  label: `Parameter ${letter}`,
  meaning: 'parameter of the prior',
  symbol,
  starter,
  above: 0,
});

export const PAIRS: readonly Pair[] = [
  pair({
    id: 'bernoulli-beta',
    label: 'Bernoulli, with a beta prior',
    unknown: 'q',
    unknownName: 'Chance of a claim, q',
    priorName: 'beta',
    model: 'Each of the $n$ trials gives a claim with probability $q$, and $s$ of them did.',
    hyperparameters: { a: positive('a', 'a', 2), b: positive('b', 'b', 20) },
    observation: (q) => families.binomial.with({ m: 1, q }),
    totals: 'successes',
    updated: ({ a, b }, n, s) => ({ a: formula`${a} + ${s}`, b: formula`${b} + ${n} - ${s}` }),
    belief: ({ a, b }) => families.beta.with({ a, b, theta: 1 }),
    constant: ({ a, b }) => formula`${a} + ${b}`,
    predictive: ({ a, b }) => families.binomial.with({ m: 1, q: formula`${a} / (${a} + ${b})` }),
    predictiveTex: tex`m = 1,\ q = a^*/(a^* + b^*)`,
  }),
  pair({
    id: 'poisson-gamma',
    label: 'Poisson, with a gamma prior',
    unknown: tex`\lambda`,
    unknownName: 'Claim rate, λ',
    priorName: 'gamma',
    model: tex`Each of the $n$ counts is Poisson with mean $\lambda$, and they add up to $s$.`,
    hyperparameters: {
      alpha: positive('α', tex`\alpha`, 3),
      theta: positive('θ', tex`\theta`, 0.1),
    },
    observation: (lambda) => families.poisson.with({ lambda }),
    totals: 'counts',
    updated: ({ alpha, theta }, n, s) => ({
      alpha: formula`${alpha} + ${s}`,
      theta: formula`${theta} / (1 + ${n} * ${theta})`,
    }),
    belief: (values) => families.gamma.with(values),
    constant: ({ theta }) => formula`1 / ${theta}`,
    predictive: ({ alpha, theta }) => families.negativeBinomial.with({ r: alpha, beta: theta }),
    predictiveTex: tex`r = \alpha^*,\ \beta = \theta^*`,
  }),
  pair({
    id: 'exponential-inverse-gamma',
    label: 'Exponential, with an inverse gamma prior',
    unknown: tex`\mu`,
    unknownName: 'Mean claim, μ',
    priorName: 'inverse gamma',
    model: tex`Each of the $n$ claims is exponential with mean $\mu$, and they add up to $s$.`,
    hyperparameters: {
      alpha: positive('α', tex`\alpha`, 3),
      theta: positive('θ', tex`\theta`, 0.1),
    },
    observation: (theta) => families.exponential.with({ theta }),
    totals: 'amounts',
    updated: ({ alpha, theta }, n, s) => ({
      alpha: formula`${alpha} + ${n}`,
      theta: formula`${theta} + ${s}`,
    }),
    belief: (values) => families.inverseGamma.with(values),
    constant: ({ alpha }) => formula`${alpha} - 1`,
    predictive: (values) => families.pareto.with(values),
    predictiveTex: tex`\alpha = \alpha^*,\ \theta = \theta^*`,
  }),
  pair({
    id: 'normal-normal',
    label: 'Normal, with a normal prior',
    unknown: tex`\theta`,
    unknownName: 'The risk’s mean, θ',
    priorName: 'normal',
    model: tex`Each of the $n$ observations is normal with mean $\theta$ and variance $v$, and they add up to $s$.`,
    hyperparameters: {
      mean: { label: 'Prior mean', symbol: tex`\mu`, starter: 100 },
      variance: { label: 'Prior variance', symbol: 'a', starter: 400, above: 0 },
      processVariance: { label: 'Process variance', symbol: 'v', starter: 2500, above: 0 },
    },
    observation: (mu, { processVariance }) =>
      families.normal.with({ mu, sigma: formula`sqrt(${processVariance})` }),
    updated({ mean, variance, processVariance }, n, s) {
      const precision = formula`1 / ${variance} + ${n} / ${processVariance}`;
      return {
        mean: formula`(${mean} / ${variance} + ${s} / ${processVariance}) / ${precision}`,
        variance: formula`1 / ${precision}`,
      };
    },
    belief: ({ mean, variance }) =>
      families.normal.with({ mu: mean, sigma: formula`sqrt(${variance})` }),
    constant: ({ variance, processVariance }) => formula`${processVariance} / ${variance}`,
    predictive: ({ mean, variance, processVariance }) =>
      families.normal.with({ mu: mean, sigma: formula`sqrt(${variance} + ${processVariance})` }),
    predictiveTex: tex`\mu = \mu^*,\ \sigma^2 = a^* + v`,
  }),
];
