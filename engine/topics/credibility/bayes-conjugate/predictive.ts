/** The distribution of the next observation. */
import { CountDistribution, type Distribution } from '../../../distributions';
import {
  evaluate,
  formatNumber,
  formula,
  members,
  pathOf,
  plus,
  prose,
  refuse,
  simplified,
  tex,
} from '../../../working';
import type { Operand, Quantity, Work } from '../../../working';
import type { Pair } from './conjugate-pairs';

const MOST_ADDED = 5;

/** A few probabilities are added, as they would be by hand, unless that would lose the digits. */
function survivalOf(next: Distribution, x: Quantity): Operand {
  const direct = next.survival(x);
  if (!(next instanceof CountDistribution) || x.value >= MOST_ADDED || evaluate(direct) < 1e-4)
    return direct;
  const terms = members({ from: 0, to: x.value }).map((k) => next.mass(k));
  return formula`1 - ${plus(...terms)}`;
}

export function describePredictive(work: Work, pair: Pair, next: Distribution, x?: Quantity) {
  work.algebra('predictive', {
    supports: ['predictiveMean', 'predictiveVariance', 'predictiveProbability'],
    title: 'Predictive distribution',
    why: prose`Average the model over the posterior. The result is the ${next.name} distribution with these parameters.`,
    lines: [
      tex`f^*(x) = \int f(x \mid ${pair.unknown})\,\pi^*(${pair.unknown})\,d${pair.unknown}`,
      pair.predictiveTex,
    ],
  });
  const counts = next instanceof CountDistribution;
  const step = (id: string, title: string, symbol: string, form: Operand) =>
    work.step(id, { title, symbol, mayBeInfinite: true, is: simplified(form) });
  const mean = step('predictiveMean', 'Predictive mean', 'E[X]', next.mean());
  const variance = step(
    'predictiveVariance',
    'Predictive variance',
    tex`\operatorname{Var}(X)`,
    next.variance(mean),
  );
  if (x && counts && !(Number.isInteger(x.value) && x.value >= 0)) {
    refuse(pathOf(x), 'The next observation is a count, so give a whole number from 0 up.');
  }
  const probability =
    x &&
    step(
      'predictiveProbability',
      `Chance that the next exceeds ${formatNumber(x.value)}`,
      'P(X > x)',
      survivalOf(next, x),
    );
  return { family: next.name, mean, variance, probability };
}
