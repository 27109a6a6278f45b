import type { Family, ParameterValues } from '../../../distributions';
import type { Expression, Operand, Reference } from '../../../working';

/** Rough figures about the claims, for a search to start from. */
export interface Spread {
  readonly mean: number;
  readonly deviation: number;
  readonly meanLog: number;
  readonly deviationLog: number;
  readonly least: number;
  readonly most: number;
}

/** Complete data, as an estimator's formula sees it. */
export interface Sample {
  readonly n: Operand;
  readonly total: (term: (x: Reference) => Operand) => Expression;
}

/** The first two empirical moments about 0. */
export interface Moments {
  readonly first: Operand;
  readonly second: Operand;
}

interface Solved<Name extends string> {
  readonly parameter: Name;
  estimate(sample: Sample, others: ParameterValues<Name>): Expression;
}

/** What is known in closed form about fitting a family. */
export interface Recipe<Name extends string = string> {
  start(spread: Spread, fixed: Partial<Record<Name, number>>): Readonly<Record<Name, number>>;
  /** The log-likelihood's derivative in each parameter, on complete data. */
  scores(sample: Sample, parameters: ParameterValues<Name>): Partial<Record<Name, Expression>>;
  /** The likelihood equations that can be solved, in the order in which to use them. */
  readonly solved?: readonly Solved<Name>[];
  /** Parameters that mark an end of the support, where the likelihood has a corner. */
  readonly edges?: Partial<Record<Name, 'lower' | 'upper'>>;
  /** A parameter that must exceed every claim, but near which the likelihood is smooth. */
  readonly ceiling?: Name;
  /** Its θ is not a scale. */
  readonly unscaled?: boolean;
  /** The diagonal of the information matrix, where the rest of it is 0 at the maximum. */
  information?(n: Operand, parameters: ParameterValues<Name>): Readonly<Record<Name, Expression>>;
  matchMoments?(moments: Moments): Readonly<Record<Name, Expression>>;
  /** A function of F(x) that equals `shape × ln(x / θ)`, by which percentiles are matched. */
  readonly straightened?: { readonly shape: Name; readonly of: (p: Operand) => Expression };
  /** Why the likelihood may have no maximum. */
  readonly unbounded?: string;
}

export const recipe = <Name extends string>(family: Family<Name>, known: Recipe<NoInfer<Name>>) =>
  [family.id, known] as [string, Recipe];

// The logarithm of a Weibull is a Gumbel, with deviation π / (τ√6) and mean ln θ − γ / τ.
export const GUMBEL_DEVIATION = Math.PI / Math.sqrt(6);
export const EULER = 0.5772;
