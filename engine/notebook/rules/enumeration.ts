/** Sums over values one by one, where no formula covers them all. */
import { toExpression, type Expression } from '../../working';
import { hullOf, isLattice } from '../model/hull';
import { isSame } from '../model/keys';
import { texOf } from '../model/labels';
import { parametersOf } from '../model/rebase';
import { has, isRoot, lettersBehind, lineageOf, valueOf } from '../model/variable';
import { fixing } from '../planner/function-of';
import { mapGoal, partsOfGoal, symbolOfGoal, type Goal } from '../planner/goal';
import type { Working } from '../planner/plan';
import type { Planner, Rule } from '../planner/planner';
import { settled } from '../planner/tidy';
import { decline } from '../planner/trail';
import { partsBehind } from './head';
import { multipleOf } from './recursion';
import { averaged, boundIn, isPlain, replacedIn, subjectOf } from './subject';
import { lawTitle, weightedSum } from './tables';

const MOST_LISTED = 40;
const MOST_ADDED = 600;
const NEGLIGIBLE = 1e-14;

const hasNoLetters = (goal: Goal): boolean =>
  partsOfGoal(goal).every((part) => lettersBehind(part).length === 0);

/** Σ P(V = v) × amount, until both the probability that is left and the terms have died away. */
function addedUp(
  planner: Planner,
  goal: Goal,
  over: Expression,
  amountAt: (value: Expression) => Expression,
): Omit<Working, 'title'> {
  planner.goNumerical();
  const { low, high, span } = hullOf(over);
  let [total, size, left, quiet] = [0, 0, 1, 0];
  for (let place = Math.round(low / span); quiet < 4 && place * span <= high + span / 2; place++) {
    if (!(place - low / span < MOST_ADDED)) decline();
    const value = toExpression(multipleOf(span, place));
    const chance = valueOf(planner.quietly(() => planner.chance(over, '=', value)));
    const term = chance === 0 ? 0 : chance * valueOf(planner.quietly(() => amountAt(value)));
    [total, size, left] = [total + term, size + Math.abs(term), left - chance];
    quiet = left < 100 * NEGLIGIBLE && Math.abs(term) <= NEGLIGIBLE * size ? quiet + 1 : 0;
    if (!Number.isFinite(total)) break;
  }
  const solved = `${symbolOfGoal(goal)} \\text{, added over the values of } ${texOf(over)}`;
  return { is: total, solved, from: partsOfGoal(goal).flatMap(partsBehind) };
}

/** Over the values of something made, whose probabilities other rules can find. */
export const ownValues: Rule = (goal, planner) => {
  const of = averaged(goal);
  const subject = of && subjectOf(of);
  if (!of || !subject || !isLattice(subject) || parametersOf(subject).length > 0) return undefined;
  const compared = boundIn(of);
  const isMade =
    subject.kind === 'variable' || (subject.kind === 'call' && /floor|ceil/.test(subject.name));
  if (!isMade || (compared && isSame(compared.subject, subject))) return undefined;
  const { low, high, span } = hullOf(subject);
  const amountAt = (value: Expression) => settled(planner, replacedIn(of, subject, value));
  const title = 'Weight each value by its probability';
  if (!((high - low) / span <= MOST_LISTED))
    return hasNoLetters(goal) && Number.isFinite(low)
      ? { title, ...addedUp(planner, goal, subject, amountAt) }
      : undefined;
  const atoms = Array.from({ length: Math.round((high - low) / span) + 1 }, (_, at) => {
    const value = toExpression(multipleOf(span, Math.round(low / span) + at));
    return { value, amount: amountAt(value), chance: planner.chance(subject, '=', value) };
  });
  return { title, is: weightedSum(planner, subject, atoms, texOf(of)) };
};

/** Over the values of a count that stands beside other variables. */
export const manyCases: Rule = (goal, planner) => {
  if (
    goal.given ||
    !/mean|density/.test(goal.kind) ||
    !hasNoLetters(goal) ||
    goal.of.kind === 'variable'
  )
    return undefined;
  const lineage = [...lineageOf(goal.of)];
  const count = lineage.find(
    (each) => isRoot(each) && isLattice(each) && isPlain(each, 'family', 'typed'),
  );
  if (!count || lineage.length < 2) return undefined;
  // A total of many claims is quicker on a grid, unless its count is asked about too.
  const isCounted = lineage.some(
    ({ law }) => law.kind === 'compound' && lineageOf(law.count).has(count),
  );
  if (isCounted && !has(goal.of, count)) return undefined;
  const amountAt = (value: Expression) =>
    planner.find(mapGoal(goal, fixing(planner, count, value)));
  return {
    title: lawTitle(goal),
    why: `Condition on $${count.symbol}$.`,
    ...addedUp(planner, goal, count, amountAt),
  };
};
