/** What a family says about being fitted. Its scores and its information are derived from its density. */
import type { Sample } from '../algebra/likelihood';
import type { Expression, Operand } from '../working';
import type { ParameterValues } from './family';

/** Rough figures about the claims, for a search to start from. */
export interface Spread {
  readonly mean: number;
  readonly deviation: number;
  readonly meanLog: number;
  readonly deviationLog: number;
  readonly least: number;
  readonly most: number;
}

/** The first two empirical moments about 0. */
export interface RawMoments {
  readonly first: Operand;
  readonly second: Operand;
}

interface Solved<Name extends string> {
  readonly parameter: Name;
  estimate(sample: Sample, others: ParameterValues<Name>): Expression;
}

/** A parameter that only multiplies −ln S(x). Its estimate has a closed form on censored and truncated claims too. */
interface HazardPower<Name extends string> {
  readonly parameter: Name;
  /** −ln S(x) without that multiple. */
  exposure(x: Operand, others: ParameterValues<Name>): Operand;
  /** By default, the claims known exactly over the total exposure. */
  estimate?(exposure: Operand, claims: Operand, others: ParameterValues<Name>): Expression;
}

/** What is known in closed form about fitting a family. */
export interface Fitting<Name extends string = string> {
  start(spread: Spread, fixed: Partial<Record<Name, number>>): Readonly<Record<Name, number>>;
  /** The likelihood equations that can be solved, in the order in which to use them. */
  readonly solved?: readonly Solved<Name>[];
  readonly hazardPower?: HazardPower<Name>;
  /** Parameters that mark an end of the support, where the likelihood has a corner. */
  readonly edges?: Partial<Record<Name, 'lower' | 'upper'>>;
  /** A parameter that must exceed every claim, but near which the likelihood is smooth. */
  readonly ceiling?: Name;
  /** Its θ is not a scale. */
  readonly unscaled?: boolean;
  matchMoments?(moments: RawMoments): Readonly<Record<Name, Expression>>;
  /** A function of F(x) that equals `shape × ln(x / θ)`, by which percentiles are matched. */
  readonly straightened?: { readonly shape: Name; readonly of: (p: Operand) => Expression };
  /** Why the likelihood may have no maximum. */
  readonly unbounded?: string;
}

// The logarithm of a Weibull is a Gumbel, with deviation π / (τ√6) and mean ln θ − γ / τ.
export const GUMBEL_DEVIATION = Math.PI / Math.sqrt(6);
export const EULER = 0.5772156649015329;

export const approaching = (limit: string, shape: string) =>
  `That happens when the claims are closer to ${limit}, which this family approaches as ${shape} grows.`;
