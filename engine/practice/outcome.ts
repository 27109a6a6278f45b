/** One number that is asked for, as a function of what is done differently on the way to it. */
import { SOLVED } from '../backwards/results';
import type { Quantity } from '../working';
import type { Change, Paper } from './paper';
import { CARRIED, halfUnit, jittered, roundedTo, WIDEST_TOLERANCE } from './rounding';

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
  paper: Paper,
  cell: Quantity,
  pins: ReadonlyMap<string, number>,
  typed: number,
): Outcome {
  const { goal } = paper;
  if (!goal || !paper.isRoot(cell)) {
    return { cell, pins, after: (change) => paper.valueAfter(cell, { ...change, pins }) };
  }
  const at = (x: number) => new Map(pins).set(SOLVED, x);
  const resultAt = (x: number, change?: Change) =>
    paper.valueAfter(goal.reached, { ...change, pins: at(x) });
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
/** Work that carries four figures throughout is right, unless a subtraction has left this much error. */
const WORST_CARRIED = 0.02;

export interface Band {
  readonly value: number;
  /** The answer with every step rounded to four, five and six figures. */
  readonly carried: readonly number[];
  readonly tolerance: number;
}

export function bandOf({ after }: Outcome, value = after()): Band {
  const size = Math.abs(value);
  const gaps = Array.from({ length: TRIALS }, (_, trial) =>
    Math.abs(after({ rewrite: jittered(trial) }) - value),
  );
  const spread = MARGIN * Math.max(0, ...gaps.filter(Number.isFinite));
  const carried = [0, 1, 2].map((more) => after({ rewrite: roundedTo(CARRIED + more) }));
  return {
    value,
    carried: carried.filter((each) => Math.abs(each - value) <= WORST_CARRIED * size),
    tolerance: Math.min(Math.max(spread, halfUnit(value, CARRIED + 2)), WIDEST_TOLERANCE * size),
  };
}
