/** Observations, as they were reported. */
import type { Expression, List } from '../../working';

export interface Bound {
  readonly at: Expression;
  readonly isIncluded: boolean;
}

/** A value, or a range that it is known to lie in. */
export interface Seen {
  readonly value?: Expression;
  readonly lower?: Bound;
  readonly upper?: Bound;
}

export interface Observation extends Seen {
  /** It was seen only because it lay in this range. */
  readonly truncation?: Seen;
  readonly count: Expression;
}

/** What a distribution that was estimated from a sample keeps of it. */
export interface Estimate {
  /** Of a complete sample. */
  readonly size?: Expression;
  /** Of an estimate from risk sets: a row for each time of death. */
  readonly steps?: {
    readonly times: Float64Array;
    readonly survival: List;
    /** Each row's part in the variance of ln S. */
    readonly spread: () => List;
    /** Nothing is known past this. */
    readonly end: number;
    readonly variance: string;
  };
}
