/** A function of one random quantity, piece by piece. */
import { substituted } from '../../algebra/substitute';
import { toExpression, type Expression, type Operand } from '../../working';
import { hullOf, isWhole } from '../model/hull';
import { RandomVariable, valueOf } from '../model/variable';
import { spanOf } from '../planner/function-of';
import type { Planner } from '../planner/planner';
import { sweep, type Piece, type Pieces, type Span } from '../planner/sweep';
import { settled } from '../planner/tidy';
import { decline } from '../planner/trail';
import { replacedIn } from './subject';
import { letterFor } from './wording';

export interface Shape extends Pieces {
  readonly span: Span;
  /** Its value at one point. */
  readonly at: (point: Operand) => Expression;
  /** What one piece tends to at a point. */
  readonly limit: (piece: Piece, point: Expression) => Expression;
}

export function rangeOf(planner: Planner, subject: Expression, whole: Expression): Span {
  const { low, high } = hullOf(subject);
  const span =
    subject instanceof RandomVariable ? spanOf(planner, subject) : { from: low, to: high };
  return { ...span, symbol: letterFor(subject, whole, isWhole(subject)), isWhole: false };
}

export function shapeOf(planner: Planner, whole: Expression, subject: Expression): Shape {
  const span = rangeOf(planner, subject, whole);
  const at = (point: Operand) => settled(planner, replacedIn(whole, subject, point));
  const pieces = sweep(planner, span, at);
  if (pieces.pieces.length === 0) decline();
  return {
    ...pieces,
    span,
    at,
    limit: ({ formula }, point) => substituted(formula, pieces.x, point),
  };
}

/** The ends of a range, where they are finite. */
export const endsOf = ({ from, to }: Span): Expression[] =>
  [from, to].map(toExpression).filter((end) => Number.isFinite(valueOf(end)));
