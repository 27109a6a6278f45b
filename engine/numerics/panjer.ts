export interface Recursion {
  readonly a: number;
  readonly b: number;
  /** p₁ − (a + b) p₀, which is 0 in the (a, b, 0) class. */
  readonly first: number;
  /** ln g₀, since g₀ itself may be too small for a double. */
  readonly logStart: number;
}

const RESCALE = 2 ** 600;
/** e to this power is the least that keeps every digit. */
const LEAST_LOG = -700;

/**
 * Panjer's recursion. It is linear in g, so where g₀ underflows it runs on a multiple of g, which
 * is scaled down whenever it grows large.
 */
export function panjer(
  { a, b, first, logStart }: Recursion,
  f: Float64Array,
  length: number,
): Float64Array {
  const g = new Float64Array(length);
  const scaled = logStart < LEAST_LOG && first === 0;
  const divisor = 1 - a * (f[0] ?? 0);
  const largest = f.findLastIndex((mass) => mass > 0);
  let rescalings = 0;
  g[0] = scaled ? 1 : Math.exp(logStart);
  for (let x = 1; x < length; x++) {
    let plain = 0;
    let weighted = 0;
    for (let i = Math.min(x, largest); i >= 1; i--) {
      const term = (f[i] ?? 0) * (g[x - i] ?? 0);
      plain += term;
      weighted += i * term;
    }
    const value = (first * (f[x] ?? 0) + a * plain + (b * weighted) / x) / divisor;
    g[x] = value;
    if (scaled && value > RESCALE) {
      for (let earlier = 0; earlier <= x; earlier++) g[earlier] = (g[earlier] ?? 0) / RESCALE;
      rescalings++;
    }
  }
  if (!scaled) return g;
  // In two halves, since the whole factor may underflow where the product does not.
  const half = Math.exp((logStart + rescalings * Math.log(RESCALE)) / 2);
  return g.map((value) => value * half * half);
}
