/** A family's tabulated formulas. */
import { CountDistribution, type Distribution } from '../../distributions';
import { tailIndexOf } from '../../distributions/tail';
import { zeroModified } from '../../distributions/zero-modified';
import { isLiteral } from '../../expression/expression';
import { formula, isNumerical, toExpression, type Expression, type Operand } from '../../working';
import { differenceOf, ONE, powerOf, productOf } from '../model/arithmetic';
import type { Compared } from '../model/events';
import { isWhole } from '../model/hull';
import { plainTex } from '../model/labels';
import { polynomialIn } from '../model/terms';
import { freeIn, isKnown, mapLaw, valueOf, type LawOf } from '../model/variable';
import type { Working } from '../planner/plan';
import type { Planner, Rule } from '../planner/planner';
import { settled } from '../planner/tidy';
import { averaged, boundIn, isPlain, momentIn, subjectOf, type Moment } from './subject';
import { momentTitle, nameOfFamily } from './wording';

type FamilyLaw = LawOf<'family'>;

export function distributionOf({ family, parameters, p0 }: FamilyLaw): Distribution {
  const base = family.with(parameters);
  return p0 && base instanceof CountDistribution ? zeroModified(base, p0) : base;
}

/** With its letters at their trial values. */
export const frozen = (law: FamilyLaw): Distribution =>
  distributionOf(mapLaw(law, (part) => toExpression(valueOf(part))) as FamilyLaw);

const titled = (what: string, law: FamilyLaw) => `${what} of the ${nameOfFamily(law)}`;

/** A number that was worked out, and not typed, may as well be a plain one. */
const plain = (node: Expression): Operand => (node.kind === 'literal' ? node.value : node);

function countChance(planner: Planner, law: FamilyLaw, { sign, bound }: Compared) {
  const { counts } = distributionOf(law) as CountDistribution;
  const floor = isWhole(bound) ? bound : toExpression(planner.floorOf(bound));
  const isExact = floor === bound || planner.decide(floor, '=', bound);
  if (sign === '=') {
    if (!isExact || planner.decide(bound, '<', 0)) return { is: 0 };
    const k = freeIn(bound).length === 0 && valueOf(bound) === 0 ? 0 : plain(bound);
    return { title: titled('Probability', law), is: counts.mass(k) };
  }
  const isBelow = sign === '<' || sign === '≤';
  const last = isExact && (sign === '<' || sign === '≥') ? differenceOf(floor, 1) : floor;
  if (planner.decide(last, '<', 0)) return { is: isBelow ? 0 : 1 };
  // These two are written as sums, whose length must be a number.
  const isSummed = law.family.id === 'logarithmic' || valueOf(law.parameters.r ?? 1) < 0;
  if (isSummed) for (const part of [last, ...Object.values(law.parameters)]) planner.pinned(part);
  const tails = isSummed ? (frozen(law) as CountDistribution).counts : counts;
  const k = isSummed ? valueOf(last) : last;
  return isBelow
    ? { title: titled('Distribution function', law), is: tails.cdf(k) }
    : { title: titled('Survival function', law), is: tails.survival(k) };
}

function amountChance(planner: Planner, law: FamilyLaw, { sign, bound }: Compared): Working {
  const { from, to, formulas } = distributionOf(law);
  if (sign === '=') return { title: 'A continuous variable takes no single value', is: 0 };
  const isBelow = sign === '<' || sign === '≤';
  const [start, end] = [from, to].map((each) => settled(planner, toExpression(each)));
  if (planner.decide(bound, '≤', start ?? 0)) return { is: isBelow ? 0 : 1 };
  if (planner.decide(end ?? Infinity, '≤', bound)) return { is: isBelow ? 1 : 0 };
  if (isBelow) return { title: titled('Distribution function', law), is: formulas.cdf(bound) };
  const message = 'That is the chance of being at most the value, not above it.';
  const mistakes = [{ message, is: settled(planner, toExpression(formulas.cdf(bound))) }];
  return { title: titled('Survival function', law), is: formulas.survival(bound), mistakes };
}

function chanceRule(isLast: boolean): Rule {
  return (goal, planner) => {
    const compared = boundIn(averaged(goal));
    if (!compared || compared.sign === '≠' || !isPlain(compared.subject, 'family'))
      return undefined;
    const { law } = compared.subject;
    if (!isWhole(compared.subject)) return amountChance(planner, law, compared);
    const isShort = compared.sign === '=' || (law.family.id === 'geometric' && !law.p0);
    return isShort || isLast ? countChance(planner, law, compared) : undefined;
  };
}

export const familyChance = chanceRule(false);

/** By the incomplete gamma or beta function, where there are too many probabilities to add. */
export const countTail = chanceRule(true);

function wholeMoment(law: FamilyLaw, order: number): Operand | undefined {
  const distribution = distributionOf(law);
  if (distribution instanceof CountDistribution)
    return [1, 2, 3].includes(order) ? distribution.moment(order) : undefined;
  const isNatural = Number.isInteger(order) && order > 0;
  if (!isNatural && valueOf(distribution.from) < 0) return undefined;
  if (order < 0 && valueOf(distribution.from) === 0) {
    const head = frozen(law).formulas.head?.();
    if (!head) return undefined;
    if (valueOf(tailIndexOf(head)) <= -order) return Infinity;
  }
  return distribution.moment(order);
}

function limitedMoment(planner: Planner, law: FamilyLaw, order: number, limit: Expression) {
  const distribution = distributionOf(law);
  if (distribution instanceof CountDistribution || law.family.id === 'uniform' || order < 0)
    return undefined;
  if (planner.decide(limit, '≤', distribution.from)) return powerOf(limit, order);
  return distribution.limitedMoment(order, limit);
}

