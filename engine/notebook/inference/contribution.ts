/** What one observation gives a likelihood. */
import { substituted } from '../../algebra/substitute';
import { isLiteral } from '../../expression/expression';
import { logOf, formula, toExpression, type Expression } from '../../working';
import { ONE, ZERO } from '../model/arithmetic';
import { both, comparison } from '../model/events';
import { isContinuous, isLattice } from '../model/hull';
import { isSame } from '../model/keys';
import { unlabelled } from '../model/labels';
import type { Seen } from '../model/sample';
import { freeIn, RandomVariable, valueOf } from '../model/variable';
import { entryBehind } from '../planner/plan';
import type { Planner } from '../planner/planner';
import { sweep } from '../planner/sweep';
import { areNear } from '../planner/trail';
import { isPlain } from '../rules/subject';

export const isDiscrete = (of: Expression): boolean => isLattice(of) || isPlain(of, 'table');

export const isSmooth = (of: Expression): boolean =>
  of instanceof RandomVariable && isContinuous(of);

export function eventOf(subject: Expression, { value, lower, upper }: Seen): Expression {
  if (value) return comparison(subject, '=', value);
  if (lower && upper && isSame(lower.at, upper.at)) return comparison(subject, '=', lower.at);
  const above = lower && comparison(subject, lower.isIncluded ? '≥' : '>', lower.at);
  const below = upper && comparison(subject, upper.isIncluded ? '≤' : '<', upper.at);
  return above && below ? both(above, below) : (above ?? below ?? ONE);
}

/** A probability where there is one, and otherwise a density. */
export function contributionOf(planner: Planner, subject: Expression, seen: Seen): Expression {
  const { value } = seen;
  const chance = () => planner.mean(eventOf(subject, seen));
  if (!value || isDiscrete(subject)) return chance();
  // In letters, a mass is there even if it underflows at their trial values.
  const mass = isSmooth(subject) ? ZERO : planner.quietly(chance);
  const hasMass = freeIn(mass).length > 0 || valueOf(mass) > 0;
  return hasMass ? chance() : planner.find({ kind: 'density', of: subject, at: value });
}

/** Expanded by the laws of logarithms, unless some factor is negative. */
export function logarithmOf(contribution: Expression): Expression {
  const entry = entryBehind(contribution);
  const hasUnderflowed = valueOf(contribution) === 0 && entry?.cells[0];
  if (isLiteral(hasUnderflowed || contribution, 0)) return toExpression(-Infinity);
  const expanded = logOf(hasUnderflowed || unlabelled(contribution));
  const isRight =
    valueOf(contribution) === 0 ||
    areNear(Math.exp(valueOf(expanded)), valueOf(contribution), 1e-8);
  return isRight && !Number.isNaN(valueOf(expanded)) ? expanded : formula`ln(${contribution})`;
}

/** A formula for many points at once. It is that of the piece in which each lies. */
export function overPoints(
  planner: Planner,
  [from, to]: readonly [Expression, Expression],
  build: (x: Expression) => Expression,
) {
  const { x, pieces } = sweep(planner, { symbol: 'x', from, to }, build);
  for (const { uses } of pieces) planner.rest({ uses });
  const pieceAt = (point: number) =>
    pieces.find((piece) => point <= valueOf(piece.to)) ?? pieces.at(-1);
  const at = (point: Expression) => {
    const piece = freeIn(point).length === 0 ? pieceAt(valueOf(point)) : undefined;
    return piece ? substituted(piece.formula, x, point) : build(point);
  };
  return { x, pieces, at };
}
