/** How many values of an ascending array are below x or, with `inclusive`, at most x. */
export function countBelow(sorted: Float64Array, x: number, inclusive = false): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const value = sorted[middle] ?? NaN;
    if (value < x || (inclusive && value === x)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Below this, the built-in sort is as fast. */
const FEWEST_FOR_RADIX = 2048;
const BITS = 11;
const BUCKETS = 2 ** BITS;

/**
 * An ascending copy. Doubles that are not negative sort as their bits do, so a long list of claims
 * is sorted on its top 32 bits in three passes, and the few that tie there are then settled.
 */
export function ascending(values: Float64Array): Float64Array {
  if (values.length < FEWEST_FOR_RADIX || !areUnsigned(values)) {
    return values.toSorted();
  }
  let from = values.slice();
  let to = new Float64Array(values.length);
  for (let shift = 0; shift < 32; shift += BITS) {
    scatter(from, to, shift);
    [from, to] = [to, from];
  }
  settleTies(from);
  return from;
}

function areUnsigned(values: Float64Array): boolean {
  for (let at = 0; at < values.length; at++) if (!(1 / (values[at] ?? NaN) > 0)) return false;
  return true;
}

/** Which half of a double holds its sign and exponent, on this machine. */
const HIGH = new Uint32Array(Float64Array.of(1).buffer).findIndex(Boolean);

/** One stable pass of a counting sort. */
function scatter(from: Float64Array, to: Float64Array, shift: number): void {
  const words = new Uint32Array(from.buffer);
  const starts = new Uint32Array(BUCKETS + 1);
  for (let at = 0; at < from.length; at++) {
    const next = (((words[2 * at + HIGH] ?? 0) >>> shift) & (BUCKETS - 1)) + 1;
    starts[next] = (starts[next] ?? 0) + 1;
  }
  for (let bucket = 1; bucket <= BUCKETS; bucket++) {
    starts[bucket] = (starts[bucket] ?? 0) + (starts[bucket - 1] ?? 0);
  }
  for (let at = 0; at < from.length; at++) {
    const bucket = ((words[2 * at + HIGH] ?? 0) >>> shift) & (BUCKETS - 1);
    const place = starts[bucket] ?? 0;
    to[place] = from[at] ?? 0;
    starts[bucket] = place + 1;
  }
}

function settleTies(values: Float64Array): void {
  const words = new Uint32Array(values.buffer);
  for (let start = 0, end = 1; start < values.length; start = end++) {
    while (end < values.length && words[2 * end + HIGH] === words[2 * start + HIGH]) end++;
    if (end - start > 1) values.subarray(start, end).sort();
  }
}
