import { cholesky, entry, solveFactored, square } from './cholesky';
import { shapeAt, type Objective, type Shape } from './derivatives';

const MOST_ITERATIONS = 300;
const LONGEST_STEP = 3;
/** Newton's method doubles its digits, so one more step of this size leaves about 1e-12. */
const CONVERGED = 1e-6;
/** Within this distance the quadratic model is surer than a comparison of values. */
const TRUSTED = 1e-3;
/** Curvature below this cannot be told from a ridge that rises for ever. */
const FLAT = 1e-9;
const NO_PROGRESS = 1e-12;

/**
 * Climbs by Newton's method with a line search, for as long as it can. `f` should be of size about
 * 1, such as a log-likelihood per observation. On a ridge it stops without being `atPeak`.
 */
export function climb(f: Objective, start: readonly number[]) {
  let point = start;
  let scales: readonly number[] | undefined;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const shape = shapeAt(f, point, scales);
    scales = shape.scales;
    const move = newtonStep(shape);
    if (!move) break;

    const from = point;
    const advance = (fraction: number) => from.map((x, i) => x + fraction * (move.step[i] ?? 0));
    if (move.concave && move.length < CONVERGED) return { point: advance(1), atPeak: true };
    if (move.concave && move.length < TRUSTED) {
      point = advance(1);
      continue;
    }
    let fraction = Math.min(1, LONGEST_STEP / Math.max(...move.step.map(Math.abs)));
    while (!(f(advance(fraction)) - shape.value > NO_PROGRESS / 1000)) {
      fraction /= 2;
      if (!(fraction > NO_PROGRESS)) return { point, atPeak: false };
    }
    point = advance(fraction);
  }
  return { point, atPeak: false };
}

/** A maximum, or undefined where none is found: never a near miss. */
export function maximise(f: Objective, start: readonly number[]): readonly number[] | undefined {
  const { point, atPeak } = climb(f, start);
  return atPeak ? point : undefined;
}

/** Where the surface is not concave, damping turns the step towards the gradient. */
function newtonStep({ gradient, curvature, scales }: Shape) {
  const scale = (i: number) => scales[i] ?? 1;
  const scaledGradient = gradient.map((slope, i) => slope * scale(i));
  for (let damping = 0; damping < 1e9; damping = Math.max(damping * 10, 1e-7)) {
    const scaled = square(
      gradient.length,
      (i, j) => entry(curvature, i, j) * scale(i) * scale(j) + (i === j ? damping : 0),
    );
    const lower = cholesky(scaled, FLAT);
    if (!lower) continue;
    const step = solveFactored(lower, scaledGradient);
    return {
      step: step.map((length, i) => length * scale(i)),
      length: Math.max(...step.map(Math.abs)),
      concave: damping === 0,
    };
  }
  return undefined;
}
