type Curve = (x: number) => number;

/** The root of a function that changes sign between two points, to the last digit. */
export function rootBetween(f: Curve, from: number, to: number): number | undefined {
  let older = from;
  let newer = to;
  let atOlder = f(from);
  let atNewer = f(to);
  if (atOlder === 0) return from;
  if (!(Math.sign(atOlder) * atNewer <= 0)) return undefined;
  for (let turn = 1; atNewer !== 0; turn++) {
    const middle = (older + newer) / 2;
    if (middle === older || middle === newer) break;
    // The Illinois method, with a bisection at every third turn to bound the work.
    const secant = newer - (atNewer * (newer - older)) / (atNewer - atOlder);
    const x = turn % 3 > 0 && (secant - older) * (secant - newer) < 0 ? secant : middle;
    const value = f(x);
    if (Math.sign(value) === Math.sign(atNewer)) atOlder /= 2;
    else [older, atOlder] = [newer, atNewer];
    [newer, atNewer] = [x, value];
  }
  return newer;
}

/** Halfway in orders of magnitude while the ends are far apart, and then in value. */
function halfway(low: number, high: number): number {
  if (low < 0 && high > 0) return 0;
  if (high <= 0 && low < 0) return -halfway(-high, -low);
  if (!(high > 4 * low)) return low / 2 + high / 2;
  const least = Math.max(low, Number.MIN_VALUE);
  const most = Math.min(high, Number.MAX_VALUE);
  return Math.sqrt(least) * Math.sqrt(most);
}

/** The least x at which a condition has become true. Either end may be infinite. */
export function firstWhere(reached: (x: number) => boolean, from: number, to: number): number {
  if (Number.isFinite(from) && reached(from)) return from;
  let low = from;
  let high = to;
  for (;;) {
    const middle = halfway(low, high);
    if (!(middle > low && middle < high)) return high;
    if (reached(middle)) high = middle;
    else low = middle;
  }
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Where a function with one peak between two points is greatest. It may have a corner there. */
export function peakBetween(f: Curve, from: number, to: number, turns = 70): number {
  let near = from;
  let far = to;
  let best = near + GOLDEN * (far - near);
  let atBest = f(best);
  for (let turn = 0; turn < turns; turn++) {
    const other = near + GOLDEN * (best - near);
    const atOther = f(other);
    if (atOther > atBest || Number.isNaN(atBest)) [far, best, atBest] = [best, other, atOther];
    else [near, far] = [far, other];
  }
  return best;
}
