/** Where a log-likelihood is greatest: at a peak, or at an edge of where it is defined. */
import { climb } from '../../numerics/maximise';
import { seededRandom } from '../../numerics/random';
import { firstWhere, peakBetween } from '../../numerics/roots';
import { pointsOver } from '../../numerics/spread';
import type { Unknown } from '../unknowns/system';

type Point = readonly number[];
/** −∞ where it is not defined. */
export type Surface = (point: Point) => number;

export interface Maximum {
  readonly point: Point;
  /** The unknowns that lie at an edge, or are whole numbers, so that the slope in them is not 0. */
  readonly edges: readonly number[];
}

/** There is none, since it goes on rising as one unknown runs away. */
export interface Runaway {
  readonly runaway: number;
  readonly point: Point;
}

const SHAPES = [0.5, 2.6, 0.2, 1.1, 5.3, 0.05, 12];
const STARTS = 150;
const CLIMBS = 3;
const MOST_WHOLE = 300;

/** The best points of a scatter, best first. */
export function startsOf(
  f: Surface,
  unknowns: readonly Unknown[],
  sizes: readonly number[],
  tries = STARTS,
): Point[] {
  const { uniform } = seededRandom(2);
  const pick = (from: readonly number[]) => from[Math.floor(uniform() * from.length)] ?? 1;
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  const amounts = [...sizes, least / 2, 2 * most, 1 / most, Math.log(most + 2)];
  const draw = ({ hull: { low, high, span } }: Unknown) => {
    const size = (0.8 + 0.4 * uniform()) * pick(uniform() < 0.5 ? SHAPES : amounts);
    const free = uniform() < 0.1 ? -size : size;
    const x =
      high - low < Infinity
        ? low + uniform() * (high - low)
        : low > -Infinity
          ? low + size
          : high < Infinity
            ? high - size
            : free;
    return span === 1 ? Math.ceil(x) : x;
  };
  return Array.from({ length: tries }, () => unknowns.map(draw))
    .map((point) => ({ point, height: f(point) }))
    .filter(({ height }) => height > -Infinity)
    .sort((a, b) => b.height - a.height)
    .map(({ point }) => point);
}

/** Along one unknown. */
function bestAlong(f: (x: number) => number, { hull }: Unknown, start: number, isCostly: boolean) {
  const around = [1e-6, 1e-3, 0.03, 0.2, 0.5, 0.8, 0.95, 1.05, 1.3, 2, 5, 30, 1e3, 1e6].map(
    (factor) => factor * start,
  );
  const points = [
    ...new Set([start, ...around, ...(isCostly ? [] : pointsOver(hull.low, hull.high))]),
  ].sort((a, b) => a - b);
  const heights = points.map(f);
  const top = Math.max(...heights);
  const isTop = (height = -Infinity) => height >= top - 1e-12 * (1 + Math.abs(top));
  const at = heights.indexOf(top);
  const [best = start, below, above] = [points[at], points[at - 1], points[at + 1]];
  if (isTop(heights[0]) && hull.low === -Infinity)
    return { x: points[0] ?? best, kind: 'runaway' } as const;
  if (isTop(heights.at(-1)) && hull.high === Infinity)
    return { x: points.at(-1) ?? best, kind: 'runaway' } as const;

  const reach = (other: number, sign: number) => {
    if (f(other) > -Infinity) return other;
    const outside = sign * firstWhere((x) => !(f(sign * x) > -Infinity), sign * best, sign * other);
    return outside - sign * 4e-16 * Math.abs(outside);
  };
  const ends = [reach(below ?? hull.low, -1), reach(above ?? hull.high, 1)] as const;
  const x = peakBetween(f, ...ends);
  const edge = ends.find(
    (end) => f(end) >= f(x) - 1e-13 * Math.abs(f(x)) && end !== below && end !== above,
  );
  return edge === undefined
    ? ({ x, kind: 'peak' } as const)
    : ({ x: Math.abs(edge) < 1e-100 ? 0 : edge, kind: 'edge' } as const);
}

function climbed(f: Surface, start: Point, moving: readonly number[]) {
  const size = 1 + Math.abs(f(start)) / 100;
  const isPositive = moving.map(
    (at) => (start[at] ?? 0) > 0 && !(f(start.with(at, -1e-3 * (start[at] ?? 0))) > -Infinity),
  );
  const pointAt = (steps: Point) =>
    start.map((x, at) => {
      const step = steps[moving.indexOf(at)] ?? 0;
      return isPositive[moving.indexOf(at)]
        ? x * Math.exp(step)
        : x + step * Math.max(1, Math.abs(x));
    });
  const { point, atPeak } = climb(
    (steps) => f(pointAt(steps)) / size,
    moving.map(() => 0),
  );
  return { point: pointAt(point), atPeak };
}

