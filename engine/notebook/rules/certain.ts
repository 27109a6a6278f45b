/** Goals about something that is not random after all. */
import { toExpression } from '../../working';
import { hullOf } from '../model/hull';
import { termsOf, sumOfTerms } from '../model/terms';
import { freeIn, isRandom, valueOf, variablesIn } from '../model/variable';
import { fixing } from '../planner/function-of';
import { mapGoal, partsOfGoal } from '../planner/goal';
import type { Rule } from '../planner/planner';
import { areNear, decline } from '../planner/trail';
import { averaged, boundIn } from './subject';

export const certain: Rule = (goal) => {
  if (goal.given) return undefined;
  const { low, high } = hullOf(goal.of);
  const cancelled = isRandom(goal.of) ? sumOfTerms(termsOf(goal.of, isRandom, false)) : goal.of;
  if (isRandom(cancelled) && low !== high) return undefined;
  if (goal.kind === 'density') return { is: 0 };
  const isSpread = ['variance', 'central', 'covariance'].includes(goal.kind);
  if (isSpread) return { is: 0 };
  if (Number.isNaN(low)) decline();
  return { is: isRandom(cancelled) ? low : cancelled };
};

/** A comparison with a value that is out of reach. */
export const outOfRange: Rule = (goal) => {
  const compared = boundIn(averaged(goal));
  if (!compared || freeIn(compared.bound).length > 0) return undefined;
  const { low, high } = hullOf(compared.subject);
  const bound = valueOf(compared.bound);
  const isClear = (end: number) => !areNear(end, bound) || Math.abs(bound) === Infinity;
  if ((bound < low || bound === -Infinity) && isClear(low))
    return { is: '>≥≠'.includes(compared.sign) ? 1 : 0 };
  return (bound > high || bound === Infinity) && isClear(high)
    ? { is: '<≤≠'.includes(compared.sign) ? 1 : 0 }
    : undefined;
};

/** A variable that can take only one value is that value. */
export const degenerate: Rule = (goal, planner) => {
  const variable = partsOfGoal(goal)
    .flatMap(variablesIn)
    .find((each) => hullOf(each).low === hullOf(each).high);
  return (
    variable && {
      is: planner.find(
        mapGoal(goal, fixing(planner, variable, toExpression(hullOf(variable).low))),
      ),
    }
  );
};
