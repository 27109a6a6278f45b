const TINY = 1e-300;
const MOST_TERMS = 100_000;

/** b₀ + a₁ / (b₁ + a₂ / (b₂ + …)), by Lentz's method. NaN if it does not settle. */
export function continuedFraction(
  numerator: (n: number) => number,
  denominator: (n: number) => number,
): number {
  let value = denominator(0) || TINY;
  let above = value;
  let below = 0;
  for (let n = 1; n < MOST_TERMS; n++) {
    const a = numerator(n);
    const b = denominator(n);
    above = b + a / above || TINY;
    below = 1 / (b + a * below || TINY);
    value *= above * below;
    if (Math.abs(above * below - 1) <= Number.EPSILON) return value;
  }
  return NaN;
}
