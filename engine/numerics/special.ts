import betainc from '@stdlib/math-base-special-betainc';
import betaincinv from '@stdlib/math-base-special-betaincinv';
import erfcx from '@stdlib/math-base-special-erfcx';
import gamma from '@stdlib/math-base-special-gamma';
import logGamma from '@stdlib/math-base-special-gammaln';
import erfc from '@stdlib/math-base-special-erfc';
import erfcinv from '@stdlib/math-base-special-erfcinv';
import gammainc from '@stdlib/math-base-special-gammainc';
import gammaincinv from '@stdlib/math-base-special-gammaincinv';

export { default as choose } from '@stdlib/math-base-special-binomcoef';
export { default as digamma } from '@stdlib/math-base-special-digamma';
export { gamma, logGamma };

export const factorial = (n: number): number => gamma(n + 1);

export const logFactorial = (n: number): number => logGamma(n + 1);

export const logChoose = (n: number, k: number): number =>
  logFactorial(n) - logFactorial(k) - logFactorial(n - k);

export const normalDensity = (z: number): number => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

/** Through erfc, which keeps its relative accuracy far into the lower tail. */
export const normalCdf = (z: number): number => erfc(-z / Math.SQRT2) / 2;

export const logNormalCdf = (z: number): number =>
  z > 0 ? Math.log1p(-normalCdf(-z)) : Math.log(erfcx(-z / Math.SQRT2) / 2) - (z * z) / 2;

export const normalQuantile = (p: number): number => -Math.SQRT2 * erfcinv(2 * p);

/** The regularised incomplete gamma function, Γ(α; x) in Loss Models. */
export const gammaCdf = (shape: number, x: number): number =>
  x === Infinity ? 1 : gammainc(x, shape, true, false);

export const gammaSurvival = (shape: number, x: number): number =>
  x === Infinity ? 0 : gammainc(x, shape, true, true);

export const gammaQuantile = (shape: number, p: number): number => gammaincinv(p, shape, false);

export const gammaUpperQuantile = (shape: number, p: number): number => gammaincinv(p, shape, true);

export const chiSquareSurvival = (degrees: number, x: number): number =>
  gammaSurvival(degrees / 2, x / 2);

export const chiSquareQuantile = (degrees: number, p: number): number =>
  2 * gammaQuantile(degrees / 2, p);

/** The regularised incomplete beta function, β(a, b; x) in Loss Models. */
export const betaCdf = (a: number, b: number, x: number): number => betainc(x, a, b);

export const betaSurvival = (a: number, b: number, x: number): number =>
  betainc(x, a, b, true, true);

export const betaQuantile = (a: number, b: number, p: number): number => betaincinv(p, a, b);

export const betaUpperQuantile = (a: number, b: number, p: number): number =>
  betaincinv(p, a, b, true);

export function studentSurvival(degrees: number, t: number): number {
  const beyond = betaCdf(degrees / 2, 0.5, degrees / (degrees + t * t)) / 2;
  return t >= 0 ? beyond : 1 - beyond;
}
