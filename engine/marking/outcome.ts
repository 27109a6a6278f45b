/** One number that is asked for, as a function of what is done differently on the way to it. */
import { SOLVED } from '../method/results';
import type { Quantity } from '../working';
import type { Change, MarkScheme } from './mark-scheme';
import {
  CARRIED,
  halfUnit,
  jittered,
  roundedTo,
  WIDEST_TOLERANCE,
  WORST_CARRIED,
} from './rounding';

export interface Outcome {
  /** The cell that a run must reach: the answer itself or, for a root, the result with the target. */
  readonly cell: Quantity;
  /** The student's earlier values, and for a root their own, as they stand in every run. */
  readonly pins: ReadonlyMap<string, number>;
  readonly after: (change?: Omit<Change, 'pins'>) => number;
}

/** Of a root's size, for the slope of its equation. */
const NUDGE = 1e-4;

/**
 * A root is not searched for again. One step of Newton's method from the student's value says
 * where each change puts it, and is exact enough wherever the two are close.
 */
export function outcomeOf(
  scheme: MarkScheme,
  cell: Quantity,
  pins: ReadonlyMap<string, number>,
  typed: number,
): Outcome {
  const { goal } = scheme;
  if (!goal || !scheme.isRoot(cell)) {
    return { cell, pins, after: (change) => scheme.valueAfter(cell, { ...change, pins }) };
  }
  const at = (x: number) => new Map(pins).set(SOLVED, x);
  const resultAt = (x: number, change?: Change) =>
    scheme.valueAfter(goal.reached, { ...change, pins: at(x) });
  // A whole-number input refuses a fraction.
  const nudge = Number.isNaN(resultAt(typed * (1 + NUDGE))) ? 1 : typed * NUDGE || NUDGE;
  const slope = (resultAt(typed + nudge) - resultAt(typed)) / nudge;
  return {
    cell: goal.reached,
    pins: at(typed),
    after(change) {
      const gap = goal.reached.value - resultAt(typed, change);
      return gap === 0 ? typed : typed + gap / slope;
    },
  };
}

const TRIALS = 6;
/** A few trials do not find the worst case. */
const MARGIN = 1.5;

/** The values that count as an answer. Its runs are made only for a figure that is close. */
export class Band {
  private widest?: number;

  constructor(
    private readonly outcome: Outcome,
    readonly value = outcome.after(),
  ) {}

  /** The answer with every step rounded to from four to seven figures, if `near` could be one of those. */
  carried(near: number): number[] {
    const isClose = (each: number, share: number) =>
      Math.abs(each - this.value) <= share * Math.abs(this.value);
    if (!isClose(near, WORST_CARRIED + WIDEST_TOLERANCE)) return [];
    const all = [0, 1, 2, 3].map((more) =>
      this.outcome.after({ rewrite: roundedTo(CARRIED + more) }),
    );
    return all.filter((each) => isClose(each, WORST_CARRIED));
  }

  /** The furthest from the value that marking accepts a figure, however it was rounded. */
  get reach(): number {
    const { value, tolerance } = this;
    const around = (centre: number, spread: number) => {
      const edges = [centre - spread, centre, centre + spread];
      // The zeros of 7,900 are taken as three figures, and so are not a rounding of 7,923.
      const figures = [1, 2, 3, 4].filter((to) => to > 2 || Math.abs(centre) < 10 ** to);
      const rounded = edges.flatMap((edge) => figures.map((to) => Number(edge.toPrecision(to))));
      const fair = rounded.filter(
        (each) => Math.abs(each - centre) <= WIDEST_TOLERANCE * Math.abs(centre),
      );
      return [...edges, ...fair];
    };
    const accepted = [
      ...around(value, tolerance),
      ...this.carried(value).flatMap((each) => around(each, halfUnit(each, CARRIED))),
    ];
    return Math.max(...accepted.map((each) => Math.abs(each - value)));
  }

  get tolerance(): number {
    const { outcome, value } = this;
    if (this.widest === undefined) {
      const gaps = Array.from({ length: TRIALS }, (_, trial) =>
        Math.abs(outcome.after({ rewrite: jittered(trial) }) - value),
      );
      const spread = MARGIN * Math.max(0, ...gaps.filter(Number.isFinite));
      this.widest = Math.min(
        Math.max(spread, halfUnit(value, CARRIED + 2)),
        WIDEST_TOLERANCE * Math.abs(value),
      );
    }
    return this.widest;
  }
}
