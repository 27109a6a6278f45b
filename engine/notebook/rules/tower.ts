/** The laws of total expectation and probability, over a variable with any distribution. */
import { formula, Variable, type Expression } from '../../working';
import { productOf } from '../model/arithmetic';
import { hullOf, isContinuous, isLattice } from '../model/hull';
import { labelled } from '../model/labels';
import { parametersOf } from '../model/rebase';
import {
  isRandom,
  isRoot,
  lineageOf,
  valueOf,
  variablesIn,
  type RandomVariable,
} from '../model/variable';
import { fixing, functionOf } from '../planner/function-of';
import { mapGoal, symbolOfGoal, type Goal } from '../planner/goal';
import type { Planner, Rule } from '../planner/planner';
import { Declined, Hopeless } from '../planner/trail';
import { lawTitle } from './tables';
import { isPlain } from './subject';

/** Those with the simplest densities are the best to integrate over. */
function effortOf(variable: RandomVariable): number {
  if (isLattice(variable)) return 0;
  if (isPlain(variable, 'family'))
    return { uniform: 1, exponential: 2, gamma: 3 }[variable.law.family.id] ?? 4;
  return isContinuous(variable) ? 3 : 5;
}

function candidatesFor({ of, kind }: Goal): RandomVariable[] {
  const parameters = parametersOf(of).filter(isRoot);
  if (parameters.length > 0) return parameters.slice(0, 1);
  const lineage = lineageOf(of);
  if (lineage.size < 2) return [];
  const roots = [...lineage].filter(isRoot).toSorted((a, b) => effortOf(a) - effortOf(b));
  // Over anything else, a count's probabilities would change at every whole number.
  const [first] = roots;
  if (first && isLattice(first)) return [first];
  // With a density, what is left must still have one.
  return roots.filter((each) => kind === 'mean' || !variablesIn(of).includes(each)).slice(0, 2);
}

/** A mean is infinite only if its part of the other sign is finite. */
function requireOneSided(planner: Planner, opposite: Expression): void {
  if (hullOf(opposite).high < Infinity) return;
  const part = planner.quietly(() => planner.mean(formula`max(${opposite}, 0)`));
  if (valueOf(part) === Infinity) throw new Hopeless('it is of the form ∞ − ∞');
}

function over(planner: Planner, goal: Goal, variable: RandomVariable): Expression {
  const inner = functionOf(planner, [variable], ([value = variable]) =>
    planner.find(mapGoal(goal, fixing(planner, variable, value))),
  );
  const symbol = symbolOfGoal({ ...goal, given: new Variable(variable.symbol) });
  const whole = planner.mean(isRandom(inner) ? labelled(inner, symbol) : inner);
  if (goal.kind === 'mean' && Math.abs(valueOf(whole)) === Infinity)
    requireOneSided(planner, productOf(-Math.sign(valueOf(whole)), goal.of));
  return whole;
}

export const tower: Rule = (goal, planner) => {
  if (goal.given || (goal.kind !== 'mean' && goal.kind !== 'density')) return undefined;
  let failure: Error | undefined;
  for (const variable of candidatesFor(goal)) {
    const tried = planner.watch(() => over(planner, goal, variable));
    if ('failure' in tried && tried.failure instanceof Declined) failure ??= tried.failure;
    else
      return {
        title: lawTitle(goal),
        why: `Condition on $${variable.symbol}$.`,
        is: planner.replay(tried),
      };
  }
  if (failure) throw failure;
  return undefined;
};
