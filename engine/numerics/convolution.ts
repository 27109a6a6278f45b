/** Distributions of sums, on the points 0 to `length` − 1. No term is negative, so none cancels. */

/** The range of points that have any probability. */
function supportOf(masses: Float64Array): [from: number, to: number] {
  return [
    Math.max(
      0,
      masses.findIndex((mass) => mass > 0),
    ),
    masses.findLastIndex((mass) => mass > 0),
  ];
}

export function convolve(a: Float64Array, b: Float64Array, length: number): Float64Array {
  const result = new Float64Array(length);
  const [fromA, toA] = supportOf(a);
  const [fromB, toB] = supportOf(b);
  for (let i = fromA; i <= toA; i++) {
    const mass = a[i] ?? 0;
    const end = Math.min(toB, length - 1 - i);
    for (let j = fromB; j <= end; j++) result[i + j] = (result[i + j] ?? 0) + mass * (b[j] ?? 0);
  }
  return result;
}

/** The sum of `count` independent copies, by repeated squaring. */
export function convolutionPower(
  masses: Float64Array,
  count: number,
  length: number,
): Float64Array {
  let result: Float64Array = Float64Array.of(1);
  for (const bit of count.toString(2)) {
    result = convolve(result, result, length);
    if (bit === '1') result = convolve(result, masses, length);
  }
  return result;
}

/** Σ pₖ f*ᵏ, by Horner's rule. */
export function mixedConvolutions(
  weights: Float64Array,
  masses: Float64Array,
  length: number,
): Float64Array {
  let result: Float64Array = new Float64Array(length);
  for (const weight of weights.toReversed()) {
    result = convolve(result, masses, length);
    result[0] = (result[0] ?? 0) + weight;
  }
  return result;
}
