/** The distribution of a random sum on a grid, by whichever algorithm is both right and quick. */
import type { CountDistribution } from '../../distributions';
import { binomial } from '../../distributions/families/binomial';
import { modifyingFactor } from '../../distributions/zero-modified';
import { convolutionPower, mixedConvolutions } from '../../numerics/convolution';
import {
  compoundByFourier,
  generatingOf,
  type Complex,
  type Generating,
} from '../../numerics/fourier';
import { panjer, type Recursion } from '../../numerics/panjer';
import { evaluate, logOf, refuse, toExpression } from '../../working';
import type { FrequencyModel } from '../models/frequency-input';

export type Algorithm = 'recursion' | 'convolution' | 'fft';

export interface Compounded {
  readonly masses: Float64Array;
  readonly algorithm: Algorithm;
}

/** Multiplications that take a few milliseconds; and those that take a second or two. */
const QUICK = 4e6;
const BEARABLE = 1.2e9;

const MOST_CONVOLUTIONS = 5000;
/** A count's probabilities are left out from where less than this remains. */
const NEGLIGIBLE = 1e-20;
/** The transform's first points are the least accurate, and the cheapest to find exactly. */
const EXACT_START = 512;

export class Compound {
  /** The count before its probability at 0 was set. */
  private readonly base: CountDistribution;
  /** Setting that probability multiplies every other total's by this. */
  private readonly factor: number;

  constructor(
    private readonly model: FrequencyModel,
    /** The user's own choice. */
    private readonly chosen?: Algorithm,
  ) {
    const { family, parameters, p0, frequency } = model;
    this.base = family && parameters ? family.with(parameters) : frequency;
    this.factor = p0 ? evaluate(modifyingFactor(p0, this.base.mass(0))) : 1;
    if (chosen === 'recursion' && !family)
      refuse('algorithm', 'A table of counts has no recursion. Choose another algorithm.');
  }

  quickly(f: Float64Array, length: number): Compounded {
    if (this.chosen === 'fft' || (!this.chosen && this.cost(f, length) > QUICK))
      return this.transformed(f, length);
    return (
      this.exactly(f, length) ??
      refuse(
        'algorithm',
        'That would take too long on this grid. Choose the FFT, or a larger span.',
      )
    );
  }

  /** Every probability to nearly all its digits, however small; undefined if that would take too long. */
  exactly(f: Float64Array, length: number): Compounded | undefined {
    if (this.cost(f, length) > BEARABLE) return undefined;
    const { family, parameters } = this.model;
    if (!family || this.chosen === 'convolution')
      return { masses: mixedConvolutions(this.counts(), f, length), algorithm: 'convolution' };

    const recursive = () => this.modified(panjer(this.recursion(f), f, length), f);
    if (family !== binomial) return { masses: recursive(), algorithm: 'recursion' };
    // With a < 0 the terms alternate in sign, and rounding errors can grow without bound.
    const m = parameters?.m?.value ?? NaN;
    const q = parameters?.q?.value ?? NaN;
    const oneRisk = f.map((mass, j) => q * mass + (j === 0 ? 1 - q : 0));
    const masses = this.modified(convolutionPower(oneRisk, m, length), f);
    const stable = recursive().every(
      (value, x) => Math.abs(value - (masses[x] ?? 0)) <= 1e-11 * (masses[x] ?? 0),
    );
    return { masses, algorithm: stable ? 'recursion' : 'convolution' };
  }

  /** The count's probabilities, as far as they matter. */
  counts(): Float64Array {
    const { probabilities, frequency } = this.model;
    if (probabilities) return probabilities.values;
    let most = 4;
    while (evaluate(frequency.survival(most)) > NEGLIGIBLE) {
      most += Math.ceil(most / 8);
      if (most > MOST_CONVOLUTIONS)
        refuse(
          'algorithm',
          'Direct convolution is limited to 5,000 claims. Choose another algorithm.',
        );
    }
    return new Float64Array(Math.min(most, frequency.most ?? most) + 1).map((_, k) =>
      evaluate(frequency.mass(k)),
    );
  }

  private cost(f: Float64Array, length: number): number {
    const { family, frequency } = this.model;
    const pass = length * Math.min(length / 2, f.findLastIndex((mass) => mass > 0) + 1);
    if (!family || this.chosen === 'convolution') return pass * this.counts().length;
    return family === binomial
      ? pass + (length * length * Math.log2(2 * (frequency.most ?? 1))) / 4
      : pass;
  }

  private recursion(f: Float64Array): Recursion {
    const { recursion, generating } = this.base;
    const a = evaluate(recursion?.a ?? NaN);
    const b = evaluate(recursion?.b ?? NaN);
    const logStart = evaluate(logOf(toExpression(generating(f[0] ?? 0))));
    // Only the logarithmic, whose a + b is 0, starts at 1.
    return { a, b, logStart, first: a + b === 0 ? evaluate(this.base.mass(1)) : 0 };
  }

  private modified(masses: Float64Array, f: Float64Array): Float64Array {
    if (!this.model.p0) return masses;
    const atZero = evaluate(this.model.frequency.generating(f[0] ?? 0));
    return masses.map((mass, x) => (x === 0 ? atZero : this.factor * mass));
  }

  /** By the FFT, which alone can start at a point other than 0. */
  transformed(f: Float64Array, length: number, first = 0): Compounded {
    const masses =
      compoundByFourier(this.generating(), f, length, first) ??
      refuse(
        'frequency',
        'The count is too large, or too nearly certain, for its total to be worked out.',
      );
    const start = Math.min(length, EXACT_START);
    if (first === 0 && !this.chosen && this.cost(f, start) < QUICK)
      masses.set(this.exactly(f.subarray(0, start), start)?.masses ?? []);
    return { masses, algorithm: 'fft' };
  }

  private generating(): Generating {
    const { probabilities, p0 } = this.model;
    if (probabilities) {
      return ([x, y]) =>
        probabilities.values.reduceRight<Complex>(
          ([real, imaginary], p) => [real * x - imaginary * y + p, real * y + imaginary * x],
          [0, 0],
        );
    }
    const { a, b } = this.recursion(Float64Array.of(0));
    const shift = p0 ? p0.value - this.factor * evaluate(this.base.mass(0)) : 0;
    return (z, logScale = 0) => {
      const [real, imaginary] = generatingOf(a, b, z, logScale);
      return [shift + this.factor * real, this.factor * imaginary];
    };
  }
}
