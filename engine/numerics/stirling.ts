/** Parts of ln Γ that keep their digits where a difference of logarithms would not (Loader, 2000). */
import logGamma from '@stdlib/math-base-special-gammaln';

const HALF_LOG_TWO_PI = Math.log(2 * Math.PI) / 2;
/** From here, five terms of Stirling's series give every digit. */
const LARGE = 15;

/** ln Γ(a) less Stirling's formula, (a − ½) ln a − a + ½ ln 2π. */
function stirlingError(a: number): number {
  if (a < LARGE) return logGamma(a) - ((a - 0.5) * Math.log(a) - a + HALF_LOG_TWO_PI);
  const w = 1 / (a * a);
  return (1 / 12 - w * (1 / 360 - w * (1 / 1260 - w * (1 / 1680 - w / 1188)))) / a;
}

/** a ln(a / x) + x − a, which is about (x − a)² / 2a where the two are close. */
export function deviance(a: number, x: number): number {
  const v = (a - x) / (a + x);
  if (Math.abs(v) > 0.2) {
    const ratio = a / x;
    const inRange = ratio > 1e-300 && ratio < 1e300;
    return a * (inRange ? Math.log(ratio) : Math.log(a) - Math.log(x)) + x - a;
  }
  let total = (a - x) * v;
  let power = 2 * a * v;
  for (let odd = 3; odd < 28; odd += 2) {
    power *= v * v;
    total += power / odd;
  }
  return total;
}

/** ln(xᵃ e⁻ˣ / Γ(a)). */
export function logGammaKernel(a: number, x: number): number {
  if (a < LARGE) return a * Math.log(x) - x - logGamma(a);
  return Math.log(a) / 2 - HALF_LOG_TWO_PI - stirlingError(a) - deviance(a, x);
}

/** ln B(a, b). */
export function logBeta(a: number, b: number): number {
  const total = a + b;
  const logShare = (part: number, rest: number) => -Math.log1p(rest / part);
  const errors = stirlingError(a) + stirlingError(b) - stirlingError(total);
  const shares = (a - 0.5) * logShare(a, b) + (b - 0.5) * logShare(b, a);
  return HALF_LOG_TWO_PI - Math.log(total) / 2 + shares + errors;
}

/** Γ(a + k) / Γ(a), as a power of a + k and a factor near 1; undefined unless both arguments are large. */
export function risingFactor(a: number, k: number): number | undefined {
  if (!(a >= LARGE && a + k >= LARGE && Math.abs(k) < LARGE)) return undefined;
  // (a − ½) ln(1 + k/a) − k, with its leading terms cancelled by hand.
  const growth = -deviance(a, a + k) - Math.log1p(k / a) / 2;
  return (a + k) ** k * Math.exp(growth + stirlingError(a + k) - stirlingError(a));
}
