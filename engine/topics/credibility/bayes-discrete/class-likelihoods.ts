/** How likely the observations are under each class. */
import { requireFew } from '../../../derivations/models/risk-measures';
import { CountDistribution, type Distribution } from '../../../distributions';
import { evaluate, formula, logOf, members, plus, refuse, sum, tex } from '../../../working';
import type { List, Operand, Work } from '../../../working';

/** Beyond this a likelihood is near the end of the range of a double. */
const LARGEST_LOGARITHM = 600;

/**
 * A value that some class gives with positive probability rules out every class that has only a
 * density there.
 */
function logLikelihoodOf(
  model: Distribution,
  observations: List,
  atoms: ReadonlySet<number>,
): Operand {
  const { axis } = observations;
  const isCount = model instanceof CountDistribution;
  const ruledOut = isCount ? !observations.values.every((k) => model.hasMassAt(k)) : atoms.size > 0;
  if (isCount || !model.formulas.hasMasses) {
    if (ruledOut) return -Infinity;
    const asSum = sum(axis, (j) => logOf(model.law(observations.at(j))));
    const value = evaluate(asSum);
    if (value === -Infinity) return value;
    if (!Number.isNaN(value)) return asSum;
  }
  requireFew(observations);
  const logarithms = members(axis).map((j) => {
    const x = observations.quantity(j);
    const mass = model.hasMassAt(x.value) ? model.mass(x) : undefined;
    const term = atoms.has(j) ? mass : model.law(x);
    // The logarithm of a product cannot be split where a factor is 0 or negative.
    const split = term === undefined ? -Infinity : logOf(term);
    return Number.isNaN(evaluate(split)) ? formula`ln(${term ?? 0})` : split;
  });
  return logarithms.some((each) => evaluate(each) === -Infinity) ? -Infinity : plus(...logarithms);
}

export function likelihoodsOf(
  work: Work,
  models: readonly Distribution[],
  prior: List,
  observations: List,
) {
  const { axis } = prior;
  const possible = models.filter((_, at) => prior.value(at + 1) > 0);
  const atoms = new Set(
    members(observations.axis).filter((j) =>
      possible.some((model) => model.hasMassAt(observations.value(j))),
    ),
  );
  const forms = models.map((model) => logLikelihoodOf(model, observations, atoms));
  const logarithms = work.list('logLikelihoods', axis, {
    title: 'Log-likelihood of the observations in each class',
    name: 'Log-likelihood',
    column: 'Log-likelihood',
    symbol: tex`\ell_{#}`,
    why: 'Given the class they are independent, so the logarithms of their densities or probabilities add.',
    mayBeInfinite: true,
    is: (i) => forms[i - 1],
  });
  const [best = 1] = members(axis)
    .filter((i) => prior.value(i) > 0)
    .toSorted((a, b) => logarithms.value(b) - logarithms.value(a) || 0);
  if (logarithms.value(best) === -Infinity)
    refuse(
      'observations',
      'No class can give all these observations. Check them, and the classes.',
    );
  if (logarithms.values.includes(Infinity)) {
    refuse(
      'observations',
      'A class has an infinite density at one of these observations, so the classes cannot be compared.',
    );
  }
  const shifted = Math.abs(logarithms.value(best)) > LARGEST_LOGARITHM;
  const likelihoods = work.list('likelihoods', axis, {
    title: shifted ? 'Likelihood, relative to the greatest' : 'Likelihood',
    column: 'Likelihood',
    symbol: 'L_{#}',
    why: shifted
      ? 'The likelihoods themselves are too extreme to hold, and a common factor cancels.'
      : undefined,
    mayBeInfinite: true,
    is: (i) =>
      formula`exp(${shifted ? formula`${logarithms.at(i)} - ${logarithms.at(best)}` : logarithms.at(i)})`,
  });
  return { logLikelihoods: logarithms, likelihoods };
}
