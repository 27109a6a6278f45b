/** The moments of a total of independent copies, and its chance of being 0. */
import { formula, type Expression } from '../../working';
import { differenceOf, powerOf, productOf, totalOf } from '../model/arithmetic';
import { hullOf, isContinuous } from '../model/hull';
import { areIndependent, freeIn, isKnown, RandomVariable, valueOf } from '../model/variable';
import type { Planner, Rule } from '../planner/planner';
import { familyOf, hasIndependentCopies } from './closures';
import { exponentialIn } from './family';
import { averaged, boundIn, hasLaw, momentIn, type Having } from './subject';
import { momentTitle } from './wording';

export const isPlainTotal = (node: Expression | undefined): node is Having<'compound'> =>
  hasLaw(node, 'compound') && hasIndependentCopies(node);

function poissonMean(planner: Planner, count: Expression): Expression | undefined {
  const isPoisson = !isKnown(count) && familyOf(planner, count)?.law.family.id === 'poisson';
  return isPoisson ? planner.mean(count) : undefined;
}

/** The partial Bell polynomials of the copies' moments, for the third and fourth moments of a total. */
function bellOf(order: number, m: (order: number) => Expression): Expression[] {
  if (order === 3) return [m(3), productOf(3, m(1), m(2)), powerOf(m(1), 3)];
  const second = formula`4 * ${m(1)} * ${m(3)} + 3 * ${m(2)}^2`;
  return [m(4), second, productOf(6, powerOf(m(1), 2), m(2)), powerOf(m(1), 4)];
}

export const totalMoment: Rule = (goal, planner) => {
  const moment = momentIn(averaged(goal));
  if (!moment || moment.limit || !hasLaw(moment.subject, 'compound')) return undefined;
  const { subject, order } = moment;
  const { count, term } = subject.law;
  if (order === 1 && areIndependent(count, term))
    return { title: 'The mean of a total', is: productOf(planner.mean(count), planner.mean(term)) };
  if (!hasIndependentCopies(subject) || ![2, 3, 4].includes(order)) return undefined;
  const title = `${momentTitle(order)} of a total`;
  if (order === 2)
    return { title, is: totalOf([planner.variance(subject), powerOf(planner.mean(subject), 2)]) };
  const falling = (steps: number) =>
    planner.mean(productOf(...Array.from({ length: steps }, (_, at) => differenceOf(count, at))));
  const terms = bellOf(order, (k) => planner.mean(powerOf(term, k)));
  return { title, is: totalOf(terms.map((each, at) => productOf(falling(at + 1), each))) };
};

export const totalVarianceOfCopies: Rule = ({ kind, of, given }, planner) => {
  if (kind !== 'variance' || given || !isPlainTotal(of)) return undefined;
  const { count, term } = of.law;
  if (isKnown(count)) {
    const each = planner.variance(term);
    const message =
      'Independent copies add their variances: multiply by their number, not its square.';
    const mistakes = [{ message, is: productOf(powerOf(count, 2), each) }];
    return { title: 'Variances of independent copies add', is: productOf(count, each), mistakes };
  }
  const lambda = poissonMean(planner, count);
  if (lambda) {
    const second = planner.mean(powerOf(term, 2));
    const message =
      'A compound Poisson’s variance uses the second moment of a claim, not its variance.';
    const mean = planner.attempt(() => planner.quietly(() => planner.mean(term)));
    const mistakes = mean && [{ message, is: formula`${lambda} * (${second} - ${mean}^2)` }];
    return { title: 'The variance of a compound Poisson', is: productOf(lambda, second), mistakes };
  }
  const ofSizes = productOf(planner.mean(count), planner.variance(term));
  const [spread, mean] = [planner.variance(count), planner.mean(term)];
  return {
    title: 'The variance of a total',
    is: totalOf([ofSizes, productOf(spread, powerOf(mean, 2))]),
    mistakes: [
      { message: 'The number of claims varies too, which adds a second term.', is: ofSizes },
      {
        message: 'The mean claim is squared in the second term.',
        is: totalOf([ofSizes, productOf(spread, mean)]),
      },
    ],
  };
};

export const totalThirdMoment: Rule = (goal, planner) => {
  if (goal.kind !== 'central' || goal.order !== 3 || goal.given || !isPlainTotal(goal.of))
    return undefined;
  const { count, term } = goal.of.law;
  const title = 'Third central moment of a total';
  const lambda = poissonMean(planner, count);
  if (lambda) return { title, is: productOf(lambda, planner.mean(powerOf(term, 3))) };
  const third = (of: Expression) => planner.find({ ...goal, of });
  if (isKnown(count)) return { title, is: productOf(count, third(term)) };
  const mean = planner.mean(term);
  const terms = [
    productOf(planner.mean(count), third(term)),
    productOf(3, planner.variance(count), mean, planner.variance(term)),
    productOf(third(count), powerOf(mean, 3)),
  ];
  return { title, is: totalOf(terms) };
};

/** E[zᴺ], where 0⁰ is 1. */
export function raisedToCount(planner: Planner, z: Expression, count: Expression): Expression {
  if (freeIn(z).length === 0 && valueOf(z) === 0) return planner.chance(count, '=', 0);
  return planner.mean(formula`${z}^${count}`);
}

export const totalGenerating: Rule = (goal, planner) => {
  const of = averaged(goal);
  const found = of && exponentialIn(of);
  if (!found || !isPlainTotal(found.subject)) return undefined;
  const { count, term } = found.subject.law;
  const each = planner.mean(formula`exp(${productOf(found.t, term)})`);
  const is = valueOf(each) === Infinity ? each : raisedToCount(planner, each, count);
  return { title: 'The generating function of a total', is: productOf(found.factor, is) };
};

export const totalAtZero: Rule = (goal, planner) => {
  const compared = boundIn(averaged(goal));
  if (!compared || !isPlainTotal(compared.subject) || compared.sign === '≠') return undefined;
  const { subject, sign, bound } = compared;
  const { count, term } = subject.law;
  const isZero = planner.decide(bound, '=', 0);
  if (
    sign === '=' &&
    !isZero &&
    term instanceof RandomVariable &&
    isContinuous(term) &&
    term.law.kind !== 'moments'
  )
    return { is: 0 };
  if (hullOf(term).low < 0 || planner.decide(0, '<', bound)) return undefined;
  if (!isZero || sign === '<' || sign === '≥') return { is: '>≥'.includes(sign) ? 1 : 0 };
  if (sign === '≤') return { is: planner.chance(subject, '=', bound) };
  if (sign === '>')
    return { title: 'The complement', is: differenceOf(1, planner.chance(subject, '=', bound)) };
  const is = raisedToCount(planner, planner.chance(term, '=', 0), count);
  return {
    title: 'The chance of a total of 0',
    why: 'Every claim, if there is any, must be 0.',
    is,
  };
};