function fromStart(
  f: Surface,
  unknowns: readonly Unknown[],
  start: Point,
  held: readonly number[],
  isCostly: boolean,
): Maximum | Runaway {
  const moving = unknowns.map((_, at) => at).filter((at) => !held.includes(at));
  if (moving.length === 0) return { point: start, edges: held };
  let point = start;
  for (let round = 0; round < 3; round++) {
    if (moving.length > 1) {
      const reached = climbed(f, point, moving);
      if (reached.atPeak) return { point: reached.point, edges: held };
      if (f(reached.point) >= f(point)) point = reached.point;
    }
    for (const at of moving) {
      const from = point;
      const { x, kind } = bestAlong(
        (value) => f(from.with(at, value)),
        unknowns[at] as Unknown,
        point[at] ?? 1,
        isCostly,
      );
      point = point.with(at, x);
      if (kind === 'edge') return fromStart(f, unknowns, point, [...held, at], isCostly);
      if (moving.length === 1)
        return kind === 'peak' ? { point, edges: held } : { point, runaway: at };
    }
  }
  const moved = moving.map((at) =>
    Math.abs(Math.log(Math.abs((point[at] ?? 1) / (start[at] ?? 1)))),
  );
  return { point, runaway: moving[moved.indexOf(Math.max(...moved))] ?? 0 };
}

/** Steps a whole unknown up or down for as long as the best of the others improves. */
function overWhole(
  f: Surface,
  unknowns: readonly Unknown[],
  start: Point,
  whole: number,
): Maximum | Runaway {
  const bestAt = (from: Point, count: number) => {
    const point = from.with(whole, count);
    return f(point) > -Infinity ? fromStart(f, unknowns, point, [whole], true) : undefined;
  };
  let best = bestAt(start, start[whole] ?? 1) ?? { point: start, edges: [whole] };
  for (const step of [-1, 1]) {
    for (let turn = 0; ; turn++) {
      if (step > 0 && turn > MOST_WHOLE) return { point: best.point, runaway: whole };
      const next = bestAt(best.point, (best.point[whole] ?? 0) + step);
      if (!next || !(f(next.point) > f(best.point))) break;
      best = next;
    }
  }
  return best;
}

export function maximumOf(
  f: Surface,
  unknowns: readonly Unknown[],
  starts: readonly Point[],
  isCostly: boolean,
): Maximum | Runaway | undefined {
  const whole = unknowns.findIndex(({ hull }) => hull.span === 1);
  const [first] = starts;
  if (first && whole >= 0) return overWhole(f, unknowns, first, whole);
  const found = starts
    .slice(0, unknowns.length > 1 && !isCostly ? CLIMBS : 1)
    .map((start) => fromStart(f, unknowns, start, [], isCostly));
  // A peak stands unless some other climb went clearly higher.
  const heightOf = (each: Maximum | Runaway) => f(each.point) + ('edges' in each ? 1e-7 : 0);
  return found.toSorted((a, b) => heightOf(b) - heightOf(a))[0];
}

/** What is within rounding of 0 is 0, and an edge if nothing lies below it. */
export function atZero(f: Surface, found: Maximum, sizes: readonly number[]): Maximum {
  const tiny = 1e-12 * Math.min(1, ...sizes);
  return found.point.reduce(({ point, edges }, x, at) => {
    const isZero = Math.abs(x) < tiny && f(point.with(at, 0)) >= f(point) - 1e-12;
    if (!isZero) return { point, edges };
    const isEdge = f(point.with(at, -tiny)) === -Infinity && !edges.includes(at);
    return { point: point.with(at, 0), edges: isEdge ? [...edges, at] : edges };
  }, found);
}

/** Whether it is as high a little way off, along one unknown. */
export function isLevel(f: Surface, point: Point, at: number, sizes: readonly number[]): boolean {
  const [x = 0, least] = [point[at], Math.min(...sizes)];
  const step = 0.01 * (Math.abs(x) < 1e-3 * least ? least : Math.abs(x));
  const top = f(point);
  return [-step, step].some(
    (by) => Math.abs(f(point.with(at, x + by)) - top) <= 1e-14 * (1 + Math.abs(top)),
  );
}
