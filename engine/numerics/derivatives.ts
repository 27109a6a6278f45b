import { entry, square, type Square } from './cholesky';

export type Objective = (point: readonly number[]) => number;

export interface Shape {
  readonly value: number;
  readonly gradient: readonly number[];
  /** Minus the Hessian, which is positive definite at a maximum. */
  readonly curvature: Square;
  /** For each coordinate, a distance over which the function changes by no more than about 1. */
  readonly scales: readonly number[];
}

/** Of a scale. With fourth-order differences, both error terms are then near 1e-11. */
const STEP = 3e-3;
const MOST_RESCALINGS = 12;

/** First and second derivatives along a direction, in units of that direction. */
function along(
  f: Objective,
  point: readonly number[],
  value: number,
  direction: readonly number[],
) {
  const at = (t: number) => f(point.map((x, i) => x + t * (direction[i] ?? 0)));
  const back2 = at(-2);
  const back = at(-1);
  const forth = at(1);
  const forth2 = at(2);
  return {
    slope: (8 * (forth - back) - (forth2 - back2)) / 12,
    bend: (16 * (forth + back - 2 * value) - (forth2 + back2 - 2 * value)) / 12,
  };
}

function differentiate(f: Objective, point: readonly number[], scales: readonly number[]): Shape {
  const value = f(point);
  const step = (i: number) => STEP * (scales[i] ?? 1);
  const towards = (...axes: number[]) =>
    along(
      f,
      point,
      value,
      point.map((_, i) => (axes.includes(i) ? step(i) : 0)),
    );
  const axes = point.map((_, i) => towards(i));
  const bend = (i: number) => axes[i]?.bend ?? NaN;
  const lower = square(point.length, (i, j) => {
    if (j > i) return 0;
    const mixed = i === j ? bend(i) : (towards(i, j).bend - bend(i) - bend(j)) / 2;
    return -mixed / (step(i) * step(j));
  });
  return {
    value,
    gradient: axes.map(({ slope }, i) => slope / step(i)),
    curvature: square(point.length, (i, j) => entry(lower, Math.max(i, j), Math.min(i, j))),
    scales,
  };
}

/** Gradient and curvature by finite differences, with steps that suit the function's own scale. */
export function shapeAt(f: Objective, point: readonly number[], guess?: readonly number[]): Shape {
  let shape = differentiate(f, point, guess ?? point.map(() => 1));
  for (let attempt = 0; attempt < MOST_RESCALINGS; attempt++) {
    const { curvature, scales } = shape;
    const better = scales.map((scale, i) => {
      const suited = 1 / Math.sqrt(Math.max(1, Math.abs(entry(curvature, i, i))));
      return Math.max(suited || 0, scale / 30);
    });
    const settled = better.every((scale, i) => Math.abs(Math.log(scale / (scales[i] ?? 1))) < 1);
    if (settled) break;
    shape = differentiate(f, point, better);
  }
  return shape;
}

/** The gradient alone, of a function whose coordinates have the given sizes. */
export function gradientAt(f: Objective, point: readonly number[], sizes: readonly number[]) {
  return sizes.map((size, axis) => {
    const step = 1e-4 * size;
    const direction = point.map((_, i) => (i === axis ? step : 0));
    return along(f, point, 0, direction).slope / step;
  });
}
