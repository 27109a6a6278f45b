/** An event about one quantity, as intervals of its distribution function. */
import { toExpression, type Expression } from '../../working';
import { differenceOf, totalOf } from '../model/arithmetic';
import { isEvent } from '../model/events';
import { isContinuous, isLattice } from '../model/hull';
import { isSame } from '../model/keys';
import { parametersOf } from '../model/rebase';
import { RandomVariable, valueOf } from '../model/variable';
import type { Planner, Rule } from '../planner/planner';
import { tidyPoint } from '../planner/tidy';
import { areIdentical } from '../planner/trail';
import { shapeOf, type Shape } from './shape';
import { averaged, boundIn, isPlain, subjectOf } from './subject';

interface End {
  readonly at: Expression;
  readonly isIncluded: boolean;
}

/** An end that is left out is the end of the whole range. */
interface Interval {
  readonly lower?: End;
  upper?: End;
}

function intervalsOf(shape: Shape, hasAtoms: boolean): Interval[] {
  const intervals: Interval[] = [];
  let open: Interval | undefined;
  let last: End | undefined;
  const pass = (holds: boolean, start: End | undefined, end: End | undefined) => {
    if (holds && !open) intervals.push((open = { lower: start }));
    if (!holds && open) [open.upper, open] = [last, undefined];
    last = end;
  };
  const [from, to] = [toExpression(shape.span.from), toExpression(shape.span.to)];
  const holdsAt = (point: Expression) => valueOf(shape.at(point)) === 1;
  const hasEnd = (end: Expression) => hasAtoms && Number.isFinite(valueOf(end));

  if (hasEnd(from)) pass(holdsAt(from), undefined, { at: from, isIncluded: true });
  const edges = [from, ...shape.points, to];
  edges.slice(1).forEach((right, at) => {
    const left = edges[at] ?? from;
    const piece = shape.pieces.findLast((each) => valueOf(each.from) <= valueOf(left));
    const start = at === 0 && !hasEnd(from) ? undefined : { at: left, isIncluded: false };
    pass(valueOf(piece?.formula ?? 0) === 1, start, { at: right, isIncluded: false });
    const point = { at: right, isIncluded: true };
    if (right === to ? hasEnd(to) : hasAtoms) pass(holdsAt(right), point, point);
  });
  return intervals;
}

function chanceOf(
  planner: Planner,
  subject: Expression,
  { lower, upper }: Interval,
  hasAtoms: boolean,
): Expression {
  const above = ({ at, isIncluded }: End) =>
    planner.chance(subject, isIncluded && hasAtoms ? '≥' : '>', tidyPoint(at));
  const below = ({ at, isIncluded }: End) =>
    planner.chance(subject, isIncluded || !hasAtoms ? '≤' : '<', tidyPoint(at));
  const outside = (end: End): End => ({ ...end, isIncluded: !end.isIncluded });
  if (!lower) return upper ? below(upper) : toExpression(1);
  if (!upper) return above(lower);
  if (areIdentical(lower.at, upper.at)) return planner.chance(subject, '=', tidyPoint(lower.at));
  // Far out, the distribution function is too near 1 to subtract.
  const isFarOut = planner.quietly(() => valueOf(below(outside(lower)))) > 0.99;
  return isFarOut
    ? differenceOf(above(lower), above(outside(upper)))
    : differenceOf(below(upper), below(outside(lower)));
}

/** It has a density that is quicker to integrate than to tabulate. */
export const isIntegratedDirectly = (subject: Expression): boolean =>
  isPlain(subject, 'typed') && isContinuous(subject);

export const intervals: Rule = (goal, planner) => {
  const of = averaged(goal);
  if (!of || !isEvent(of)) return undefined;
  const subject = subjectOf(of);
  const compared = boundIn(of);
  if (subject === of || (compared && isSame(compared.subject, subject))) return undefined;
  if (parametersOf(subject).length > 0 || isIntegratedDirectly(subject)) return undefined;
  const hasAtoms =
    isLattice(subject) || !(subject instanceof RandomVariable && isContinuous(subject));
  const found = intervalsOf(shapeOf(planner, of, subject), hasAtoms);
  const is = totalOf(found.map((interval) => chanceOf(planner, subject, interval, hasAtoms)));
  const [only, another] = found;
  if (!only) return { title: 'It cannot happen', is };
  const isSimple = !another && !(only.lower && only.upper);
  return isSimple ? { is } : { title: 'The chance of an interval', is };
};
