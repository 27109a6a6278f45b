/** The families of claim counts in the (a, b, 0) and (a, b, 1) classes. */
import { evaluate, formula, isClosed, last, sum, toExpression, unless, Variable } from '../working';
import type { Expression, List, Operand } from '../working';
import { BETA, familyName, type ParameterValues, type Parametric } from './family';
import { tableOf } from './masses';

/** A distribution on 0, 1, 2… */
export interface Frequency {
  /** As it stands in a sentence. */
  readonly name: string;
  readonly probability: (k: Operand) => Operand;
  /** These two take a whole number whose value is known. */
  readonly cdf: (k: Operand) => Operand;
  readonly survival: (k: Operand) => Operand;
  /** P(z) = E[zᴺ]. */
  readonly generating: (z: Operand) => Operand;
  readonly mean: () => Operand;
  readonly variance: () => Operand;
  /** E[(N − E[N])³]. */
  readonly thirdMoment: () => Operand;
  /** pₖ / pₖ₋₁ = a + b / k. A table has no such rule. */
  readonly recursion?: { readonly a: Operand; readonly b: Operand };
  /** The largest possible count, if there is one. */
  readonly most?: number;
}

export interface CountFamily<Name extends string = string> extends Parametric<Name> {
  /** The parameter that is multiplied by v when each claim is kept with probability v. */
  readonly thinned: NoInfer<Name>;
  with(parameters: ParameterValues<Name>): Frequency;
}

function defineCounts<Name extends string>(
  about: Omit<CountFamily<Name>, 'with'>,
  formulas: (parameters: ParameterValues<Name>) => Omit<Frequency, 'name'>,
): CountFamily<Name> {
  return { ...about, with: (parameters) => ({ name: familyName(about), ...formulas(parameters) }) };
}

/** The tails as plain sums. Terms fall at least as fast as (β / (1 + β))ᵏ. */
function summedTails(probability: (k: Operand) => Operand, beta: Operand, first: number) {
  const between = (from: number, to: number): Expression => sum(['j', { from, to }], probability);
  return {
    cdf: (k: Operand) => between(first, evaluate(k)),
    survival: (k: Operand) =>
      between(evaluate(k) + 1, evaluate(k) + Math.ceil(40 * (1 + evaluate(beta)))),
  };
}

export const poisson = defineCounts(
  {
    id: 'poisson',
    title: 'Poisson',
    parameters: { lambda: { symbol: '\\lambda', letter: 'λ', starter: 2 } },
    thinned: 'lambda',
  },
  ({ lambda }) => ({
    probability: (k) =>
      k === 0
        ? formula`exp(-${lambda})`
        : formula`exp(-${lambda}) * ${lambda}^${k} / factorial(${k})`,
    cdf: (k) => formula`gammaSurvival(${k} + 1, ${lambda})`,
    survival: (k) => formula`gammaCdf(${k} + 1, ${lambda})`,
    generating: (z) => formula`exp(${lambda} * (${z} - 1))`,
    mean: () => lambda,
    variance: () => lambda,
    thirdMoment: () => lambda,
    recursion: { a: 0, b: lambda },
  }),
);

export const binomial = defineCounts(
  {
    id: 'binomial',
    title: 'Binomial',
    parameters: {
      m: { symbol: 'm', letter: 'm', starter: 10, range: 'whole' },
      q: { symbol: 'q', letter: 'q', starter: 0.2, range: 'probability' },
    },
    thinned: 'q',
  },
  ({ m, q }) => ({
    probability: (k) =>
      k === 0
        ? formula`(1 - ${q})^${m}`
        : unless(
            [m, '<', k],
            0,
            formula`choose(${m}, ${k}) * ${q}^${k} * (1 - ${q})^(${m} - ${k})`,
          ),
    cdf: (k) => unless([m, '≤', k], 1, formula`betaSurvival(${k} + 1, ${m} - ${k}, ${q})`),
    survival: (k) => unless([m, '≤', k], 0, formula`betaCdf(${k} + 1, ${m} - ${k}, ${q})`),
    generating: (z) => formula`(1 + ${q} * (${z} - 1))^${m}`,
    mean: () => formula`${m} * ${q}`,
    variance: () => formula`${m} * ${q} * (1 - ${q})`,
    thirdMoment: () => formula`${m} * ${q} * (1 - ${q}) * (1 - 2 * ${q})`,
    recursion: { a: formula`-${q} / (1 - ${q})`, b: formula`(${m} + 1) * ${q} / (1 - ${q})` },
    most: isClosed(toExpression(m)) ? evaluate(m) : undefined,
  }),
);

