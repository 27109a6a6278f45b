/** A distribution of amounts or of counts: the formulas that it states, and all that follows from them. */
import {
  either,
  evaluate,
  formula,
  holds,
  integral,
  isClosed,
  plus,
  root,
  times,
  toExpression,
  unless,
} from '../working';
import type { Expression, Operand } from '../working';
import { toPower } from './moment-forms';
import { tailIndexOf, type Tail } from './tail';

export type Trend = 'increasing' | 'decreasing' | 'constant' | 'not-monotone';

/** E[Xᵏ; X ≤ u] and E[Xᵏ; X > u]. */
export interface PartialMoments {
  readonly below: Operand;
  readonly above: Operand;
}

type Curve = (x: Operand) => Operand;

/** What a distribution says of itself, inside its support. Whatever is left out is derived. */
export interface Formulas {
  /** By default, from 0 to infinity. */
  readonly support?: readonly [from: Operand, to: Operand];
  /** Some single values have a probability, so the density is not the whole story. */
  readonly hasMasses?: boolean;
  /** P(X = x), where it is a figure of its own and not only a jump in the distribution function. */
  readonly mass?: Curve;
  readonly density: Curve;
  /** With `strict`, P(X < x), which differs only at a mass. */
  readonly cdf: (x: Operand, strict?: boolean) => Operand;
  /** Written directly, never as 1 − F, so that it stays accurate in the tail. */
  readonly survival: (x: Operand, strict?: boolean) => Operand;
  readonly quantile?: Curve;
  readonly hazard?: Curve;
  readonly meanExcess?: Curve;
  /** E[Xᵏ] is finite for k below this. By default, for every k. */
  readonly tailIndex?: Operand;
  /** These two need hold only for k below the tail index. Undefined where there is no closed form. */
  readonly moment: (k: Operand) => Operand | undefined;
  readonly partialMoments?: (k: Operand, u: Operand) => PartialMoments | undefined;
  /** E[(X ∧ u)ᵏ] in a form that holds for any tail index. */
  readonly limitedMoment?: (k: Operand, u: Operand) => Operand | undefined;
  readonly excessMoment?: (k: number, d: Operand) => Operand;
  /** For where E[X²] − E[X]² would lose its digits. */
  readonly variance?: () => Operand;
  readonly skewness?: () => Operand | undefined;
  readonly momentGenerating?: Curve;
  /** These three are asked only when the parameters have values. `head` is the tail of 1 / X. */
  readonly tail: () => Tail;
  readonly head?: () => Tail;
  readonly hazardTrend?: () => Trend | undefined;
}

export class Distribution {
  readonly from: Operand;
  readonly to: Operand;
  readonly tailIndex: Operand;

  constructor(
    /** As it stands in a sentence. */
    readonly name: string,
    readonly formulas: Formulas,
  ) {
    [this.from, this.to] = formulas.support ?? [0, Infinity];
    this.tailIndex = formulas.tailIndex ?? Infinity;
  }

  /** Where that depends on a letter, the moment is taken to exist, and its formula keeps the condition. */
  hasMoment(k: number): boolean {
    return !isClosed(toExpression(this.tailIndex)) || holds(k, '<', evaluate(this.tailIndex));
  }

  mean(): Expression {
    return this.moment(1);
  }

  /** `mean` is a step that already holds it. */
  variance(mean: Operand = this.mean()): Expression {
    return this.ifFinite(
      2,
      () => this.formulas.variance?.() ?? formula`${this.moment(2)} - ${mean}^2`,
    );
  }

  /** P(X = x). */
  mass(x: Operand): Expression {
    const { hasMasses, mass } = this.formulas;
    if (!hasMasses) return toExpression(0);
    return toExpression(mass?.(x) ?? formula`${this.cdf(x)} - ${this.cdf(x, true)}`);
  }

  hasMassAt(x: number): boolean {
    return evaluate(this.mass(x)) > 0;
  }

  /** What an observation gives a likelihood: the density or, for a count, the probability. */
  law(x: Operand): Expression {
    return this.density(x);
  }

  density(x: Operand): Expression {
    const atZero = this.densityAtZero(x);
    if (atZero !== undefined) return toExpression(atZero);
    return this.within(x, '<', [0, 0], () => this.formulas.density(x));
  }

  cdf(x: Operand, strict?: boolean): Expression {
    return this.within(x, this.edge, [0, 1], () => this.formulas.cdf(x, strict));
  }

  survival(x: Operand, strict?: boolean): Expression {
    return this.within(x, this.edge, [1, 0], () => this.formulas.survival(x, strict));
  }

  hazard(x: Operand): Expression {
    const { hazard } = this.formulas;
    const ratio = () => formula`${this.density(x)} / ${this.survival(x)}`;
    if (!hazard || this.densityAtZero(x) !== undefined) return ratio();
    return this.within(x, '<', [0, Infinity], () => hazard(x));
  }

  quantile(p: Operand): Expression {
    const { quantile, cdf, survival } = this.formulas;
    if (quantile) return toExpression(quantile(p));
    const span = ['x', this.from, this.to] as const;
    return unless(
      [0.5, '<', p],
      () => root(span, 'falling', (x) => survival(x), formula`1 - ${p}`),
      () => root(span, 'rising', (x) => cdf(x), p),
    );
  }

