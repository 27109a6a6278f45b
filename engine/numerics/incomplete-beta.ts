/** The logarithm of the regularised incomplete beta function, for where the function underflows. */
import betainc from '@stdlib/math-base-special-betainc';
import { continuedFraction } from './continued-fraction';
import { logBeta } from './stirling';

/** ln β(a, b; x). Both x and 1 − x come as logarithms, since either may be too small to hold. */
export function logBetaTail(a: number, b: number, logX: number, logRest: number): number {
  const x = Math.exp(logX);
  const rest = Math.exp(logRest);
  const plain = x < 0.5 ? betainc(x, a, b) : betainc(rest, b, a, true, true);
  if (Math.min(x, rest, plain) > 1e-290) return Math.log(plain);
  if (x > (a + 1) / (a + b + 2)) {
    return Math.log(-Math.expm1(byFraction(b, a, logRest, logX)));
  }
  return byFraction(a, b, logX, logRest);
}

/** DLMF 8.17.22, which converges quickly below the mean. */
function byFraction(a: number, b: number, logX: number, logRest: number): number {
  const x = Math.exp(logX);
  function numerator(n: number): number {
    const m = Math.floor(n / 2);
    const top = n % 2 === 1 ? -(a + m) * (a + b + m) : m * (b - m);
    return (top * x) / ((a + n - 1) * (a + n));
  }
  const fraction = continuedFraction(numerator, () => 1);
  return a * logX + b * logRest - logBeta(a, b) - Math.log(a * fraction);
}
