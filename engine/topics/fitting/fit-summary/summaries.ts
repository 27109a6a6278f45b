/** The families whose likelihood depends on the claims only through a few means. */
import { derivative } from '../../../algebra/derivative';
import { substituted } from '../../../algebra/substitute';
import * as families from '../../../distributions';
import { letters, type Family, type ParameterValues } from '../../../distributions';
import { formula, tex, toExpression, Variable } from '../../../working';
import type { Expression, Operand } from '../../../working';

export const STATISTICS = {
  mean: { label: 'Mean of the claims', symbol: tex`\bar x`, above: 0 },
  meanSquare: { label: 'Mean of their squares', symbol: tex`\overline{x^2}`, above: 0 },
  meanLog: { label: 'Mean of their logarithms', symbol: tex`\overline{\ln x}` },
  meanSquareLog: {
    label: 'Mean of the squared logarithms',
    symbol: tex`\overline{(\ln x)^2}`,
    atLeast: 0,
  },
  meanPower: { label: 'Mean of their τ-th powers', symbol: tex`\overline{x^\tau}`, above: 0 },
  meanReciprocal: { label: 'Mean of their reciprocals', symbol: tex`\overline{1/x}`, above: 0 },
} as const;

export type Statistic = keyof typeof STATISTICS;

/** Asks for a statistic only when a formula uses it, since some fits need fewer than others. */
export type Means = (name: Statistic) => Operand;

export interface Summary<Name extends string = string> {
  readonly family: Family<Name>;
  readonly uses: readonly Statistic[];
  /** A parameter that the means cannot estimate. */
  readonly known?: NoInfer<Name>;
  /** The log-likelihood for one claim. */
  logLikelihood(means: Means, parameters: ParameterValues<Name>): Expression;
  /** The equations that can be solved, in the order in which to use them. */
  solved(means: Means): Partial<Record<Name, (others: ParameterValues<Name>) => Operand>>;
}

/** The derivative of one claim's log-likelihood in a parameter. */
export function meanScore(
  summary: Summary,
  means: Means,
  name: string,
  parameters: ParameterValues,
): Expression {
  const general = letters(summary.family);
  const slope = derivative(
    summary.logLikelihood(means, general),
    general[name] ?? new Variable(name),
  );
  return Object.entries(general).reduce(
    (score, [each, letter]) => substituted(score, letter, parameters[each] ?? letter),
    slope ?? toExpression(NaN),
  );
}

const summary = <Name extends string>(known: Summary<Name>) => known as Summary;

/** The normal's formulas, in the claims or in their logarithms. */
function normalIn(family: Family<'mu' | 'sigma'>, first: Statistic, second: Statistic): Summary {
  const spread = (m: Means, mu: Operand) =>
    formula`${m(second)} - 2 * ${mu} * ${m(first)} + ${mu}^2`;
  return summary({
    family,
    uses: [first, second],
    logLikelihood(m, { mu, sigma }) {
      const normal = formula`-ln(${sigma}) - ln(2 * pi) / 2 - ${spread(m, mu)} / (2 * ${sigma}^2)`;
      return first === 'meanLog' ? formula`${normal} - ${m(first)}` : normal;
    },
    solved: (m) => ({ mu: () => m(first), sigma: ({ mu }) => formula`sqrt(${spread(m, mu)})` }),
  });
}

export const SUMMARIES: readonly Summary[] = [
  summary({
    family: families.exponential,
    uses: ['mean'],
    logLikelihood: (m, { theta }) => formula`-ln(${theta}) - ${m('mean')} / ${theta}`,
    solved: (m) => ({ theta: () => m('mean') }),
  }),
  summary({
    family: families.gamma,
    uses: ['mean', 'meanLog'],
    logLikelihood: (m, { alpha, theta }) =>
      formula`(${alpha} - 1) * ${m('meanLog')} - ${m('mean')} / ${theta} - ${alpha} * ln(${theta}) - logGamma(${alpha})`,
    solved: (m) => ({ theta: ({ alpha }) => formula`${m('mean')} / ${alpha}` }),
  }),
  normalIn(families.lognormal, 'meanLog', 'meanSquareLog'),
  normalIn(families.normal, 'mean', 'meanSquare'),
  summary({
    family: families.weibull,
    uses: ['meanPower', 'meanLog'],
    known: 'tau',
    logLikelihood: (m, { tau, theta }) =>
      formula`ln(${tau}) + (${tau} - 1) * ${m('meanLog')} - ${tau} * ln(${theta}) - ${m('meanPower')} / ${theta}^${tau}`,
    solved: (m) => ({ theta: ({ tau }) => formula`${m('meanPower')}^(1 / ${tau})` }),
  }),
  summary({
    family: families.singlePareto,
    uses: ['meanLog'],
    known: 'theta',
    logLikelihood: (m, { alpha, theta }) =>
      formula`ln(${alpha}) + ${alpha} * ln(${theta}) - (${alpha} + 1) * ${m('meanLog')}`,
    solved: (m) => ({ alpha: ({ theta }) => formula`1 / (${m('meanLog')} - ln(${theta}))` }),
  }),
  summary({
    family: families.inverseExponential,
    uses: ['meanReciprocal', 'meanLog'],
    logLikelihood: (m, { theta }) =>
      formula`ln(${theta}) - 2 * ${m('meanLog')} - ${theta} * ${m('meanReciprocal')}`,
    solved: (m) => ({ theta: () => formula`1 / ${m('meanReciprocal')}` }),
  }),
];
