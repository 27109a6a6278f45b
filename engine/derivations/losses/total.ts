/** Aggregate losses on a grid: what `aggregate` and `stop-loss` share. */
import type { CountDistribution } from '../../distributions';
import {
  evaluate,
  formatNumber,
  formula,
  holds,
  pathOf,
  prose,
  refuse,
  sum,
  tex,
} from '../../working';
import type { List, Operand, Quantity, Work } from '../../working';
import { frequencyField, type FrequencyModel } from '../models/frequency-input';
import { severityField, spanField } from '../models/severity-input';
import type { SeverityModel } from '../models/severity-model';
import { Compound, type Algorithm, type Compounded } from './compound';
import { writeConvolutions } from './convolutions';
import { gridFor, MOST_POINTS, type Grid } from './grid';
import { ruleField, type Lattice, type Rule } from './lattice';
import { writeRecursion } from './panjer';

export const totalFields = {
  frequency: frequencyField,
  severity: severityField,
  span: spanField.optional(),
  rule: ruleField,
};

/** Up to this many points, every one has its own line. */
const MOST_WRITTEN = 120;
const MOST_CONVOLVED = 30;
const FIRST_TERMS = 4;
/** The transform gives a probability smaller than this to too few digits. */
const FAINT = 1e-10;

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
  private readonly compound: Compound;
  private found?: Compounded;

  constructor(
    private readonly counts: FrequencyModel,
    { lattice, first }: Grid,
    private readonly chosen?: Algorithm,
  ) {
    this.lattice = lattice;
    this.first = first;
    this.h = lattice.span?.value ?? 1;
    this.compound = new Compound(counts, chosen);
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

  /** Writes how the probabilities before the point `length` are found, and gives them. `asked` are those that will be reported. */
  write(
    work: Work,
    length: number,
    asked: readonly number[] = [],
  ): { g: List; algorithm: Algorithm } {
    const { masses, algorithm } = this.accurately(work, length, asked);
    const { frequency } = this.counts;
    const direct = !frequency.recursion || this.chosen === 'convolution';
    const most = direct ? this.compound.counts().length - 1 : 0;
    const byHand =
      this.first === 0 &&
      length <= MOST_WRITTEN &&
      most <= MOST_CONVOLVED &&
      algorithm === (direct ? 'convolution' : 'recursion');
    const shown = byHand ? length : Math.min(length, FIRST_TERMS, (frequency.most ?? Infinity) + 1);
    const axisOf = (count: number) => ({ title: 'Spans', letter: 'x', first: 0, count });

    const f = this.lattice.write(work, shown);
    work.section(direct ? 'Convolution' : 'The recursion');
    if (direct && most <= MOST_CONVOLVED) {
      const g = writeConvolutions(work, this.counts, f, axisOf(shown), most);
      if (byHand) return { g, algorithm };
    } else if (!direct) {
      const { terms, scaled } = writeRecursion(work, this.counts, f, axisOf(shown));
      const agrees = terms.values.every(
        (term, x) => Math.abs(term - (masses[x] ?? 0)) <= 1e-9 * term,
      );
      if (byHand && !scaled && agrees) return { g: terms, algorithm };
    }
    const about = {
      ...ROUTINES[algorithm === 'convolution' && !direct ? 'unstable' : algorithm],
      column: 'Probability',
      symbol: 'g_{#}',
    };
    const from = [
      f,
      ...Object.values(this.counts.parameters ?? {}),
      this.counts.p0,
      this.counts.probabilities,
    ];
    const { first } = this;
    if (first > 0) {
      work.note(
        prose`A total below ${first * this.h} has a chance of less than $10^{-21}$, so the table starts there.`,
      );
    }
    const axis = { ...axisOf(Math.max(1, length - first)), first };
    return {
      g: work.foundList('masses', axis, { ...about, from, is: masses.slice(0, axis.count) }),
      algorithm,
    };
  }

  private accurately(work: Work, length: number, asked: readonly number[]): Compounded {
    const masses = this.masses(length);
    const quick = { masses, algorithm: this.found?.algorithm ?? 'fft' };
    const wasteful = length <= MOST_WRITTEN && masses.length > length;
    const transformOnly = this.chosen === 'fft' || this.first > 0;
    const faint =
      quick.algorithm === 'fft' && asked.some((x) => (masses[x - this.first] ?? 0) < FAINT);
    if (transformOnly ? !faint : !wasteful && !faint) return quick;
    const exact = transformOnly
      ? undefined
      : this.compound.exactly(this.lattice.masses(length), length);
    if (!exact)
      work.warn(
        'The FFT is right to about 15 decimal places, so a smaller probability than that shows as noise or as 0.',
      );
    return exact ?? quick;
  }
}

const ROUTINES = {
  recursion: {
    title: 'The rest of the recursion',
    why: 'Every further term follows in the same way, scaled wherever it would be too small to hold.',
    equation: tex`g_x \propto \sum_{i=1}^{x} \left(a + \frac{b\,i}{x}\right) f_i\,g_{x-i}`,
  },
  convolution: {
    title: 'The rest, by direct convolution',
    equation: tex`g_x = \sum_k p_k\,f^{*k}_x`,
  },
  unstable: {
    title: 'The rest, by convolution',
    why: 'With $a < 0$ the recursion’s terms come to differ in sign, and here its rounding errors would swamp them. So the $m$ risks are added up directly.',
    equation: tex`g = \bigl((1-q)\,\delta_0 + q f\bigr)^{*m}`,
  },
  fft: {
    title: 'The whole range, by the fast Fourier transform',
    why: 'The transform turns a compound sum into the count’s generating function. The grid is padded, and damped if need be, so that no probability wraps around.',
    equation: tex`g = \mathcal F^{-1}\bigl(P_N(\mathcal F f)\bigr)`,
  },
};

/** E[S] for the claims as they lie on the grid. */
export function meanOnGrid(
  work: Work,
  { lattice }: Total,
  { severity }: SeverityModel,
  frequency: CountDistribution,
): Quantity {
  const about = { title: 'Mean claim on the grid', symbol: tex`E[X_h]`, mayBeInfinite: true };
  const kept = lattice.rule !== 'rounding' || !severity.hasMoment(1);
  const claim = kept
    ? work.step('gridMean', {
        ...about,
        is: evaluate(severity.from) < 0 ? severity.excessMoment(1, 0) : severity.moment(1),
      })
    : work.found('gridMean', {
        ...about,
        why: 'Rounding moves the mean a little.',
        equation: tex`E[X_h] = h\sum_{j=0}^{\infty} S\bigl((j + 0.5)h\bigr)`,
        from: [lattice.span, severity.moment(1)],
        is: lattice.excess(0),
      });
  const count = frequency.mean();
  return work.step('gridTotalMean', {
    title: 'Mean total on the grid',
    symbol: 'E[S_h]',
    mayBeInfinite: true,
    is: evaluate(count) === 0 ? 0 : formula`${count} * ${claim}`,
  });
}

/** E[(d − S)₊], where `point` is the last at or below d. */
export const shortfall = (total: Total, g: List, d: Operand, point: number): Operand =>
  sum(
    ['x', { from: total.first, to: point }],
    (x) => formula`(${d} - ${total.amountAt(x)}) * ${g.at(x)}`,
  );
