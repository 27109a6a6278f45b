/** Goals with a condition. */
import { type Expression } from '../../working';
import { productOf, quotientOf } from '../model/arithmetic';
import { both, comparison, factorsOf, isEvent } from '../model/events';
import { hullOf, isContinuous, isLattice } from '../model/hull';
import { keyOf } from '../model/keys';
import { eventTex, labelled, texOf, unlabelled } from '../model/labels';
import { rebasing } from '../model/rebase';
import {
  areIndependent,
  freeIn,
  isRandom,
  isRoot,
  lineageOf,
  RandomVariable,
} from '../model/variable';
import { mapLaw, valueOf, variablesIn } from '../model/variable';
import { fixing, fixingAll, functionOf } from '../planner/function-of';
import { mapGoal, partsOfGoal, type Goal } from '../planner/goal';
import type { Planner, Rule } from '../planner/planner';
import { withoutOnes } from '../planner/tidy';
import { decline } from '../planner/trail';
import { slopeAt } from './density';
import { IMPOSSIBLE } from './posterior';
import { independentGroups } from './linearity';
import { averaged, boundIn, isPlain } from './subject';

/** A named event is kept whole, unless it is a product. */
const allOf = (factors: readonly Expression[]): Expression | undefined =>
  factors.length > 0 ? factors.reduce(both) : undefined;

const askedParts = (goal: Goal) => partsOfGoal({ ...goal, given: undefined });

function requirePossible(planner: Planner, condition: Expression): void {
  const compared = boundIn(condition);
  const subject = compared?.sign === '=' ? compared.subject : undefined;
  if (compared && subject instanceof RandomVariable && isContinuous(subject)) {
    const { low, high } = hullOf(subject);
    if (valueOf(compared.bound) < low || valueOf(compared.bound) > high) decline(IMPOSSIBLE);
    return;
  }
  const chance = planner.attempt(() => planner.quietly(() => planner.mean(condition)));
  if (chance && valueOf(chance) === 0) decline(IMPOSSIBLE);
}

export const irrelevant: Rule = (goal, planner) => {
  if (!goal.given) return undefined;
  const isWeight = isRandom(goal.given) && !isEvent(goal.given);
  const factors = factorsOf(goal.given).filter((each) => !isWeight || isRandom(each));
  const groups = independentGroups(factors, (each) => each);
  const isIdle = (group: readonly Expression[]) =>
    group.every((each) => askedParts(goal).every((part) => areIndependent(each, part)));
  if (!groups.some(isIdle)) return undefined;
  for (const group of groups.filter(isIdle)) requirePossible(planner, group.reduce(both));
  const left = allOf(groups.filter((group) => !isIdle(group)).flat());
  const given = left && isWeight ? labelled(both(left, productOf()), eventTex(goal.given)) : left;
  const why =
    isRandom(goal.given) && isRandom(goal.of)
      ? 'What is independent of it can be left out of the condition.'
      : undefined;
  return { why, is: planner.find({ ...goal, given }) };
};

/** The chance, or the density, of a variable's value, as a formula in its parameters. */
export function likelihoodOf(
  planner: Planner,
  variable: RandomVariable,
  value: Expression,
): Expression {
  const parts: Expression[] = [];
  mapLaw(variable.law, (part) => (parts.push(part), part));
  const parameters = [...lineageOf(...parts)].filter((each) => variable.ancestors.has(each));
  return functionOf(planner, parameters, (values) => {
    const fixed = fixingAll(planner, parameters, values)(variable);
    return isContinuous(variable)
      ? planner.find({ kind: 'density', of: fixed, at: value })
      : planner.chance(fixed, '=', value);
  });
}

