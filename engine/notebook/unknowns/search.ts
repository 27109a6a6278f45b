/** Every root of a system that a wide search can find. */
import { jacobian, newton, solveLinear } from '../../numerics/newton';
import { seededRandom } from '../../numerics/random';
import { scan } from '../../numerics/scan';
import { pointsOver } from '../../numerics/spread';
import { valueOf } from '../model/variable';
import type { Planner } from '../planner/planner';
import { Regions } from '../planner/regions';
import { areNear } from '../planner/trail';
import { mismatch, type System, type Unknown } from './system';

type Point = readonly number[];

export interface Roots {
  readonly points: readonly Point[];
  /** The equations hold along a whole range, so they settle nothing. */
  readonly isFlat: boolean;
  /** Why they could not be set up, if they never could. */
  readonly failure?: Error;
}

const TOLERANCE = 1e-9;
const STARTS = 24;
const MOST_STARTS = 240;
const SHAPES = [0.5, 2.6, 0.2, 1.4, 5.3, 0.8, 3.4, 0.05, 12];

const isInside = ({ hull }: Unknown, x: number) => x >= hull.low && x <= hull.high;

function rootsOfOne(
  regions: Regions,
  unknown: Unknown,
  sizes: readonly number[],
): Omit<Roots, 'failure'> {
  const { low, high, span } = unknown.hull;
  const f = (x: number) => {
    const isAllowed = isInside(unknown, x) && (span !== 1 || Number.isInteger(x));
    const [left = NaN, right = NaN] = (isAllowed && regions.at([x])) || [];
    return mismatch(left, right);
  };
  const near = sizes.flatMap((size) => [0.7 * size, 1.3 * size]);
  const guesses = [(low + high) / 2, ...SHAPES, ...near, low + 1, high - 1].map((x) =>
    span === 1 ? Math.ceil(x) : x,
  );
  const guess = guesses.find((x) => Number.isFinite(x) && !Number.isNaN(f(x))) ?? 1;
  const more = regions.isCostly ? near : [...near, ...pointsOver(low, high)];
  const { roots, samples } = regions.isCostly
    ? nearestRoot(f, guess, near)
    : scan(f, guess, TOLERANCE, () => {}, more);
  // Where both sides have run out of digits they agree, and mean nothing by it.
  const isLevel = (x: number) =>
    span !== 1 &&
    [1.001, 0.999].some((factor) => Math.abs(f(x * factor + (x === 0 ? factor - 1 : 0))) < 1e-14);
  const [closest] = samples.slice(1, -1).toSorted(([, a], [, b]) => Math.abs(a) - Math.abs(b));
  const touching =
    roots.length === 0 && closest && Math.abs(closest[1]) < 1e-14 ? [closest[0]] : [];
  const points = [...roots, ...touching].filter((x) => !isLevel(x)).map((x) => [x]);
  return { points, isFlat: roots.some(isLevel) && points.length === 0 };
}

/** Where each value needs a routine of its own, only the sizes in the problem are tried. */
function nearestRoot(f: (x: number) => number, guess: number, near: readonly number[]) {
  const [least, most] = [Math.min(guess, ...near) / 10, Math.max(guess, ...near) * 100];
  return scan(
    (x) => (x >= least && x <= most ? f(x) : NaN),
    guess,
    TOLERANCE,
    () => {},
    near,
  );
}

function rootsOfSeveral(regions: Regions, { unknowns, sizes }: System): Omit<Roots, 'failure'> {
  const sidesAt = (point: Point) => {
    const isAllowed = unknowns.every((unknown, at) => isInside(unknown, point[at] ?? NaN));
    const sides = isAllowed ? regions.at(point) : undefined;
    if (!sides?.every(Number.isFinite)) return undefined;
    return unknowns.map((_, at) => [sides[2 * at] ?? NaN, sides[2 * at + 1] ?? NaN] as const);
  };
  const mismatches = (point: Point) => sidesAt(point)?.map((sides) => mismatch(...sides));
  function descend(start: Point, inLogs: boolean): Point {
    const first = sidesAt(start) ?? [];
    const signs = start.map(Math.sign);
    const outOfLogs = (logs: Point) => logs.map((log, at) => (signs[at] ?? 1) * Math.exp(log));
    const gaps = (point: Point) =>
      sidesAt(point)?.map(([left, right], at) => {
        const [a = 0, b = 0] = first[at] ?? [];
        return inLogs && a * b > 0
          ? Math.log(left / right)
          : (left - right) / (Math.min(Math.abs(a), Math.abs(b)) || 1);
      });
    if (!inLogs) return newton(gaps, start);
    return outOfLogs(
      newton(
        (logs) => gaps(outOfLogs(logs)),
        start.map((x) => Math.log(Math.abs(x))),
        2,
      ),
    );
  }

  const { uniform } = seededRandom(1);
  const pick = (from: readonly number[]) => from[Math.floor(uniform() * from.length)] ?? 1;
  const startOf = ({ hull: { low, high } }: Unknown) => {
    if (high - low < Infinity) return low + uniform() * (high - low);
    const size = (0.8 + 0.4 * uniform()) * pick(uniform() < 0.6 ? SHAPES : sizes);
    if (low > -Infinity || high < Infinity) return low > -Infinity ? low + size : high - size;
    return uniform() < 0.15 ? -size : size;
  };
  const points: Point[] = [];
  let isFlat = false;
  const enough = () => (regions.isCostly ? 2 : STARTS);
  for (
    let [tried, begun] = [0, 0];
    tried < MOST_STARTS && (begun < enough() || points.length === 0);
    tried++
  ) {
    const start = unknowns.map(startOf);
    if (!sidesAt(start)) continue;
    const end = descend(start, begun++ % 3 < 2);
    const gaps = mismatches(end);
    if (!gaps?.every((gap) => Math.abs(gap) < TOLERANCE / 10)) continue;
    const slopes = jacobian(mismatches, end, gaps, 1e-6);
    const moves = slopes?.every((row) =>
      row.some((slope, at) => Math.abs(slope) * Math.max(1e-6, Math.abs(end[at] ?? 0)) > 1e-9),
    );
    const isRemote = end.some((x) => Math.abs(x) > 1e7 * Math.max(1, ...sizes));
    if (slopes && moves && solveLinear(slopes, gaps) && !isRemote) points.push(end);
    else isFlat ||= !isRemote;
  }
  return { points, isFlat: isFlat && points.length === 0 };
}

const areSame = (a: Point, b: Point) =>
  a.every(
    (x, at) => areNear(x, b[at] ?? NaN, 1e-6) || Math.abs(x) + Math.abs(b[at] ?? NaN) < 1e-12,
  );

export function rootsOf(planner: Planner, system: System): Roots {
  const { unknowns, build, sizes } = system;
  let isEverSetUp = false;
  const regions = new Regions(planner, unknowns, (letters) => {
    const sides = build(letters).flatMap(({ left, right }) => [left, right]);
    isEverSetUp ||= sides.every((side) => !Number.isNaN(valueOf(side)));
    return sides;
  });
  const [only, another] = unknowns;
  const { points, isFlat } =
    only && !another ? rootsOfOne(regions, only, sizes) : rootsOfSeveral(regions, system);
  const distinct = points.filter(
    (point, at) => !points.slice(0, at).some((other) => areSame(point, other)),
  );
  return { points: distinct, isFlat, failure: isEverSetUp ? undefined : regions.failure };
}
