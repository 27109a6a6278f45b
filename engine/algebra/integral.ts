/** Definite integrals in closed form, piece by piece, each checked against quadrature where it has a value. */
import { evaluate } from '../expression/evaluate';
import { childrenOf, isClosed, mentions, plus, withChildren } from '../expression/expression';
import type { Expression, Integral, Variable } from '../expression/expression';
import { formula } from '../expression/formula';
import { antiderivativesOf, type Antiderivative } from './antiderivative';
import { branchAt, sidesOf } from './branches';
import { tidied, tidiedIfPositive } from './rearrange';
import { isolated } from './solve';
import { substituted } from './substitute';

export interface Piece {
  readonly from: Expression;
  readonly to: Expression;
  readonly integrand: Expression;
  readonly antiderivative: Expression;
}

export interface Integrated {
  readonly value: Expression;
  readonly pieces: readonly Piece[];
}

const AGREEMENT = 1e-7;

/** Undefined if it has no closed form here, or diverges. */
export function integrated(whole: Integral): Integrated | undefined {
  const x = whole.index;
  const parts = piecesOf(whole).map(({ from, to, term }) => {
    const found = antiderivativesOf(term, x);
    const [lower, upper] = [from, to].map((end) => found && valueAtEnd(found, x, end));
    if (!found || !lower || !upper) return undefined;
    const antiderivative = tidiedIfPositive(plus(...found.map(({ form }) => form)));
    return {
      piece: { from, to, integrand: term, antiderivative },
      value: formula`${upper} - ${lower}`,
    };
  });
  if (!parts.every((part) => part !== undefined)) return undefined;
  const value = tidiedIfPositive(plus(...parts.map((part) => part.value)));
  const pieces = parts.map(({ piece }) => piece);
  return agrees(value, whole, pieces) ? { value, pieces } : undefined;
}

function valueAtEnd(
  found: readonly Antiderivative[],
  x: Variable,
  end: Expression,
): Expression | undefined {
  const at = isClosed(end) ? evaluate(end) : NaN;
  const values = found.map(({ form, atZero, atInfinity, atMinusInfinity }) => {
    if (Math.abs(at) === Infinity) return at > 0 ? atInfinity : atMinusInfinity;
    return (at === 0 ? atZero : undefined) ?? substituted(form, x, end);
  });
  return values.includes(undefined) ? undefined : plus(...values);
}

/** The integrand as it was given is checked, so that a piece cut in the wrong place is caught. */
function agrees(value: Expression, whole: Integral, pieces: readonly Piece[]): boolean {
  if (!isClosed(whole)) return true;
  const quadrature = (term: Expression) =>
    pieces.reduce((total, { from, to }) => total + evaluate({ ...whole, from, to, term }), 0);
  const numerical = quadrature(whole.term);
  const size = quadrature(formula`abs(${whole.term})`) || Math.abs(numerical);
  return Math.abs(evaluate(value) - numerical) <= AGREEMENT * size;
}

/** A choice, a minimum or a maximum that turns on x alone, and has no other inside what it compares. */
function innermostBranch(node: Expression, x: Variable): Expression | undefined {
  const sides = sidesOf(node);
  const inner = (children: readonly Expression[]) =>
    children.map((child) => innermostBranch(child, x)).find(Boolean);
  const turnsOnX =
    sides.some((side) => mentions(side, x)) &&
    sides.every((side) => isClosed(side, new Map([[x, 0]])));
  return inner(sides) ?? (turnsOnX ? node : inner(childrenOf(node)));
}

function piecesOf(whole: Integral): Integral[] {
  const { index: x, term, from, to } = whole;
  const branch = isClosed(from) && isClosed(to) ? innermostBranch(term, x) : undefined;
  const [left, right] = branch ? sidesOf(branch) : [];
  if (!branch || !left || !right) return [whole];
  const root = isolated({ left, right }, { letter: x })?.at(-1)?.right;
  const isInside = root && evaluate(from) < evaluate(root) && evaluate(root) < evaluate(to);
  const ends = isInside ? [from, tidied(root), to] : [from, to];
  return ends.slice(1).flatMap((end, at) => {
    const start = ends[at] ?? from;
    const chosen = branchAt(branch, x, pointBetween(evaluate(start), evaluate(end)));
    const settled = (node: Expression): Expression =>
      node === branch ? chosen : withChildren(node, settled);
    const piece = { ...whole, from: start, to: end, term: settled(term) };
    return chosen === branch ? [piece] : piecesOf(piece);
  });
}

function pointBetween(low: number, high: number): number {
  if (Number.isFinite(low))
    return Number.isFinite(high) ? (low + high) / 2 : low + 1 + Math.abs(low);
  return Number.isFinite(high) ? high - 1 - Math.abs(high) : 0;
}
