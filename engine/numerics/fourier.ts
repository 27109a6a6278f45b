/** A compound distribution by the fast Fourier transform. */
import FFT from 'fft.js';

export type Complex = readonly [real: number, imaginary: number];

/** The count's generating function. It is Infinity where its series diverges. */
export type Generating = (z: Complex) => Complex;

const LARGEST_SIZE = 2 ** 23;
/** −ln of the probability that may wrap around, which is below what a double can resolve. */
const NEGLIGIBLE_LOG = 42;

/** Rounding leaves noise of about this size, against a total probability of 1. */
const NOISE = 1e-17;

/**
 * The transform is circular, so a total past its end would wrap around to its start. It is padded
 * to several times the length wanted. If Chernoff's bound still allows any probability out there,
 * the claims are damped by e^(−θx) beforehand, and the damping undone afterwards.
 */
export function compoundByFourier(
  generating: Generating,
  f: Float64Array,
  length: number,
): Float64Array {
  const size = Math.min(LARGEST_SIZE, 2 ** Math.ceil(Math.log2(4 * length)));
  const theta =
    Math.max(0, NEGLIGIBLE_LOG + logChanceBeyond(generating, f, size)) / (size + length);
  const fft = new FFT(size);

  const signal = new Float64Array(size);
  const claims = f.subarray(0, length);
  signal.set(theta > 0 ? claims.map((mass, x) => mass * Math.exp(-theta * x)) : claims);
  const spectrum = new Float64Array(2 * size);
  fft.realTransform(spectrum, signal);

  // Hartley's trick: the inverse of a real signal's spectrum is itself a real transform.
  for (let k = 0; k <= size / 2; k++) {
    const [real, imaginary] = generating([spectrum[2 * k] ?? 0, spectrum[2 * k + 1] ?? 0]);
    signal[(size - k) % size] = real + imaginary;
    signal[k] = real - imaginary;
  }
  fft.realTransform(spectrum, signal);

  return new Float64Array(length).map((_, x) => {
    const damped = ((spectrum[2 * x] ?? 0) - (spectrum[2 * x + 1] ?? 0)) / size;
    return damped > NOISE / Math.sqrt(size) ? Math.min(1, damped * Math.exp(theta * x)) : 0;
  });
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
