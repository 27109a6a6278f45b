/** Quadrature. An integral that does not converge, or not to enough figures, is NaN. */
import { allowInterruption } from './interruption';

type Integrand = (x: number) => number;

/** The 15-point Gauss-Kronrod rule: each node, its weight, and its weight in the 7-point rule. */
const RULE = [
  [0.9914553711208126, 0.022935322010529224, 0],
  [0.9491079123427585, 0.06309209262997856, 0.1294849661688697],
  [0.8648644233597691, 0.10479001032225019, 0],
  [0.7415311855993945, 0.14065325971552592, 0.27970539148927664],
  [0.5860872354676911, 0.1690047266392679, 0],
  [0.4058451513773972, 0.19035057806478542, 0.3818300505051189],
  [0.20778495500789848, 0.20443294007529889, 0],
  [0, 0.20948214108472782 / 2, 0.4179591836734694 / 2],
] as const;

/** Relative errors: the one aimed at, and the worst that is still an answer. */
const AIM = 1e-12;
const WORST = 1e-7;
const MOST_PANELS = 200;
const NEGLIGIBLE = 1e-17;
/** A sweep goes on for this many negligible pieces, in case a second hump follows the first. */
const QUIET_PIECES = 6;
/** e to this power leaves room to square it. */
const FARTHEST_LOG = 340;
/** Nearer to an end than this share of it, a double can hardly tell two points apart. */
const NEAREST = 1e-13;

interface Estimate {
  readonly area: number;
  readonly error: number;
  /** About ∫ |f|, against which the error is judged where the area itself cancels. */
  readonly size: number;
}

const NOTHING: Estimate = { area: 0, error: 0, size: 0 };

const added = (a: Estimate, b: Estimate): Estimate => ({
  area: a.area + b.area,
  error: a.error + b.error,
  size: a.size + b.size,
});

const accepted = ({ area, error, size }: Estimate): number =>
  Number.isFinite(area) && error <= WORST * size + 1e-300 ? area : NaN;

function panel(f: Integrand, from: number, to: number) {
  const middle = (from + to) / 2;
  const half = (to - from) / 2;
  let fine = 0;
  let coarse = 0;
  let size = 0;
  for (const [node, fineWeight, coarseWeight] of RULE) {
    const left = f(middle - half * node);
    const right = f(middle + half * node);
    fine += fineWeight * (left + right);
    coarse += coarseWeight * (left + right);
    size += fineWeight * (Math.abs(left) + Math.abs(right));
  }
  return { from, to, area: fine * half, error: Math.abs(fine - coarse) * half, size: size * half };
}

/** Halves the worst panel until none matters. `beside` is the size of what the area is added to. */
function refined(f: Integrand, from: number, to: number, beside = 0, parts = 1): Estimate {
  allowInterruption();
  const edge = (at: number) => from + ((to - from) * at) / parts;
  const panels = Array.from({ length: parts }, (_, at) => panel(f, edge(at), edge(at + 1)));
  for (;;) {
    const whole = panels.reduce(added, NOTHING);
    const worst = panels.reduce((a, b) => (b.error > a.error ? b : a));
    const settled = !(worst.error > AIM * (whole.size + beside));
    if (settled || panels.length > MOST_PANELS + parts) return whole;
    const middle = (worst.from + worst.to) / 2;
    const halves = [panel(f, worst.from, middle), panel(f, middle, worst.to)];
    panels.splice(panels.indexOf(worst), 1, ...halves);
  }
}

/** ∫ f over a finite interval on which it has one scale. */
export const integrateInterval = (f: Integrand, from: number, to: number): number =>
  to < from ? -integrateInterval(f, to, from) : accepted(refined(f, from, to));

