/** The mean of a sum, and of a product of independent factors. */
import { childrenOf, isLiteral, sizeOf } from '../../expression/expression';
import type { Expression } from '../../working';
import { productOf, totalOf } from '../model/arithmetic';
import { isEvent } from '../model/events';
import { hullOf, isLattice } from '../model/hull';
import { isSame } from '../model/keys';
import { labelOf, texOf, unlabelled } from '../model/labels';
import { bodyOf, termsOf, type Factor } from '../model/terms';
import { areIndependent, isRandom, valueOf, variablesIn } from '../model/variable';
import { symbolOfGoal, type Goal } from '../planner/goal';
import type { Rule } from '../planner/planner';
import { tidy } from '../planner/tidy';
import { decline, Hopeless } from '../planner/trail';
import { averaged } from './subject';

const LONGEST_COEFFICIENT = 7;

const hasLattice = (node: Expression): boolean => variablesIn(node).some(isLattice);

const hasCorners = (node: Expression): boolean =>
  isRandom(node) &&
  (node.kind === 'choice' ||
    (node.kind === 'call' && /min|max|abs/.test(node.name)) ||
    childrenOf(node).some(hasCorners));

/** The goal with its variable's definition in place of its name. */
export function spelledOut(goal: Goal): string[] {
  const isNamed = labelOf(goal.of) !== undefined && texOf(unlabelled(goal.of)).length < 90;
  return isNamed ? [symbolOfGoal({ ...goal, of: unlabelled(goal.of) })] : [];
}

/** Terms that cancel so far leave too few figures. */
export function hasCancelled(total: Expression, terms: readonly Expression[]): boolean {
  const largest = Math.max(...terms.map((term) => Math.abs(valueOf(term))));
  return Number.isFinite(largest) && Math.abs(valueOf(total)) < 1e-6 * largest;
}

function linearityRule(isLast: boolean): Rule {
  return (goal, planner) => {
    const of = averaged(goal);
    if (!of) return undefined;
    const isSingle = variablesIn(of).length === 1;
    if (isEvent(of) && !isLast) return undefined;
    const terms = termsOf(of, isRandom, isLast || !isSingle || !hasCorners(of));
    const [first, second] = terms;
    if (first && !second && isLiteral(first.coefficient, 1)) {
      const body = bodyOf(first.factors);
      return isSame(body, of) ? undefined : { is: planner.mean(body) };
    }
    // A constant may as well stay inside an integral.
    if (!isLast && isSingle && first && !second && first.factors.length > 1 && !hasLattice(of))
      return undefined;
    const parts = terms.map(({ coefficient, factors }) =>
      productOf(
        sizeOf(coefficient) > LONGEST_COEFFICIENT ? tidy(coefficient) : coefficient,
        factors.length > 0 ? planner.mean(bodyOf(factors)) : 1,
      ),
    );
    const is = totalOf(parts);
    const areApart = () =>
      independentGroups(terms, ({ factors }) => bodyOf(factors)).length === terms.length;
    if ([Infinity, -Infinity].every((end) => parts.map(valueOf).includes(end)) && areApart())
      throw new Hopeless('it is of the form ∞ − ∞');
    if (!isLast && isSingle && second && hasCancelled(is, parts)) return undefined;
    return { title: 'Linearity of the mean', stages: spelledOut(goal), is };
  };
}

export const linearity = linearityRule(false);

/** Opens every bracket, when nothing neater has served. */
export const expansion = linearityRule(true);

/** In groups that are independent of each other. */
export function independentGroups<Item>(
  items: readonly Item[],
  partOf: (item: Item) => Expression,
) {
  let groups: Item[][] = [];
  for (const item of items) {
    const isApart = (group: readonly Item[]) =>
      group.every((other) => areIndependent(partOf(other), partOf(item)));
    const joined = groups.filter((group) => !isApart(group)).flat();
    groups = [...groups.filter(isApart), [...joined, item]];
  }
  return groups;
}

export const independence: Rule = (goal, planner) => {
  const of = averaged(goal);
  const [term, another] = of ? termsOf(of, isRandom, false) : [];
  if (!term || another || !isLiteral(term.coefficient, 1)) return undefined;
  const bodies = independentGroups(term.factors, ({ base }: Factor) => base).map(bodyOf);
  if (bodies.length < 2) return undefined;
  const means = bodies.map((body) => planner.mean(body));
  const infinite = means.findIndex((mean) => !Number.isFinite(valueOf(mean)));
  const hasBothSigns = (body: Expression) => hullOf(body).low < 0 && hullOf(body).high > 0;
  if (infinite >= 0 && bodies.toSpliced(infinite, 1).some(hasBothSigns))
    decline('it is of the form ∞ − ∞');
  return { title: 'Independence', stages: spelledOut(goal), is: productOf(...means) };
};
