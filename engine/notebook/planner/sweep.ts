/** Runs a letter over a range, and finds the pieces on which a plan keeps one formula. */
import { substituted } from '../../algebra/substitute';
import { isLiteral } from '../../expression/expression';
import { algebra, toExpression, Variable, type Expression, type Operand } from '../../working';
import { hullOf } from '../model/hull';
import { plainTex } from '../model/labels';
import { isSame } from '../model/keys';
import { has, Letter, valueOf } from '../model/variable';
import type { Entry } from './plan';
import type { Planner } from './planner';
import { turningPoints } from './roots';
import { settled, tidy } from './tidy';
import { areNear, decline } from './trail';

export interface Span {
  readonly symbol: string;
  readonly from: Operand;
  readonly to: Operand;
  /** It takes only whole numbers. */
  readonly isWhole?: boolean;
  /** It stands for a random variable that is being held still. */
  readonly isHeld?: boolean;
  /** A size of value at which formulas are well behaved. */
  readonly typical?: number;
}

/** It holds strictly between its ends. */
export interface Piece {
  readonly from: Expression;
  readonly to: Expression;
  readonly formula: Expression;
  readonly uses: readonly Entry[];
}

export interface Pieces {
  /** The letter that the formulas are in. */
  readonly x: Variable;
  readonly pieces: readonly Piece[];
  /** Every point inside the range at which something changes, even where both sides agree. */
  readonly points: readonly Expression[];
}

const MOST_PIECES = 150;
/** Nothing special happens at this share of a range. */
const ODD_SHARE = 0.4142135;

function trialBetween(
  low: number,
  high: number,
  { isWhole, typical = 1 }: Span,
): number | undefined {
  const size = Math.abs(typical) || 1;
  let trial = low + ODD_SHARE * (high - low);
  if (typical > low && typical < high && high - low === Infinity)
    trial = typical + 0.01 * ODD_SHARE * Math.min(size, high - typical);
  else if (high === Infinity) trial = low + ODD_SHARE * Math.max(size, Math.abs(low));
  else if (low === -Infinity) trial = high - ODD_SHARE * Math.max(size, Math.abs(high));
  if (!isWhole) return trial;
  return [Math.round(trial), Math.floor(low) + 1, Math.floor(low) + 2].find(
    (each) => each > low && each < high && !areNear(each, low) && !areNear(each, high),
  );
}

export function sweep(planner: Planner, span: Span, build: (x: Letter) => Expression): Pieces {
  const x = new Variable(span.symbol);
  const pieces: Piece[] = [];
  const points: Expression[] = [];
  let trials = 0;

  function add(piece: Piece): void {
    const last = pieces.at(-1);
    if (last && isSame(last.formula, piece.formula))
      pieces[pieces.length - 1] = { ...last, to: piece.to };
    else pieces.push(piece);
  }

  function cover(from: Expression, to: Expression): void {
    const [low, high] = [valueOf(from), valueOf(to)];
    const trial = trialBetween(low, high, span);
    if (trial === undefined) {
      // No whole number lies here, and none must come to.
      for (const end of [from, to]) planner.floorOf(end);
      return;
    }
    if (++trials > MOST_PIECES) decline('its formula changes at too many points');
    planner.spend();
    const letter = new Letter(
      span.symbol,
      trial,
      hullOver(span, from, to),
      span.isHeld ? 'held' : undefined,
    );
    const tried = planner.watch(() => settled(planner, build(letter)));
    if ('failure' in tried) throw tried.failure;

    let [below, above] = [from, to];
    let hit: Expression | undefined;
    planner.rest({
      guards: tried.guards.filter(({ left, right }) => !has(left, letter) && !has(right, letter)),
    });
    for (const guard of tried.guards) {
      if (!has(guard.left, letter) && !has(guard.right, letter)) continue;
      if (guard.isPin) decline();
      for (const root of turningPoints(planner, guard, letter)) {
        if (!planner.isBelow(below, root) || !planner.isBelow(root, above)) continue;
        if (areNear(valueOf(root), trial)) hit = root;
        else if (valueOf(root) < trial) below = root;
        else above = root;
      }
    }
    if (hit) [below, above] = [hit, hit];
    if (below !== from) {
      cover(from, below);
      points.push(below);
    }
    if (!hit)
      add({
        from: below,
        to: above,
        formula: substituted(tried.value, letter, x),
        uses: tried.uses,
      });
    if (above === to) return;
    if (!hit) points.push(above);
    cover(above, to);
  }

  const [from, to] = [toExpression(span.from), toExpression(span.to)];
  if (planner.isBelow(from, to)) cover(from, to);
  return { x, pieces, points };
}

function hullOver({ isWhole }: Span, from: Expression, to: Expression) {
  return { low: hullOf(from).low, high: hullOf(to).high, span: isWhole ? 1 : NaN };
}

/** The pieces as TeX conditions on their letter. */
export function rangeTex(symbol: string, { from, to }: Pick<Piece, 'from' | 'to'>): string {
  const [lower, upper] = [from, to].map((end) =>
    Number.isFinite(valueOf(end)) ? plainTex(tidy(end)) : '',
  );
  if (lower && upper) return `${lower} < ${symbol} < ${upper}`;
  return lower ? `${symbol} > ${lower}` : `${symbol} < ${upper || '\\infty'}`;
}

/** Shows how each piece was found, and where it holds. */
export function restOnPieces(planner: Planner, symbol: string, pieces: Pieces['pieces']): void {
  for (const piece of pieces.filter(({ formula }) => !isLiteral(formula, 0))) {
    const last = piece.uses.at(-1);
    const where = algebra`\text{for } ${rangeTex(symbol, piece)}\text{:}`;
    const ranged =
      last && pieces.length > 1 ? [{ ...last, lines: [where, ...(last.lines ?? [])] }] : [];
    planner.rest({ uses: [...piece.uses.slice(0, piece.uses.length - ranged.length), ...ranged] });
  }
}
