/** A different family on each of several intervals, as in Loss Models' definition of splicing. */
import { either, evaluate, formula, isClosed, plus, toExpression } from '../working';
import type { Expression, Operand } from '../working';
import { Distribution } from './distribution';
import type { Component } from './mixture';
import { toPower } from './moment-forms';
import { weighted } from './tail';

export interface Interval {
  readonly severity: Distribution;
  /** Undefined at the two open ends. */
  readonly from?: Operand;
  readonly to?: Operand;
}

export interface Piece extends Interval, Component {
  /** The weight, divided by the family's own chance of the interval. */
  readonly factor: Operand;
}

/** The family's chance of an interval, from whichever tail keeps its digits. */
export function chanceOf({ severity, from, to }: Interval): Expression {
  if (from === undefined) return severity.cdf(to ?? Infinity);
  if (to === undefined) return severity.survival(from);
  return formula`${severity.survival(from)} - ${severity.survival(to)}`;
}

/** The family's E[Xᵏ; X in the interval]. */
function momentIn({ severity, from, to }: Interval, k: Operand): Operand {
  const upTo = (x: Operand) =>
    formula`${severity.limitedMoment(k, x)} - ${toPower(x, k)} * ${severity.survival(x)}`;
  if (from !== undefined && to === undefined && typeof k === 'number') {
    return formula`${severity.excessMoment(k, from)} + ${toPower(from, k)} * ${severity.survival(from)}`;
  }
  const top = to === undefined ? severity.moment(k) : upTo(to);
  return from === undefined ? top : formula`${top} - ${upTo(from)}`;
}

export function spliced(pieces: readonly Piece[]): Distribution {
  const first = pieces[0];
  const last = pieces.at(-1);
  if (!first || !last) throw new RangeError('A splice needs pieces');
  const weights = (some: readonly Piece[]) => some.map((piece) => piece.weight);
  const scaled = (piece: Piece, of: Operand) => formula`${piece.factor} * ${of}`;
  const whole = (some: readonly Piece[], k: Operand) =>
    some.map((piece) => scaled(piece, momentIn(piece, k)));

  type Form = (piece: Piece, earlier: readonly Piece[], later: readonly Piece[]) => Operand;

  /** The form for the first piece whose end lies beyond x. */
  function select(x: Operand, form: Form, endOf = (at: number) => pieces[at]?.to, at = 0): Operand {
    const piece = pieces[at];
    const here = () => (piece ? form(piece, pieces.slice(0, at), pieces.slice(at + 1)) : NaN);
    if (at === pieces.length - 1) return here();
    return either([x, '<', endOf(at) ?? Infinity], here, () => select(x, form, endOf, at + 1));
  }

  const survival = (x: Operand) =>
    select(x, (piece, _, later) =>
      plus(scaled(piece, chanceOf({ ...piece, from: x })), ...weights(later)),
    );

  function quantileIn(
    p: Operand,
    { severity, from, factor }: Piece,
    earlier: readonly Piece[],
  ): Operand {
    if (from === undefined) return severity.quantile(formula`${p} / ${factor}`);
    return severity.quantile(
      formula`${severity.cdf(from)} + (${p} - ${plus(...weights(earlier))}) / ${factor}`,
    );
  }

  // A piece far out in its family's tail has no digits left in F, so its quantile is searched for.
  const invertible = pieces.every(
    ({ factor }) => !isClosed(toExpression(factor)) || evaluate(factor) < 1e3,
  );
  return new Distribution('spliced model', {
    support: [first.severity.from, last.severity.to],
    density: (x) => select(x, (piece) => scaled(piece, piece.severity.density(x))),
    cdf: (x) =>
      select(x, (piece, earlier) =>
        plus(...weights(earlier), scaled(piece, chanceOf({ ...piece, to: x }))),
      ),
    survival,
    quantile: invertible
      ? (p) =>
          select(
            p,
            (piece, earlier) => quantileIn(p, piece, earlier),
            (at) => plus(...weights(pieces.slice(0, at + 1))),
          )
      : undefined,
    tailIndex: last.severity.tailIndex,
    moment: (k) => (typeof k === 'number' ? plus(...whole(pieces, k)) : undefined),
    limitedMoment: (k, u) =>
      plus(
        select(u, (piece, earlier) =>
          plus(...whole(earlier, k), scaled(piece, momentIn({ ...piece, to: u }, k))),
        ),
        formula`${toPower(u, k)} * ${survival(u)}`,
      ),
    excessMoment: (k, d) =>
      select(d, (piece, _, later) => {
        if (later.length === 0) return scaled(piece, piece.severity.excessMoment(k, d));
        const above = plus(scaled(piece, momentIn({ ...piece, from: d }, k)), ...whole(later, k));
        return formula`${above} - ${toPower(d, k)} * ${survival(d)}`;
      }),
    tail: () => weighted(last.severity.formulas.tail(), last.factor),
  });
}
