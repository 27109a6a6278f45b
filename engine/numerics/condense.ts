/** A long sample as a few hundred weighted points, over which any smooth function has the same sum. */

export interface Condensed {
  readonly points: Float64Array;
  readonly weights: Float64Array;
}

/** Interpolating at this many Chebyshev points in a bin is exact to about 1e-14. */
const NODES = 8;
const WIDEST_BIN = 0.08;
/** The ends are kept as they are, since a density may be singular just beyond them. */
const KEPT_AT_ENDS = 100;

export function condense(sorted: Float64Array): Condensed {
  const quartile = (k: number) => sorted[Math.floor((k * sorted.length) / 4)] ?? NaN;
  const width = Math.min(WIDEST_BIN, (quartile(3) - quartile(1)) / Math.abs(quartile(2)) / 12) || 0;
  const points: number[] = [];
  const weights: number[] = [];
  const stop = sorted.length - KEPT_AT_ENDS;
  for (let start = 0; start < sorted.length;) {
    const low = sorted[start] ?? NaN;
    const reach = start < KEPT_AT_ENDS ? low : low + width * Math.abs(low);
    let end = start + 1;
    while (end < stop && (sorted[end] ?? NaN) <= reach) end++;
    addBin(sorted.subarray(start, end), points, weights);
    start = end;
  }
  return { points: Float64Array.from(points), weights: Float64Array.from(weights) };
}

function addBin(bin: Float64Array, points: number[], weights: number[]): void {
  const [low = NaN, high = NaN] = [bin[0], bin.at(-1)];
  if (low === high || bin.length <= NODES) {
    for (const point of low === high ? [low] : bin) {
      points.push(point);
      weights.push(low === high ? bin.length : 1);
    }
    return;
  }
  const middle = (low + high) / 2;
  const half = (high - low) / 2;
  const sums = chebyshevSums(bin, middle, half);
  for (let node = 0; node < NODES; node++) {
    const angle = (Math.PI * (node + 0.5)) / NODES;
    const series = sums.reduce((total, each, order) => total + each * Math.cos(order * angle), 0);
    points.push(middle + half * Math.cos(angle));
    weights.push((2 * series + bin.length) / NODES);
  }
}

/** Σ Tₖ(t) over the bin, for k from 1. */
function chebyshevSums(bin: Float64Array, middle: number, half: number): Float64Array {
  const sums = new Float64Array(NODES);
  for (let at = 0; at < bin.length; at++) {
    const t = ((bin[at] ?? 0) - middle) / half;
    let before = 1;
    let current = t;
    for (let order = 1; order < NODES; order++) {
      sums[order] = (sums[order] ?? 0) + current;
      const next = 2 * t * current - before;
      before = current;
      current = next;
    }
  }
  return sums;
}
