/** A severity's functions as lines on a chart. */
import type { Distribution } from '../../distributions';
import { asFunction, curve, evaluate, isNumerical, Variable } from '../../working';
import type { Operand, Point } from '../../working';

export type Extent = readonly [from: number, to: number];

const FEWER_STEPS = 40;

/** Where all but a sliver of the probability lies. A heavy tail is cut sooner, or it would be all there is to see. */
export function extentOf(severity: Distribution): Extent {
  const at = (p: number) => evaluate(severity.quantile(p));
  const start = evaluate(severity.from);
  const end = evaluate(severity.to);
  const low = at(0.001);
  const high = at(0.995);
  const from = Number.isFinite(start) && low - start < high - low ? start : low;
  const to = Math.min(end < 2 * high - from ? end : high, from + 5 * (at(0.8) - from));
  return [from, to > from ? to : from + 1];
}

export function curveOf(build: (x: Operand) => Operand, [from, to]: Extent): Point[] {
  const built = build(new Variable('x'));
  const slow = typeof built !== 'number' && isNumerical(built);
  const start = from + (to - from) * 0.002;
  return curve(asFunction(build), start, to, slow ? FEWER_STEPS : undefined);
}

/** A density or hazard may be infinite at an end, which would flatten the rest of the line. */
export function ceilingOf(...lines: readonly (readonly Point[])[]): Extent | undefined {
  const heights = lines.flatMap((line) => line.map(([, y]) => y)).toSorted((a, b) => a - b);
  const usual = heights[Math.floor(heights.length * 0.95)] ?? 0;
  return usual > 0 && (heights.at(-1) ?? 0) > 3 * usual ? [0, 2 * usual] : undefined;
}
