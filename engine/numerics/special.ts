import betainc from '@stdlib/math-base-special-betainc';
import betaincinv from '@stdlib/math-base-special-betaincinv';
import erfc from '@stdlib/math-base-special-erfc';
import erfcinv from '@stdlib/math-base-special-erfcinv';
import erfcx from '@stdlib/math-base-special-erfcx';
import gamma from '@stdlib/math-base-special-gamma';
import logGamma from '@stdlib/math-base-special-gammaln';
import { logBetaTail } from './incomplete-beta';
import { gammaTailInverse, logGammaTail } from './incomplete-gamma';
import { logBeta } from './stirling';

export { default as digamma } from '@stdlib/math-base-special-digamma';
export { default as trigamma } from '@stdlib/math-base-special-trigamma';
export { gamma, logGamma };

export const factorial = (n: number): number => gamma(n + 1);

export const logFactorial = (n: number): number => logGamma(n + 1);

export function logChoose(n: number, k: number): number {
  if (k < 0 || k > n) return -Infinity;
  return k === 0 || k === n ? 0 : -Math.log(n + 1) - logBeta(k + 1, n - k + 1);
}

/** Each partial product is itself a binomial coefficient, so small ones are exact. */
export function choose(n: number, k: number): number {
  if (!Number.isInteger(n) || !Number.isInteger(k) || n < 0) return NaN;
  const fewer = Math.min(k, n - k);
  let ways = fewer < 0 ? 0 : 1;
  for (let j = 1; j <= fewer && ways < Infinity; j++) ways = (ways * (n - fewer + j)) / j;
  return ways;
}

export const normalDensity = (z: number): number => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

/** Through erfc, which keeps its relative accuracy far into the lower tail. */
export const normalCdf = (z: number): number => erfc(-z / Math.SQRT2) / 2;

export const logNormalCdf = (z: number): number =>
  z > 0 ? Math.log1p(-normalCdf(-z)) : Math.log(erfcx(-z / Math.SQRT2) / 2) - (z * z) / 2;

export const normalQuantile = (p: number): number => -Math.SQRT2 * erfcinv(2 * p);

export const logNormalDensity = (z: number): number => -(z * z + Math.log(2 * Math.PI)) / 2;

export const logGammaCdf = (shape: number, x: number): number => logGammaTail(shape, x, 'lower');

export const logGammaSurvival = (shape: number, x: number): number =>
  logGammaTail(shape, x, 'upper');

/** The regularised incomplete gamma function, Γ(α; x) in Loss Models. */
export const gammaCdf = (shape: number, x: number): number => Math.exp(logGammaCdf(shape, x));

export const gammaSurvival = (shape: number, x: number): number =>
  Math.exp(logGammaSurvival(shape, x));

export const gammaQuantile = (shape: number, p: number): number =>
  gammaTailInverse(shape, p, 'lower');

export const gammaUpperQuantile = (shape: number, p: number): number =>
  gammaTailInverse(shape, p, 'upper');

export const chiSquareSurvival = (degrees: number, x: number): number =>
  gammaSurvival(degrees / 2, x / 2);

export const chiSquareQuantile = (degrees: number, p: number): number =>
  2 * gammaQuantile(degrees / 2, p);

/** The regularised incomplete beta function, β(a, b; x) in Loss Models. */
export const betaCdf = (a: number, b: number, x: number): number => betainc(x, a, b);

export const betaSurvival = (a: number, b: number, x: number): number =>
  betainc(x, a, b, true, true);

export const logBetaCdf = (a: number, b: number, x: number): number =>
  logBetaTail(a, b, Math.log(x), Math.log1p(-x));

export const logBetaSurvival = (a: number, b: number, x: number): number =>
  logBetaTail(b, a, Math.log1p(-x), Math.log(x));

export const betaQuantile = (a: number, b: number, p: number): number => betaincinv(p, a, b);

export const betaUpperQuantile = (a: number, b: number, p: number): number =>
  betaincinv(p, a, b, true);

export function studentSurvival(degrees: number, t: number): number {
  const square = t * t;
  // Whichever argument is the smaller keeps its digits.
  const bothTails =
    square < degrees
      ? betaSurvival(0.5, degrees / 2, square / (degrees + square))
      : betaCdf(degrees / 2, 0.5, degrees / (degrees + square));
  return t >= 0 ? bothTails / 2 : 1 - bothTails / 2;
}