/** ∫ f between any two points, at any scale. Either may be infinite, and f may have a pole at either. */
export function integrate(f: Integrand, from: number, to: number): number {
  if (from === to) return 0;
  if (to < from) return 0 - integrate(f, to, from);
  if (!(from < to)) return NaN;
  const estimate = between(f, from, to, 1);
  // A narrow peak on a long range may have fallen between the nodes.
  const missed = estimate.size === 0 && to - from === Infinity;
  return accepted(missed ? between(f, from, to, 64) : estimate);
}

function between(f: Integrand, from: number, to: number, parts: number): Estimate {
  const ray = (origin: number, sign: number, length: number) =>
    alongRay((distance) => f(origin + sign * distance), Math.abs(origin), length, parts);
  if (from === -Infinity && to === Infinity) return added(ray(0, -1, to), ray(0, 1, to));
  if (to === Infinity) return ray(from, 1, Infinity);
  if (from === -Infinity) return ray(to, -1, Infinity);
  const half = to / 2 - from / 2;
  return added(ray(from, 1, half), ray(to, -1, half));
}

/** ∫ f(d) dd from 0 to `length`, in t = ln d, where d is the distance from a point of this size. */
function alongRay(f: Integrand, size: number, length: number, parts: number): Estimate {
  const inLogs = (t: number) => f(Math.exp(t)) * Math.exp(t);
  const start = Math.log(length === Infinity ? size || 1 : length);
  const nearest = size > 0 ? Math.log(NEAREST * size) : Math.min(-FARTHEST_LOG, start - 40);
  if (start < nearest + 4) return refined(f, 0, length);
  const farthest = Math.max(FARTHEST_LOG, start + 40);
  const outward = length === Infinity ? sweep(inLogs, start, farthest, 0, parts) : NOTHING;
  return added(outward, sweep(inLogs, start, nearest, outward.size, parts));
}

/** Adds a unit of t at a time, until the pieces no longer count. */
function sweep(f: Integrand, start: number, end: number, beside: number, parts: number): Estimate {
  const direction = Math.sign(end - start);
  const pieces: Estimate[] = [];
  let total = NOTHING;
  let quiet = 0;
  for (let t = start; direction * (end - t) >= 1; t += direction) {
    const [low, high] = direction > 0 ? [t, t + 1] : [t - 1, t];
    const piece = refined(f, low, high, total.size + beside, parts);
    // Far out, a formula may read ∞ × 0 where it has long been nothing.
    if (!Number.isFinite(piece.area)) return quiet > 0 ? total : piece;
    pieces.push(piece);
    total = added(total, piece);
    quiet = piece.size < NEGLIGIBLE * total.size ? quiet + 1 : 0;
    if (quiet >= QUIET_PIECES) return total;
  }
  return pieces.at(-1)?.size === 0 ? total : extrapolated(pieces);
}

/** The last pieces may be noisy, so the series may be continued from any of this many. */
const PIECES_TRIED = 12;

/**
 * A power of d is still adding up at the end of the range, and its pieces are a geometric series.
 * Its sum is trusted as far as two successive ratios agree on it. Pieces that do not fall diverge.
 */
function extrapolated(pieces: readonly Estimate[]): Estimate {
  let best: Estimate = { area: NaN, error: Infinity, size: 0 };
  let total = NOTHING;
  let before = NaN;
  pieces.forEach((piece, at) => {
    total = added(total, piece);
    const ratio = piece.area / (pieces[at - 1]?.area ?? NaN);
    const falls = ratio >= 0 && ratio < 1 - 1e-6;
    const rest = falls ? (piece.area * ratio) / (1 - ratio) : NaN;
    const area = total.area + rest;
    const error = total.error + Math.abs(area - before);
    if (at >= pieces.length - PIECES_TRIED && error < best.error) {
      best = { area, error, size: total.size + Math.abs(rest) };
    }
    before = area;
  });
  // A remainder that is too small to matter need not be regular.
  const last = pieces.at(-1)?.size ?? 0;
  const dwindled = last < 1e-9 * total.size && total.error + last < best.error;
  return dwindled ? { ...total, error: total.error + last } : best;
}
