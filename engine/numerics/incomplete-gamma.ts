/**
 * The regularised incomplete gamma function and its inverse. Equations are numbered as in the DLMF.
 * stdlib's gammainc 0.3.1 is not used, since it is wrong by up to 0.04 where x is over 1,000.
 */
import erfcx from '@stdlib/math-base-special-erfcx';
import logGamma from '@stdlib/math-base-special-gammaln';
import { continuedFraction } from './continued-fraction';
import { deviance, logGammaKernel } from './stirling';

export type Side = 'lower' | 'upper';

/** Below this shape the series and the fraction take a few thousand terms at most. */
const HUGE_SHAPE = 1e5;

/** ln P(a, x) or ln Q(a, x). */
export function logGammaTail(a: number, x: number, side: Side): number {
  if (!(a > 0 && a < Infinity && x >= 0)) return NaN;
  const [found, log] = directTail(a, x, side);
  return found === side ? log : logComplement(log);
}

/** ln(1 − eˡ). */
const logComplement = (log: number): number =>
  log > -Math.LN2 ? Math.log(-Math.expm1(log)) : Math.log1p(-Math.exp(log));

/** A tail that can be had to all its digits, and that leaves enough for the other. */
function directTail(a: number, x: number, wanted: Side): [Side, number] {
  if (x === 0) return ['lower', -Infinity];
  if (x === Infinity) return ['upper', -Infinity];
  if (a >= HUGE_SHAPE && Math.abs(x - a) < 0.1 * a) {
    return [x < a ? 'lower' : 'upper', uniformExpansion(a, x)];
  }
  if (x >= a + 1) return ['upper', upperByFraction(a, x)];
  if (a < 1 && wanted === 'upper') return ['upper', upperOfSmallShape(a, x)];
  return ['lower', Math.min(0, lowerBySeries(a, x))];
}

/** 8.7.1. */
function lowerBySeries(a: number, x: number): number {
  let total = 1;
  for (let n = 1, term = 1; term > total * Number.EPSILON * 0.01; n++) {
    term *= x / (a + n);
    total += term;
  }
  return logGammaKernel(a, x) + Math.log(total / a);
}

/** Legendre's fraction: the even part of 8.9.2. */
function upperByFraction(a: number, x: number): number {
  const fraction = continuedFraction(
    (n) => n * (a - n),
    (n) => x - a + 2 * n + 1,
  );
  return logGammaKernel(a, x) - Math.log(fraction);
}

/** ln Γ(1 + a), where 1 + a would round a away (5.7.3). */
function logGammaOfOnePlus(a: number): number {
  if (a > 1e-4) return logGamma(1 + a);
  return a * (-0.5772156649015329 + a * (Math.PI ** 2 / 12 - a * 0.40068563438653143));
}

/** 8.7.3. For a shape near 0, P is so near 1 that 1 − P has no digits. */
function upperOfSmallShape(a: number, x: number): number {
  const log = a * Math.log(x) - logGammaOfOnePlus(a);
  let total = 0;
  for (let n = 1, term = 1; n < 30; n++) {
    term *= -x / n;
    total += term / (a + n);
  }
  return Math.log(-Math.expm1(log) - a * Math.exp(log) * total);
}

/** Temme's c₀(η) and c₁(η), in rising powers (8.12.12 to 8.12.14). */
const C0 = [-1 / 3, 1 / 12, -2 / 135, 1 / 864, 1 / 2835, -139 / 777600, 1 / 25515];
const C1 = [-1 / 540, -1 / 288, 1 / 378];

const polynomial = (coefficients: readonly number[], x: number): number =>
  coefficients.reduceRight((total, coefficient) => total * x + coefficient, 0);

/** The tail on x's own side of a (8.12.3 and 8.12.4). */
function uniformExpansion(a: number, x: number): number {
  const exponent = deviance(a, x);
  const sign = x < a ? -1 : 1;
  const eta = sign * Math.sqrt((2 * exponent) / a);
  const correction = (polynomial(C0, eta) + polynomial(C1, eta) / a) / Math.sqrt(2 * Math.PI * a);
  return Math.log(erfcx(Math.sqrt(exponent)) / 2 + sign * correction) - exponent;
}

const MOST_TURNS = 200;

/**
 * The x at which a tail has this chance. The tail's logarithm is concave in ln x, so Newton's method
 * closes in on it from any start that is further out.
 */
export function gammaTailInverse(a: number, chance: number, side: Side): number {
  if (!(a > 0 && chance >= 0 && chance <= 1)) return NaN;
  if (chance > 0.5) return gammaTailInverse(a, 1 - chance, side === 'lower' ? 'upper' : 'lower');
  if (chance === 0) return side === 'lower' ? 0 : Infinity;

  const goal = Math.log(chance);
  // Bernstein's bounds; and P(a, x) ≤ xᵃ / Γ(a + 1).
  const reach = Math.sqrt(-2 * a * goal);
  const direction = side === 'lower' ? 1 : -1;
  let x =
    side === 'lower'
      ? Math.max(a - reach, Math.exp((goal + logGammaOfOnePlus(a)) / a))
      : a + reach - goal;
  for (let turn = 0; turn < MOST_TURNS && x > 0; turn++) {
    const log = logGammaTail(a, x, side);
    const step = (goal - log) * Math.exp(log - logGammaKernel(a, x));
    const next = x * Math.exp(direction * step);
    if (!(step > 1e-15) || next === x) return next;
    x = next;
  }
  return x === 0 ? 0 : NaN;
}
