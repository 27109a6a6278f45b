/** A multiplicative rating plan: a base premium, and one differential from each factor. */
import { labelOf, members, refuse, times } from '../../../working';
import type { Axis, Expression, List, Operand, Work } from '../../../working';

export interface RatingFactor {
  readonly name: string;
  readonly levels: Axis;
  readonly current: List;
  /** The level whose differential is 1. */
  readonly base: number;
  readonly levelOf: (classNumber: number) => number;
  readonly classesAt: (level: number) => number[];
}

export function ratingFactors(
  work: Work,
  differentials: readonly List[],
  classes: Axis,
): RatingFactor[] {
  return differentials.map((current, position) => {
    const levels = current.axis;
    const stride = differentials
      .slice(position + 1)
      .reduce((size, { axis }) => size * axis.count, 1);
    const levelOf = (c: number) =>
      (Math.floor((c - classes.first) / stride) % levels.count) + levels.first;
    return {
      name: levels.title,
      levels,
      current,
      base: baseLevel(work, current),
      levelOf,
      classesAt: (level) => members(classes).filter((c) => levelOf(c) === level),
    };
  });
}

function baseLevel(work: Work, differentials: List): number {
  const { axis } = differentials;
  const [base, second] = members(axis).filter((k) => differentials.value(k) === 1);
  if (base === undefined) {
    refuse(
      differentials.path([axis.first]),
      `${axis.title} has no base level. Give one level a differential of 1.`,
    );
  }
  if (second !== undefined) {
    work.warn(
      `${axis.title} has more than one level at 1. The first, ${labelOf(axis, base)}, is taken as the base.`,
      differentials.path([second]),
    );
  }
  return base;
}

/** `start` times a class's differential from each factor. */
export function rated(
  start: Operand | undefined,
  factors: readonly RatingFactor[],
  differentials: readonly List[],
  classNumber: number,
): Expression {
  const applied = factors.map((factor, at) => differentials[at]?.at(factor.levelOf(classNumber)));
  return times(start, ...applied);
}

/** The class to write out: the last that is at no base level, so that every differential shows. */
export function typicalClass(factors: readonly RatingFactor[], classes: Axis): number {
  const offBase = (c: number) => factors.every(({ levelOf, base }) => levelOf(c) !== base);
  return members(classes).findLast(offBase) ?? classes.count;
}
