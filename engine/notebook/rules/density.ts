/** A density, as the slope of the distribution function. */
import { derivative } from '../../algebra/derivative';
import { substituted } from '../../algebra/substitute';
import { toExpression, type Expression } from '../../working';
import { totalOf } from '../model/arithmetic';
import { hullOf, isContinuous, isLattice } from '../model/hull';
import { has, Letter, lettersBehind, valueOf } from '../model/variable';
import { figure } from '../planner/plan';
import type { Planner, Rule } from '../planner/planner';
import { settled, tidy } from '../planner/tidy';
import { areNear, decline } from '../planner/trail';
import { isPlain } from './subject';
import { letterFor } from './wording';

/** At a corner, the slope is taken on the right. */
const NUDGE = 1e-9;

function byDifferences(planner: Planner, point: number, build: (at: Expression) => Expression) {
  planner.goNumerical();
  const at = (x: number) => planner.quietly(() => planner.pinned(build(toExpression(x))));
  const over = (step: number) => (at(point + step) - at(point - step)) / (2 * step);
  const step = 2e-3 * (Math.abs(point) || 1);
  const [wide, narrow] = [over(step), over(step / 2)];
  if (!areNear(wide, narrow, 1e-3)) decline('its slope could not be found to enough figures');
  const about = { stem: 'slope', symbol: "F'", title: 'The slope, by differences' };
  return figure({
    ...about,
    solved: "F'(x) \\approx [F(x + h) - F(x - h)] / 2h",
    is: (4 * narrow - wide) / 3,
  });
}

export function slopeAt(
  planner: Planner,
  point: Expression,
  symbol: string,
  build: (at: Expression) => Expression,
): Expression {
  const value = valueOf(point);
  const trial = lettersBehind(point).length > 0 ? value : value + NUDGE * (Math.abs(value) || 1);
  const hull = hullOf(point);
  const x = new Letter(symbol, trial, {
    low: hull.low >= 0 ? 0 : -Infinity,
    high: Infinity,
    span: NaN,
  });
  const tried = planner.watch(() => settled(planner, build(x)));
  if ('failure' in tried) throw tried.failure;
  const isPinned = tried.guards.some(({ isPin, left }) => isPin && has(left, x));
  const slope = isPinned ? undefined : derivative(tried.value, x);
  if (!slope) return byDifferences(planner, planner.pinned(point), build);
  const there = (side: Expression) => substituted(side, x, point);
  const guards = tried.guards.map((guard) => ({
    ...guard,
    left: there(guard.left),
    right: there(guard.right),
  }));
  planner.rest({ guards, uses: tried.uses });
  return there(tidy(slope));
}

export const densityBySlope: Rule = (goal, planner) => {
  // Its probabilities come from its density, so this would go round in a circle.
  if (isPlain(goal.of, 'typed') && isContinuous(goal.of) && !goal.given) return undefined;
  if (goal.kind !== 'density') return undefined;
  const { of, at, given } = goal;
  if (isLattice(of)) return { is: 0 };
  const symbol = at instanceof Letter ? at.symbol : letterFor(of, totalOf([of, at]));
  const is = slopeAt(planner, at, symbol, (x) => planner.chance(of, '≤', x, given));
  return { title: 'The density is the slope of the distribution function', is };
};