function momentWorking(planner: Planner, law: FamilyLaw, { order, limit }: Moment) {
  const stated = limit ? limitedMoment(planner, law, order, limit) : wholeMoment(law, order);
  const is = stated === undefined ? undefined : settled(planner, toExpression(stated));
  if (!is || isNumerical(is)) return undefined;
  const title = titled(momentTitle(order, limit !== undefined), law);
  if (!isLiteral(is, Infinity)) return { title, is };
  const { tailIndex } = distributionOf(law);
  const why =
    order > 0
      ? `The tail is too heavy: $\\mathrm{E}[X^k]$ is finite only for $k < ${plainTex(tailIndex)}$.`
      : 'There is too much probability near 0 for this moment to exist.';
  return { title, why, is, from: [toExpression(tailIndex)] };
}

export const familyMoment: Rule = (goal, planner) => {
  const moment = momentIn(averaged(goal));
  if (!moment || !isPlain(moment.subject, 'family')) return undefined;
  const { law } = moment.subject;
  return law.mean && moment.order === 1 && !moment.limit
    ? { title: 'Mean, as given', is: law.mean }
    : momentWorking(planner, law, moment);
};

export const familyVariance: Rule = ({ kind, of, given }, planner) => {
  if (kind !== 'variance' || given || !isPlain(of, 'family')) return undefined;
  if (of.law.variance) return { title: 'Variance, as given', is: of.law.variance };
  const distribution = distributionOf(of.law);
  if (!distribution.formulas.variance) return undefined;
  const is = settled(planner, distribution.variance());
  return isLiteral(is, Infinity) ? undefined : { title: titled('Variance', of.law), is };
};

export const familyDensity: Rule = (goal, planner) => {
  const { of, given } = goal;
  if (goal.kind !== 'density' || given || !isPlain(of, 'family')) return undefined;
  const distribution = distributionOf(of.law);
  const { from, to } = distribution;
  if (isWhole(of) || planner.decide(goal.at, '<', from) || planner.decide(to, '<', goal.at))
    return { is: 0 };
  const is = settled(planner, toExpression(distribution.formulas.density(goal.at)));
  const title = titled('Density', of.law);
  return { title, is: Number.isNaN(valueOf(is)) ? frozen(of.law).density(valueOf(goal.at)) : is };
};

export const familyQuantile: Rule = (goal) => {
  const { of, given } = goal;
  if (goal.kind !== 'quantile' || given || !isPlain(of, 'family') || isWhole(of)) return undefined;
  return { title: titled('Percentile', of.law), is: distributionOf(of.law).quantile(goal.at) };
};

/** A formula that is c e^(tX) or c z^X, by its c and its t or z. */
export function exponentialIn(node: Expression) {
  const subject = subjectOf(node);
  if (subject.kind !== 'variable') return undefined;
  const isPower = node.kind === 'operation' && node.operator === '^' && isKnown(node.left);
  const isExp = node.kind === 'call' && node.name === 'exp';
  const exponent = isPower ? node.right : isExp && node.operands[0];
  const [shift, slope, square] = (exponent && polynomialIn(exponent, subject)) || [];
  if (!shift || !slope || square) return undefined;
  const raised = (power: Expression) => {
    if (isLiteral(power, 0)) return ONE;
    if (!isPower) return formula`exp(${power})`;
    return isLiteral(power, 1) ? node.left : formula`${node.left}^${power}`;
  };
  const t = isPower ? productOf(slope, formula`ln(${node.left})`) : slope;
  return { subject, factor: raised(shift), z: raised(slope), t };
}

export const generating: Rule = (goal, planner) => {
  const of = averaged(goal);
  const { subject, factor = ONE, z = ONE, t = ONE } = (of && exponentialIn(of)) ?? {};
  if (!isPlain(subject, 'family')) return undefined;
  const { law } = subject;
  const distribution = distributionOf(law);
  const diverges = { why: 'The terms grow faster than the probabilities fall.', is: Infinity };
  if (distribution instanceof CountDistribution) {
    const title = titled('Probability generating function', law);
    const ratio = distribution.most === undefined && !law.parameters.m && distribution.recursion?.a;
    if (ratio && !planner.decide(formula`abs(${ratio} * ${z})`, '<', 1))
      return valueOf(z) > 0 ? { title, ...diverges } : undefined;
    return { title, is: productOf(factor, distribution.generating(z)) };
  }
  const title = titled('Moment generating function', law);
  const { id } = law.family;
  const { theta = ONE } = law.parameters;
  const isGamma = id === 'gamma' || id === 'exponential';
  const isHeavy = id === 'lognormal' || valueOf(distribution.tailIndex) < Infinity;
  if (isGamma ? planner.decide(1, '≤', productOf(theta, t)) : isHeavy && planner.decide(0, '<', t))
    return { title, ...diverges, why: 'The exponential grows faster than the density falls.' };
  const stated =
    isGamma || id === 'normal' ? distribution.formulas.momentGenerating?.(t) : undefined;
  return stated === undefined ? undefined : { title, is: productOf(factor, stated) };
};

/** The binomial's formula would hide that this is just q. */
export const bernoulliChance: Rule = (goal) => {
  const { subject, sign, bound } = boundIn(averaged(goal)) ?? {};
  if (!isPlain(subject, 'family') || sign !== '=' || !bound || freeIn(bound).length > 0)
    return undefined;
  const { m, q } = subject.law.parameters;
  const isSuccess = m && isLiteral(m, 1) && !subject.law.p0 && valueOf(bound) === 1;
  return isSuccess && q ? { title: 'The chance of a success', is: q } : undefined;
};
