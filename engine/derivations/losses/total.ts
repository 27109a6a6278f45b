/** Aggregate losses on a grid: what `aggregate` and `stop-loss` share. */
import { formatNumber, formula, holds, pathOf, refuse } from '../../working';
import type { Operand, Quantity, Work } from '../../working';
import { frequencyField, type FrequencyModel } from '../models/frequency-input';
import { severityField, spanField } from '../models/severity-input';
import type { SeverityModel } from '../models/severity-model';
import { Compound, type Algorithm, type Compounded } from './compound';
import { gridFor, MOST_POINTS, type Grid } from './grid';
import { ruleField, type Lattice, type Rule } from './lattice';

export const totalFields = {
  frequency: frequencyField,
  severity: severityField,
  span: spanField.optional(),
  rule: ruleField,
};

interface Given {
  readonly span?: Quantity;
  readonly rule: Rule;
  readonly algorithm?: Algorithm;
}

/** `reach` gives the largest total that will be asked about, for a span to be chosen to suit. */
export function totalOnGrid(
  work: Work,
  counts: FrequencyModel,
  model: SeverityModel,
  { span, rule, algorithm }: Given,
  reach: () => number,
): Total {
  const fromZero = algorithm !== undefined && algorithm !== 'fft';
  const grid = gridFor(work, counts.frequency, model, { span, rule, fromZero }, reach);
  return new Total(counts, grid, algorithm);
}

export class Total {
  readonly h: number;
  readonly lattice: Lattice;
  /** The point that its probabilities start from. */
  readonly first: number;
  readonly compound: Compound;
  private found?: Compounded;

  constructor(
    readonly counts: FrequencyModel,
    { lattice, first }: Grid,
    readonly chosen?: Algorithm,
  ) {
    this.lattice = lattice;
    this.first = first;
    this.h = lattice.span?.value ?? 1;
    this.compound = new Compound(counts, chosen);
  }

  /** How the probabilities were last found. */
  get algorithm(): Algorithm {
    return this.found?.algorithm ?? 'fft';
  }

  /** The last point at or below an amount. */
  pointAt(amount: Quantity): number {
    const nearest = Math.round(amount.value / this.h);
    const point = holds(nearest * this.h, '≤', amount.value) ? nearest : nearest - 1;
    if (point - this.first < MOST_POINTS) return point;
    refuse(
      pathOf(amount),
      `This is ${formatNumber(point)} spans from 0, and a grid is limited to ${formatNumber(MOST_POINTS)} points. Give a larger span.`,
    );
  }

  /** A point's amount, as a formula. */
  readonly amountAt = (point: Operand): Operand =>
    this.lattice.span ? formula`${point} * ${this.lattice.span}` : point;

  /** The probabilities from the first point on, up to the one before `end` or further. */
  masses(end: number): Float64Array {
    const length = Math.max(1, end - this.first);
    if (!this.found || this.found.masses.length < length) {
      const f = this.lattice.masses(length);
      this.found =
        this.first > 0
          ? this.compound.transformed(f, length, this.first)
          : this.compound.quickly(f, length);
    }
    return this.found.masses;
  }

  /** The first point at which the distribution function reaches p, if that is within `most` points. */
  percentile(p: number, guess: number, most = MOST_POINTS): number | undefined {
    const { first } = this;
    const limit = Math.min(most, this.lattice.known);
    for (let length = Math.max(16, Math.ceil(guess / this.h) - first); ; length *= 2) {
      let reached = 0;
      const masses = this.masses(first + Math.min(length, limit));
      const point = masses.findIndex((mass) => holds(p, '≤', (reached += mass)));
      if (point >= 0) return first + point;
      if (length >= limit) return undefined;
    }
  }

  /**
   * The probabilities out to where they no longer add to the tail beyond a point. Claims are capped
   * at `cap` points, so that the tail ends; this changes no total below the cap.
   */
  farTail(point: number, cap: number): Float64Array | undefined {
    if (this.first > 0) return undefined;
    const capped = new Float64Array(cap + 1);
    capped.set(this.lattice.masses(cap));
    capped[cap] = this.lattice.beyond(cap - 1);
    const largest = capped.findLastIndex((mass) => mass > 0);
    for (let length = 2 * (cap + 8); length <= MOST_POINTS; length *= 2) {
      const masses = this.compound.exactly(capped, length)?.masses;
      if (!masses) return undefined;
      const total = (from: number) => masses.subarray(from).reduce((a, b) => a + b, 0);
      if (total(length - Math.max(largest, length / 8)) <= 1e-15 * total(point + 1)) return masses;
    }
    return undefined;
  }
}
