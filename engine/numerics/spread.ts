/** Looking over a range whose scale is not known. Either end may be infinite. */
import { integrate } from './integrate';
import { peakBetween, rootBetween } from './roots';

type Curve = (x: number) => number;

/** From a billionth to 10¹³, three to a decade, and none of them round. */
const DISTANCES = Array.from({ length: 67 }, (_, at) => 1.0371 * 10 ** (at / 3 - 9));
const EVEN_STEPS = 40;

/** In ascending order, and strictly inside. They crowd towards each end, 0 and any centres given. */
export function pointsOver(low: number, high: number, centres: readonly number[] = []): number[] {
  const origins = [...new Set([low, high, 0, ...centres])].filter(Number.isFinite);
  const around = origins.flatMap((origin) =>
    DISTANCES.filter((distance) => distance > 1e-10 * Math.abs(origin)).flatMap((distance) => [
      origin - distance,
      origin + distance,
    ]),
  );
  const even = Array.from(
    { length: EVEN_STEPS },
    (_, at) => low + ((high - low) * (at + 0.4937)) / EVEN_STEPS,
  );
  return [...around, ...even].filter((x) => x > low && x < high).sort((a, b) => a - b);
}

/** Where a function changes sign. */
export function crossings(f: Curve, low: number, high: number): number[] {
  const samples = pointsOver(low, high)
    .map((x) => ({ x, sign: Math.sign(f(x)) }))
    .filter(({ sign }) => Math.abs(sign) === 1);
  return samples.flatMap(({ x, sign }, at) => {
    const before = samples[at - 1];
    return before && before.sign !== sign ? (rootBetween(f, before.x, x) ?? []) : [];
  });
}

/** Where a function is greatest. It is an end if the function rises all the way there. */
export function summit(f: Curve, low: number, high: number, centres?: readonly number[]): number {
  const points = pointsOver(low, high, centres);
  const heights = points.map((x) => f(x)).map((y) => (Number.isNaN(y) ? -Infinity : y));
  const greatest = Math.max(...heights);
  const at = heights.indexOf(greatest);
  const isLevel = (height = NaN) => height >= greatest - 1e-13 * Math.abs(greatest);
  if (isLevel(heights[0])) return low;
  if (isLevel(heights.at(-1))) return high;
  return peakBetween(f, points[at - 1] ?? low, points[at + 1] ?? high, 50);
}

/** ∫ f, cut at its peak so that a narrow one is not missed. */
export function areaUnder(f: Curve, low: number, high: number, centres?: readonly number[]) {
  const peak = summit((x) => Math.abs(f(x)), low, high, centres);
  const isApart = (end: number) => Math.abs(peak - end) > 1e-6 * Math.abs(peak);
  if (!isApart(low) || !isApart(high)) return integrate(f, low, high);
  return integrate(f, low, peak) + integrate(f, peak, high);
}

/** ±∞ if ∫ f diverges at one end of its range, with the sign of f there; otherwise 0. */
export function divergenceAt(f: Curve, end: number, otherEnd: number): number {
  const inwards = Math.sign(otherEnd - end);
  const size = Math.min(Math.abs(end), Math.abs(otherEnd - end));
  let distances = [1e-30, 1e-60];
  if (!Number.isFinite(end)) distances = [1e30, 1e60];
  else if (end !== 0) distances = [2 ** -25 * size, 2 ** -35 * size];
  // The area of a decade is about the height times the distance.
  const areaAt = (distance: number) =>
    distance * f(Number.isFinite(end) ? end + inwards * distance : -inwards * distance);
  let [near = 0, far = 0] = distances.map(areaAt);
  // An infinite height may only be a divisor that has rounded to 0, so the last finite ones decide.
  if (end === 0 && !Number.isFinite(far)) {
    const finite = [1e-3, 1e-6, 1e-9, 1e-12].map(areaAt).filter(Number.isFinite);
    if (finite.length > 1)
      [near = 0, far = 0] = finite.slice(-2).map((area, at) => area * (1 + at / 100));
  }
  const slack = Number.isFinite(end) && end !== 0 ? 1e-4 : 1e-9;
  return far !== 0 && Math.abs(far) >= Math.abs(near) * (1 - slack) ? far * Infinity : 0;
}
