/** Distributions on 0, 1, 2…, which are distributions like any other, with a generating function besides. */
import { evaluate, formula, isClosed, sum, toExpression, unless } from '../working';
import type { Expression, Operand, Variable } from '../working';
import { countQuantile, excessOverCount } from './count-tails';
import { Distribution, type Formulas } from './distribution';
import { familyName, type ParameterValues, type Parametric } from './family';
import { toPower } from './moment-forms';
import { boundedTail, expansion, type Tail } from './tail';

/** What a count says of itself. */
export interface CountFormulas {
  /** These three take a whole number, or a letter that stands for one. */
  readonly mass: (k: Operand) => Operand;
  readonly cdf: (k: Operand) => Operand;
  readonly survival: (k: Operand) => Operand;
  /** P(z) = E[zᴺ]. */
  readonly generating: (z: Operand) => Operand;
  readonly mean: () => Operand;
  readonly variance: () => Operand;
  /** E[(N − E[N])³]. */
  readonly thirdMoment: () => Operand;
  /** pₖ / pₖ₋₁ = a + b / k. A table has no such rule. */
  readonly recursion?: { readonly a: Operand; readonly b: Operand };
  /** The largest possible count, if there is one. */
  readonly most?: number;
}

/** A sum over all counts stops where this much probability is left. */
const NEGLIGIBLE = 1e-15;

/** The last count at or below an amount; with `strict`, below it. */
function countAt(x: Operand, strict = false): Operand {
  if (!isClosed(toExpression(x))) return strict ? formula`-floor(-${x}) - 1` : formula`floor(${x})`;
  const value = evaluate(x);
  if (!Number.isInteger(value)) return Math.floor(value);
  return strict ? value - 1 : x;
}

function asAmounts(counts: CountFormulas): Formulas {
  const { mass, mean, variance, thirdMoment } = counts;
  const upTo = (to: number, term: (j: Variable) => Operand) =>
    sum(['j', { from: 0, to }], (j) => formula`${term(j)} * ${mass(j)}`);
  const tail = (side: 'cdf' | 'survival', before: number) => (x: Operand, strict?: boolean) =>
    unless([countAt(x, strict), '<', 0], before, () => counts[side](countAt(x, strict)));
  const survival = tail('survival', 1);

  function moment(k: Operand): Operand {
    if (k === 1) return mean();
    if (k === 2) return formula`${variance()} + ${mean()}^2`;
    if (k === 3) return formula`${thirdMoment()} + 3 * ${mean()} * ${variance()} + ${mean()}^3`;
    return upTo(counts.most ?? 2 * countQuantile(counts, 1 - NEGLIGIBLE), (j) => toPower(j, k));
  }
  const limitedMoment = (k: Operand, u: Operand) =>
    formula`${upTo(Math.floor(evaluate(u)), (j) => toPower(j, k))} + ${toPower(u, k)} * ${survival(u)}`;

  return {
    hasMasses: true,
    mass,
    density: () => 0,
    cdf: tail('cdf', 0),
    survival,
    quantile: (p) => countQuantile(counts, evaluate(p)),
    moment,
    variance,
    limitedMoment,
    excessMoment: (k, d) =>
      k === 1 && Number.isInteger(evaluate(d))
        ? excessOverCount(counts, mean(), d)
        : formula`${moment(k)} - ${limitedMoment(k, d)}`,
    momentGenerating: (t) => counts.generating(formula`exp(${t})`),
    tail: () => tailOfCounts(counts),
  };
}

/** Far out the probabilities fall by the ratio a, or for a Poisson as 1/k!. Only that leading term is given. */
function tailOfCounts({ most, recursion }: CountFormulas): Tail {
  if (most !== undefined || !recursion) return boundedTail(most ?? Infinity, 0);
  return recursion.a === 0
    ? expansion(0, [1, 1, 1])
    : expansion(0, [formula`-ln(${recursion.a})`, 1]);
}

export class CountDistribution extends Distribution {
  readonly generating: CountFormulas['generating'];
  readonly recursion: CountFormulas['recursion'];
  readonly most: CountFormulas['most'];

  constructor(
    name: string,
    readonly counts: CountFormulas,
  ) {
    super(name, asAmounts(counts));
    this.generating = counts.generating;
    this.recursion = counts.recursion;
    this.most = counts.most;
  }

  override law(k: Operand): Expression {
    return this.mass(k);
  }

  /** A count's probability may be too small to hold, so this goes by its range. */
  override hasMassAt(k: number): boolean {
    const inRange = Number.isInteger(k) && k >= 0 && k <= (this.most ?? Infinity);
    return inRange && (k > 0 || evaluate(this.cdf(0)) > 0);
  }

  override mass(k: Operand): Expression {
    const value = isClosed(toExpression(k)) ? evaluate(k) : 0;
    return toExpression(Number.isInteger(value) && value >= 0 ? this.counts.mass(k) : 0);
  }
}

export interface CountFamily<Name extends string = string> extends Parametric<Name> {
  /** The parameter that is multiplied by v when each claim is kept with probability v. */
  readonly thinned: NoInfer<Name>;
  with(parameters: ParameterValues<Name>): CountDistribution;
}

export function defineCounts<Name extends string>(
  about: Omit<CountFamily<Name>, 'with'>,
  formulas: (parameters: ParameterValues<Name>) => CountFormulas,
): CountFamily<Name> {
  return {
    ...about,
    with: (parameters) => new CountDistribution(familyName(about), formulas(parameters)),
  };
}

/** The tails as plain sums. Terms fall at least as fast as (β / (1 + β))ᵏ. */
export function summedTails(probability: (k: Operand) => Operand, beta: Operand, first: number) {
  const between = (from: number, to: number): Expression => sum(['j', { from, to }], probability);
  return {
    cdf: (k: Operand) => between(first, evaluate(k)),
    survival: (k: Operand) =>
      between(evaluate(k) + 1, evaluate(k) + Math.ceil(40 * (1 + evaluate(beta)))),
  };
}
