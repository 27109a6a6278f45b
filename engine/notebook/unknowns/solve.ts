/** The solutions of a system, each checked with its numbers in place. */
import { toExpression, type Expression } from '../../working';
import { valueOf } from '../model/variable';
import type { Planner } from '../planner/planner';
import { areNear } from '../planner/trail';
import { workedOut } from './by-hand';
import { rootsOf, type Roots } from './search';
import { mismatch, type System } from './system';

export interface Solutions extends Omit<Roots, 'points'> {
  readonly solutions: readonly (readonly Expression[])[];
  /** Why the last root that was thrown out would not do. */
  readonly objection?: Error;
}

const AGREEMENT = 1e-7;

export function solutionsOf(planner: Planner, system: System): Solutions {
  const { points, isFlat, failure } = rootsOf(planner, system);
  let objection: Error | undefined;
  const holdsAt = (point: readonly number[]): boolean => {
    const tried = planner.watch(() => system.build(point.map(toExpression)));
    if ('failure' in tried) objection = tried.failure;
    return (
      'value' in tried &&
      tried.value.every(
        ({ left, right }) => Math.abs(mismatch(valueOf(left), valueOf(right))) < AGREEMENT,
      )
    );
  };
  const solutions = points.flatMap((found) => {
    const point = found.map((x) => (areNear(x, Math.round(x), 1e-9) ? Math.round(x) : x));
    const isDeclared = (at: number) => system.unknowns[at]?.hull.span === 1;
    if (point.some((x, at) => isDeclared(at) && !Number.isInteger(x)) || !holdsAt(point)) return [];
    const mustBeWhole = (at: number) => {
      const x = point[at] ?? NaN;
      return Number.isInteger(x) && (isDeclared(at) || !holdsAt(point.with(at, x * (1 + 1e-13))));
    };
    return [workedOut(planner, system, point, mustBeWhole)];
  });
  return { solutions, isFlat, failure, objection };
}
