/** A compound distribution by the fast Fourier transform. */
import FFT from 'fft.js';

export type Complex = readonly [real: number, imaginary: number];

/**
 * The count's generating function, which is Infinity where its series diverges. A count whose total
 * starts above 0 must multiply it by e^logScale, since it would underflow on its own.
 */
export type Generating = (z: Complex, logScale?: number) => Complex;

const LARGEST_SIZE = 2 ** 23;
/** −ln of the probability that may wrap around, which is below what a double can resolve. */
const NEGLIGIBLE_LOG = 42;

/** Rounding leaves noise of about this size, against a total probability of 1. */
const NOISE = 1e-17;

/**
 * The transform is circular, so a total past its end would wrap around to its start. It is padded
 * to several times the length wanted. If Chernoff's bound still allows any probability out there,
 * the claims are damped by e^(−θx) beforehand, and the damping undone afterwards.
 *
 * The result starts at the point `first`, below which there must be no probability to speak of.
 * It is undefined if the generating function overflows.
 */
export function compoundByFourier(
  generating: Generating,
  f: Float64Array,
  length: number,
  first = 0,
): Float64Array | undefined {
  const size = Math.min(LARGEST_SIZE, 2 ** Math.ceil(Math.log2(4 * length)));
  const beyond = first > 0 ? 0 : logChanceBeyond(generating, f, size);
  const theta = Math.max(0, NEGLIGIBLE_LOG + beyond) / (size + length);
  const fft = new FFT(size);

  const signal = new Float64Array(size);
  const claims = f.subarray(0, length);
  signal.set(theta > 0 ? claims.map((mass, x) => mass * Math.exp(-theta * x)) : claims);
  const spectrum = new Float64Array(2 * size);
  fft.realTransform(spectrum, signal);

  // Hartley's trick: the inverse of a real signal's spectrum is itself a real transform.
  for (let k = 0; k <= size / 2; k++) {
    const [real, imaginary] = generating(
      [spectrum[2 * k] ?? 0, spectrum[2 * k + 1] ?? 0],
      theta * first,
    );
    // One such term would turn every probability into 0.
    if (!Number.isFinite(real + imaginary)) return undefined;
    signal[(size - k) % size] = real + imaginary;
    signal[k] = real - imaginary;
  }
  fft.realTransform(spectrum, signal);

  return new Float64Array(length).map((_, x) => {
    const damped = hartley(spectrum, (first + x) % size) / size;
    return damped > NOISE / Math.sqrt(size) ? Math.min(1, damped * Math.exp(theta * x)) : 0;
  });
}

/** A real transform fills only the first half of its spectrum, which the second mirrors. */
function hartley(spectrum: Float64Array, k: number): number {
  const size = spectrum.length / 2;
  const [place, sign] = k <= size / 2 ? [2 * k, -1] : [2 * (size - k), 1];
  return (spectrum[place] ?? 0) + sign * (spectrum[place + 1] ?? 0);
}

/** ln P(S ≥ end) ≤ ln E[eᵗˢ] − t × end, for every t. */
function logChanceBeyond(generating: Generating, f: Float64Array, end: number): number {
  const bounds = [12, 24, 48].map((reach) => {
    const growth = Math.exp(reach / end);
    const [expected] = generating([f.reduceRight((total, mass) => total * growth + mass, 0), 0]);
    return Math.log(expected) - reach;
  });
  return Math.min(0, ...bounds.filter((bound) => !Number.isNaN(bound)));
}

/** The generating function that a and b imply: the solution of (1 − az) P′ = (a + b) P. */
export function generatingOf(a: number, b: number, [x, y]: Complex, logScale: number): Complex {
  if (a === 0) return polar(logScale + b * (x - 1), b * y);
  // A binomial's is a polynomial, and has no such limit.
  if (a > 0 && a * x >= 1) return [Infinity, 0];
  // ln((1 − az) / (1 − a)), as ln(1 + u + iv).
  const u = (a * (1 - x)) / (1 - a);
  const v = (-a * y) / (1 - a);
  const size = Math.log1p(Math.max(-1, u * (2 + u) + v * v)) / 2;
  const angle = Math.atan2(v, 1 + u);
  if (a + b === 0) return [1 + size / Math.log1p(-a), angle / Math.log1p(-a)];
  const power = -(a + b) / a;
  return polar(logScale + power * size, power * angle);
}

export function polar(logSize: number, angle: number): Complex {
  const size = Math.exp(logSize);
  return [size * Math.cos(angle), size * Math.sin(angle)];
}
