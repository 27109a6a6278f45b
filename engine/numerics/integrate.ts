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

const TOLERANCE = 1e-12;
const MOST_SPLITS = 80;
const NEGLIGIBLE = 1e-17;
/** e to this power leaves room to square it. */
const FARTHEST_LOG = 340;

function panel(f: Integrand, from: number, to: number) {
  const [middle, half] = [(from + to) / 2, (to - from) / 2];
  let [fine, coarse] = [0, 0];
  for (const [node, fineWeight, coarseWeight] of RULE) {
    const pair = f(middle - half * node) + f(middle + half * node);
    fine += fineWeight * pair;
    coarse += coarseWeight * pair;
  }
  return { from, to, area: fine * half, error: Math.abs(fine - coarse) * half };
}

/** ∫ f over an interval on which it has one scale. `beside` is the size of what it is added to. */
export function integrateInterval(f: Integrand, from: number, to: number, beside = 0): number {
  const panels = [panel(f, from, to)];
  for (;;) {
    const area = panels.reduce((total, each) => total + each.area, 0);
    const worst = panels.reduce((a, b) => (b.error > a.error ? b : a));
    const settled = !(worst.error > TOLERANCE * (Math.abs(area) + Math.abs(beside)));
    if (settled || panels.length > MOST_SPLITS) return area;
    const middle = (worst.from + worst.to) / 2;
    panels.splice(
      panels.indexOf(worst),
      1,
      panel(f, worst.from, middle),
      panel(f, middle, worst.to),
    );
  }
}

/**
 * ∫ f from a finite point to any other, at any scale. It works in t = ln(x − from), a unit of t at
 * a time, until the pieces no longer count.
 */
export function integrate(f: Integrand, from: number, to: number): number {
  if (!(to > from)) return 0;
  const inLogs = (t: number) => f(from + Math.exp(t)) * Math.exp(t);
  const start = to === Infinity ? Math.log(Math.abs(from) || 1) : Math.log(to - from);
  const outward = to === Infinity ? sweep(inLogs, start, 1, 0) : 0;
  return outward + sweep(inLogs, start, -1, outward);
}

function sweep(f: Integrand, start: number, direction: 1 | -1, beside: number): number {
  let [total, piece, before] = [0, 0, 0];
  const end = Math.max(FARTHEST_LOG, direction * start + 40);
  for (let t = start; direction * t < end; t += direction) {
    const [low, high] = direction > 0 ? [t, t + 1] : [t - 1, t];
    [before, piece] = [piece, integrateInterval(f, low, high, total + beside)];
    total += piece;
    const falling = Math.abs(piece) <= Math.abs(before);
    if (total !== 0 && falling && Math.abs(piece) < NEGLIGIBLE * Math.abs(total)) return total;
  }
  // Only a power of x dies away this slowly, and its pieces are a geometric series.
  const ratio = piece / before;
  return ratio > 0 && ratio < 1 ? total + (piece * ratio) / (1 - ratio) : total;
}