  /** E[Xᵏ]. */
  moment(k: Operand): Expression {
    return this.ifFinite(k, () => this.formulas.moment(k) ?? this.integrated(k, this.to));
  }

  /** E[(X ∧ u)ᵏ]. */
  limitedMoment(k: Operand, u: Operand): Expression {
    const { limitedMoment, partialMoments, survival } = this.formulas;
    const integrated = () => this.integrated(k, u);
    const byParts = () => {
      const parts = partialMoments?.(k, u);
      return parts ? formula`${parts.below} + ${toPower(u, k)} * ${survival(u)}` : integrated();
    };
    const ends = [toPower(u, k), () => this.moment(k)] as const;
    return this.within(
      u,
      '≤',
      ends,
      () => limitedMoment?.(k, u) ?? unless([this.tailIndex, '≤', k], integrated, byParts),
    );
  }

  /** E[Xᵏ] − E[(X ∧ d)ᵏ], written directly so that it stays accurate in the tail. */
  excessMoment(k: number, d: Operand): Expression {
    const { excessMoment, meanExcess, partialMoments, survival } = this.formulas;
    const inside = () => {
      if (excessMoment) return excessMoment(k, d);
      if (k === 1 && meanExcess) return formula`${survival(d)} * ${meanExcess(d)}`;
      const parts = partialMoments?.(k, d);
      if (parts) return formula`${parts.above} - ${toPower(d, k)} * ${survival(d)}`;
      return this.overSurvival(k, d, this.to);
    };
    const whole = () => formula`${this.moment(k)} - ${toPower(d, k)}`;
    return this.ifFinite(k, () => this.within(d, '≤', [whole, 0], inside));
  }

  /** e(d) = E[X − d | X > d]. */
  meanExcess(d: Operand): Expression {
    const { meanExcess, partialMoments, survival } = this.formulas;
    const inside = () => {
      if (meanExcess) return meanExcess(d);
      const parts = partialMoments?.(1, d);
      const closed = parts
        ? formula`${parts.above} / ${survival(d)} - ${d}`
        : formula`${this.excessMoment(1, d)} / ${survival(d)}`;
      return this.hasCancelled(closed, d)
        ? integral(['t', d, this.to], (t) => formula`${survival(t)} / ${survival(d)}`)
        : closed;
    };
    const whole = () => formula`${this.moment(1)} - ${d}`;
    return this.ifFinite(1, () => this.within(d, this.edge, [whole, 0], inside));
  }

  /** Whether a mean excess is too small beside d for its closed form, which subtracts d, to be trusted. */
  private hasCancelled(meanExcess: Expression, d: Operand): boolean {
    if (!isClosed(meanExcess)) return false;
    // A tail that has to be held as a logarithm has fewer digits to lose.
    const least = evaluate(this.formulas.survival(d)) < 1e-280 ? 0.01 : 1e-4;
    return !(evaluate(meanExcess) > least * Math.abs(evaluate(d)));
  }

  /** At the very end of the support, a mass is still inside it. */
  private get edge(): '<' | '≤' {
    return this.formulas.hasMasses ? '<' : '≤';
  }

  private ifFinite(k: Operand, value: () => Operand): Expression {
    return unless([this.tailIndex, '≤', k], Infinity, value);
  }

  /** A formula inside the support, and its values on either side. */
  private within(
    x: Operand,
    edge: '<' | '≤',
    [before, after]: readonly [Operand | (() => Operand), Operand | (() => Operand)],
    inside: () => Operand,
  ): Expression {
    // A test at every term would slow a sum over claims, which are never outside this support.
    if (!this.formulas.support && !isClosed(toExpression(x))) return toExpression(inside());
    return unless([x, edge, this.from], before, () => unless([this.to, edge, x], after, inside));
  }

  /** The limit of the density at 0, where its formula may read 0 / 0. */
  private densityAtZero(x: Operand): Operand | undefined {
    if (!isClosed(toExpression(x)) || evaluate(x) !== 0 || this.from !== 0) return undefined;
    const head = this.formulas.head?.();
    if (!head || !Number.isNaN(evaluate(this.formulas.density(x)))) return undefined;
    if (head.kind !== 'power') return 0;
    const atOne = () => times(head.factor, head.scale);
    return either([head.index, '=', 1], atOne, () =>
      either([tailIndexOf(head), '<', 1], Infinity, 0),
    );
  }

  private integrated(k: Operand, u: Operand): Expression {
    return plus(
      this.from === 0 ? undefined : toPower(this.from, k),
      this.overSurvival(k, this.from, u),
    );
  }

  /** ∫ k xᵏ⁻¹ S(x) dx. */
  private overSurvival(k: Operand, from: Operand, to: Operand): Expression {
    const lower = typeof k === 'number' ? k - 1 : formula`${k} - 1`;
    return integral(['x', from, to], (x) =>
      k === 1 ? this.formulas.survival(x) : times(k, toPower(x, lower), this.formulas.survival(x)),
    );
  }
}