/** With r between −1 and 0 these are not probabilities until the one at 0 has been replaced. */
export const negativeBinomial = defineCounts(
  {
    id: 'negative-binomial',
    title: 'Negative binomial',
    parameters: { r: { symbol: 'r', letter: 'r', starter: 2, range: 'signed' }, beta: BETA },
    thinned: 'beta',
  },
  ({ r, beta }) => {
    const probability = (k: Operand) =>
      k === 0
        ? formula`(1 + ${beta})^(-${r})`
        : formula`gamma(${r} + ${k}) / (gamma(${r}) * factorial(${k})) * (${beta}^${k} / (1 + ${beta})^(${r} + ${k}))`;
    const summed = summedTails(probability, beta, 0);
    return {
      probability,
      cdf: (k) =>
        unless(
          [r, '<', 0],
          () => summed.cdf(k),
          formula`betaCdf(${r}, ${k} + 1, 1 / (1 + ${beta}))`,
        ),
      survival: (k) =>
        unless(
          [r, '<', 0],
          () => summed.survival(k),
          formula`betaCdf(${k} + 1, ${r}, ${beta} / (1 + ${beta}))`,
        ),
      generating: (z) => formula`(1 - ${beta} * (${z} - 1))^(-${r})`,
      mean: () => formula`${r} * ${beta}`,
      variance: () => formula`${r} * ${beta} * (1 + ${beta})`,
      thirdMoment: () => formula`${r} * ${beta} * (1 + ${beta}) * (1 + 2 * ${beta})`,
      recursion: {
        a: formula`${beta} / (1 + ${beta})`,
        b: formula`(${r} - 1) * ${beta} / (1 + ${beta})`,
      },
    };
  },
);

export const geometric = defineCounts(
  { id: 'geometric', title: 'Geometric', parameters: { beta: BETA }, thinned: 'beta' },
  ({ beta }) => ({
    probability: (k) =>
      k === 0 ? formula`1 / (1 + ${beta})` : formula`${beta}^${k} / (1 + ${beta})^(${k} + 1)`,
    cdf: (k) => formula`1 - (${beta} / (1 + ${beta}))^(${k} + 1)`,
    survival: (k) => formula`(${beta} / (1 + ${beta}))^(${k} + 1)`,
    generating: (z) => formula`1 / (1 - ${beta} * (${z} - 1))`,
    mean: () => beta,
    variance: () => formula`${beta} * (1 + ${beta})`,
    thirdMoment: () => formula`${beta} * (1 + ${beta}) * (1 + 2 * ${beta})`,
    recursion: { a: formula`${beta} / (1 + ${beta})`, b: 0 },
  }),
);

export const logarithmic = defineCounts(
  { id: 'logarithmic', title: 'Logarithmic', parameters: { beta: BETA }, thinned: 'beta' },
  ({ beta }) => {
    const probability = (k: Operand) =>
      unless([k, '=', 0], 0, formula`(${beta} / (1 + ${beta}))^${k} / (${k} * ln(1 + ${beta}))`);
    const mean = formula`${beta} / ln(1 + ${beta})`;
    return {
      probability,
      ...summedTails(probability, beta, 1),
      generating: (z) => formula`1 - ln(1 - ${beta} * (${z} - 1)) / ln(1 + ${beta})`,
      mean: () => mean,
      variance: () => formula`${mean} * (1 + ${beta} - ${mean})`,
      thirdMoment: () =>
        formula`${mean} * ((1 + ${beta}) * (1 + 2 * ${beta} - 3 * ${mean}) + 2 * ${mean}^2)`,
      recursion: { a: formula`${beta} / (1 + ${beta})`, b: formula`-${beta} / (1 + ${beta})` },
    };
  },
);

/** What the other probabilities are multiplied by when the one at 0 is set to `p0`. */
export const modifyingFactor = (p0: Operand, unmodified: Operand): Expression =>
  formula`(1 - ${p0}) / (1 - ${unmodified})`;

export function zeroModified(
  base: Frequency,
  p0: Operand,
  factor: Operand = modifyingFactor(p0, base.probability(0)),
): Frequency {
  const truncated = isClosed(toExpression(p0)) && evaluate(p0) === 0;
  const fromZero = (value: Operand) =>
    formula`${p0} + ${factor} * (${value} - ${base.probability(0)})`;
  const [mean, variance] = [base.mean(), base.variance()];
  return {
    ...base,
    name: `zero-${truncated ? 'truncated' : 'modified'} ${base.name}`,
    probability: (k) => unless([k, '=', 0], p0, () => formula`${factor} * ${base.probability(k)}`),
    cdf: (k) => unless([k, '=', 0], p0, () => fromZero(base.cdf(k))),
    survival: (k) => formula`${factor} * ${base.survival(k)}`,
    generating: (z) => fromZero(base.generating(z)),
    mean: () => formula`${factor} * ${mean}`,
    variance: () => formula`${factor} * ${variance} + ${factor} * (1 - ${factor}) * ${mean}^2`,
    thirdMoment: () =>
      formula`${factor} * ${base.thirdMoment()} + ${factor} * (1 - ${factor}) * ${mean} * (3 * ${variance} + (1 - 2 * ${factor}) * ${mean}^2)`,
  };
}

export function countTable(probabilities: List): Frequency {
  const { cdf, survival } = tableOf({ probabilities }).formulas;
  const expected = (of: (k: Variable) => Operand) =>
    sum(probabilities.axis, (k) => formula`${of(k)} * ${probabilities.at(k)}`);
  const [first, second] = [expected((k) => k), expected((k) => formula`${k}^2`)];
  const most = last(probabilities.axis);
  const cell = (k: Operand) => probabilities.at(k instanceof Variable ? k : evaluate(k));
  return {
    name: 'table',
    probability: (k) => unless([most, '<', k], 0, () => cell(k)),
    cdf,
    survival,
    generating: (z) => expected((k) => formula`${z}^${k}`),
    mean: () => first,
    variance: () => formula`${second} - ${first}^2`,
    thirdMoment: () =>
      formula`${expected((k) => formula`${k}^3`)} - 3 * ${first} * ${second} + 2 * ${first}^3`,
    most,
  };
}
