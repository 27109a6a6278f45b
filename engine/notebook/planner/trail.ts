/** What a piece of planning rests on: the decisions that it made about letters, and the formulas that it used. */
import type { Relation } from '../../expression/expression';
import { InputError } from '../../text/input-error';
import { evaluate, formula, holds, toExpression } from '../../working';
import type { Expression, Operand, Variable } from '../../working';
import { isKnown, lettersIn, valueOf } from '../model/variable';
import type { Entry } from './plan';

/** A plan holds for those values of its letters at which each guard comes out as it did on trial. */
export interface Guard {
  readonly left: Expression;
  readonly relation: Relation;
  readonly right: Expression;
  readonly outcome: boolean;
  /** The plan holds only at the trial value, since a routine needed the number. */
  readonly isPin?: boolean;
  /** It chooses between two ways of computing one function. */
  readonly isRare?: boolean;
}

/** A rule cannot go on. Another may do. */
export class Declined extends Error {
  constructor(
    /** For the student, if no rule can. */
    readonly reason?: string,
  ) {
    super(reason);
  }
}

/** The answer does not exist, so no other rule is tried. */
export class Hopeless extends Declined {}

export function decline(reason?: string): never {
  throw new Declined(reason);
}

interface Frame {
  readonly guards: Guard[];
  readonly uses: Entry[];
}

export type Watched<Value> = Frame &
  ({ readonly value: Value } | { readonly failure: Declined | InputError });

export const areNear = (a: number, b: number, tolerance = 1e-11): boolean =>
  a === b ||
  (Number.isFinite(a - b) && Math.abs(a - b) <= tolerance * Math.max(Math.abs(a), Math.abs(b)));

/** Whether two formulas are equal on trial, and at another point too, and so presumably everywhere. */
export function areIdentical(a: Operand, b: Operand): boolean {
  if (!areNear(valueOf(a), valueOf(b))) return false;
  const letters = lettersIn(formula`${a} - ${b}`);
  const moved = new Map<Variable, number>(
    letters.map((letter, at) => [letter, letter.value * (1 + 1e-3 / (at + 1.3)) + 1e-7]),
  );
  return letters.length === 0 || areNear(evaluate(a, {}, moved), evaluate(b, {}, moved));
}

export class Trail {
  private frame: Frame = { guards: [], uses: [] };

  decide(a: Operand, relation: Relation, b: Operand, isRare = false): boolean {
    const [left, right] = [toExpression(a), toExpression(b)];
    if (!isKnown(left) || !isKnown(right)) decline();
    const sides = [valueOf(left), valueOf(right)] as const;
    const outcome = holds(sides[0], relation, sides[1]);
    if (lettersIn(left).length + lettersIn(right).length === 0) return outcome;
    if (areIdentical(left, right)) return relation !== '<';
    if (sides.every(Number.isFinite))
      this.frame.guards.push({ left, relation, right, outcome, isRare });
    return outcome;
  }

  /** The same for two points that may differ only by rounding. */
  isBelow(a: Operand, b: Operand): boolean {
    return !areIdentical(a, b) && this.decide(a, '<', b);
  }

  /** The number, for a routine that cannot work in letters. */
  pinned(operand: Operand): number {
    this.pin(operand);
    return valueOf(operand);
  }

  pin(operand: Operand): void {
    for (const letter of lettersIn(toExpression(operand))) {
      const right = toExpression(letter.value);
      this.frame.guards.push({ left: letter, relation: '=', right, outcome: true, isPin: true });
    }
  }

  floorOf(node: Expression): number {
    const nearest = Math.round(valueOf(node));
    if (!Number.isFinite(nearest)) return nearest;
    const floor = this.decide(nearest, '≤', node) ? nearest : nearest - 1;
    this.decide(floor, '≤', node);
    this.decide(node, '<', floor + 1);
    return floor;
  }

  /** Runs something apart. Nothing that it rests on is passed up until it is replayed. */
  watch<Value>(action: () => Value): Watched<Value> {
    const outer = this.frame;
    const frame = (this.frame = { guards: [], uses: [] });
    try {
      return { ...frame, value: action() };
    } catch (error) {
      if (error instanceof Declined || error instanceof InputError)
        return { ...frame, failure: error };
      throw error;
    } finally {
      this.frame = outer;
    }
  }

  rest({
    guards = [],
    uses = [],
  }: { readonly [Part in keyof Frame]?: Readonly<Frame[Part]> }): void {
    for (const guard of guards)
      if (!this.frame.guards.includes(guard)) this.frame.guards.push(guard);
    for (const entry of uses) if (!this.frame.uses.includes(entry)) this.frame.uses.push(entry);
  }

  replay<Value>(watched: Watched<Value>): Value {
    this.rest(watched);
    if ('failure' in watched) throw watched.failure;
    return watched.value;
  }

  /** Undefined if it declines. */
  attempt<Value>(action: () => Value): Value | undefined {
    const watched = this.watch(action);
    return 'failure' in watched && watched.failure instanceof Declined
      ? undefined
      : this.replay(watched);
  }

  /** For a check or a search, whose working is not to be shown. */
  quietly<Value>(action: () => Value): Value {
    return this.replay({ ...this.watch(action), uses: [] });
  }
}