export const fixedValue: Rule = (goal, planner) => {
  const factors = goal.given ? factorsOf(goal.given) : [];
  for (const [at, factor] of factors.entries()) {
    const { subject, sign, bound } = boundIn(factor) ?? {};
    if (sign !== '=' || !bound || !(subject instanceof RandomVariable)) continue;
    if (!isRoot(subject) && 'count' in subject.law) continue;
    const rest = mapGoal(
      { ...goal, given: allOf(factors.toSpliced(at, 1)) },
      fixing(planner, subject, bound),
    );
    if (isRoot(subject)) {
      requirePossible(planner, factor);
      return { is: planner.find(rest) };
    }
    const weight = planner.remember(`likelihood ${keyOf(factor)}`, () =>
      likelihoodOf(planner, subject, bound),
    );
    const given = labelled(productOf(weight, rest.given ?? 1), eventTex(goal.given ?? factor));
    return {
      is: planner.find({
        ...rest,
        given: given.kind === 'variable' ? both(given, productOf()) : given,
      }),
    };
  }
  return undefined;
};

/** P(N = n and …) is P(N = n) times the rest, given that. */
export const multiplication: Rule = (goal, planner) => {
  const of = averaged(goal);
  const factors = of ? factorsOf(of) : [];
  for (const [at, factor] of factors.entries()) {
    const { subject, sign, bound } = boundIn(factor) ?? {};
    const rest = allOf(factors.toSpliced(at, 1));
    if (sign !== '=' || !bound || !rest || !isPlain(subject, 'family', 'typed')) continue;
    if (!isLattice(subject) || variablesIn(rest).every((each) => each === subject)) continue;
    const chance = planner.mean(factor);
    if (freeIn(chance).length === 0 && valueOf(chance) === 0) return { is: 0 };
    const given = planner.mean(fixing(planner, subject, bound)(rest));
    return { title: 'The multiplication rule', is: productOf(chance, given) };
  }
  return undefined;
};

/** A weight that is no event is written as a likelihood. */
const asWeight = (given: Expression): Expression =>
  isEvent(given)
    ? given
    : labelled(withoutOnes(unlabelled(given)), `L(${variablesIn(given).map(texOf).join(', ')})`);

export const conditionalMean: Rule = ({ kind, of, given }, planner) => {
  if (kind !== 'mean' || !given) return undefined;
  const weight = asWeight(given);
  const whole = planner.mean(weight);
  if (valueOf(whole) === 0) {
    const compared = boundIn(given);
    if (compared?.sign !== '=' || isLattice(compared.subject)) decline(IMPOSSIBLE);
    // A continuous quantity is fixed, so the ratio is one of densities.
    const { subject, bound } = compared;
    const slope = (part: Expression) =>
      slopeAt(planner, bound, 's', (at) =>
        planner.mean(productOf(part, comparison(subject, '≤', at))),
      );
    const [top, bottom] = [slope(of), slope(productOf())];
    if (valueOf(bottom) === 0) decline(IMPOSSIBLE);
    return { title: 'A ratio of densities', is: quotientOf(top, bottom) };
  }
  const joint = planner.mean(both(of, weight));
  return {
    why: isEvent(given)
      ? undefined
      : `$${texOf(weight)}$ is the likelihood of what was seen, and the means are over the prior.`,
    title: isEvent(given)
      ? `Conditional ${isEvent(of) ? 'probability' : 'mean'}`
      : 'Bayes’ theorem',
    is: quotientOf(joint, whole),
    mistakes: [{ message: 'Divide by the probability of the condition.', is: joint }],
  };
};

/** A variable that was defined with a condition. */
export const conditioned: Rule = (goal, planner) => {
  const variable = [...lineageOf(...partsOfGoal(goal))].find((each) =>
    isPlain(each, 'conditioned'),
  );
  if (!isPlain(variable, 'conditioned')) return undefined;
  const { term, given } = variable.law;
  const rebase = planner.remember(`unfold ${keyOf(variable)}`, () => rebasing([[variable, term]]));
  const next = mapGoal(goal, rebase);
  return { is: planner.find({ ...next, given: next.given ? both(given, next.given) : given }) };
};
