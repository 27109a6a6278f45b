/** The most likely value. */
import { derivative } from '../../algebra/derivative';
import { substituted } from '../../algebra/substitute';
import { isLiteral } from '../../expression/expression';
import { summit } from '../../numerics/spread';
import { algebra, formatNumber, logOf, toExpression, type Expression } from '../../working';
import { ZERO } from '../model/arithmetic';
import { hullOf, isLattice } from '../model/hull';
import { has, Letter, valueOf } from '../model/variable';
import type { Planner, Rule } from '../planner/planner';
import { curveOf, turningPoints } from '../planner/roots';
import { sweep, type Piece } from '../planner/sweep';
import { tidy } from '../planner/tidy';
import { areNear, decline } from '../planner/trail';
import { multipleOf } from './recursion';
import { endsOf, rangeOf } from './shape';
import { isPlain } from './subject';
import type { Variable } from '../../working';

const MOST_TRIED = 3000;

interface Candidate {
  readonly at: Expression;
  readonly height: number;
}

function highest<Each extends Candidate>(candidates: readonly Each[]): Each {
  const [best, ...others] = candidates
    .filter(({ height }) => height >= 0)
    .toSorted((a, b) => b.height - a.height);
  if (!best) decline();
  const rival = others.find(
    ({ at, height }) =>
      areNear(height, best.height, 1e-10) && !areNear(valueOf(at), valueOf(best.at), 1e-6),
  );
  if (!rival) return best;
  const [first, second] = [best, rival]
    .map(({ at }) => valueOf(at))
    .sort((a, b) => a - b)
    .map((each) => formatNumber(each));
  decline(`it has no single mode: ${first} and ${second} are equally likely`);
}

export const modeOfDiscrete: Rule = ({ kind, of, given }, planner) => {
  if (kind !== 'mode' || (!isLattice(of) && !isPlain(of, 'table'))) return undefined;
  const chance = (at: Expression) => planner.chance(of, '=', at, given);
  const weighed = (at: Expression) => ({
    at,
    height: planner.quietly(() => planner.pinned(chance(at))),
  });
  const candidates = isPlain(of, 'table') ? of.law.outcomes.map(weighed) : [];
  const { low, high, span } = hullOf(of);
  // No later value can be the mode once all that is left is less than the best so far.
  let [left, best] = [candidates.length > 0 ? 0 : 1, 0];
  for (
    let place = Math.round(low / span);
    left > 0 && left >= best * (1 - 1e-9) && place * span <= high;
    place++
  ) {
    if (!Number.isFinite(place) || candidates.length > MOST_TRIED)
      decline('it has too many values to compare');
    const next = weighed(toExpression(multipleOf(span, place)));
    candidates.push(next);
    [left, best] = [left - next.height, Math.max(best, next.height)];
  }
  const mode = highest(candidates);
  const place = candidates.indexOf(mode);
  const compared = candidates.slice(Math.max(0, place - 1), place + 2);
  return {
    title: 'The value with the greatest probability',
    from: compared.map(({ at }) => chance(at)),
    is: mode.at,
  };
};

function candidatesIn(planner: Planner, x: Variable, { formula, from, to }: Piece) {
  const [low, high] = [valueOf(from), valueOf(to)];
  const density = curveOf(formula, x);
  const letter = new Letter(x.symbol, NaN, { low, high, span: NaN });
  const slope = derivative(logOf(formula), x);
  if (!slope) decline();
  const neat = tidy(slope);
  const roots = has(neat, x)
    ? turningPoints(planner, { left: substituted(neat, x, letter), right: ZERO }, letter)
    : [];
  const inside = roots
    .filter((at) => planner.isBelow(from, at) && planner.isBelow(at, to))
    .map((at) => ({
      at: tidy(at),
      height: density(valueOf(at)),
      lines: [algebra`\frac{d}{d${x.symbol}} \ln f(${x.symbol}) = ${neat} = 0`],
    }));
  const ends = [[from, 1] as const, [to, -1] as const]
    .filter(([end]) => Number.isFinite(valueOf(end)))
    .map(([at, inwards]) => {
      const exact = density(valueOf(at));
      const height = Number.isNaN(exact)
        ? density(valueOf(at) + inwards * (1e-13 * Math.abs(valueOf(at)) || 1e-100))
        : exact;
      return { at, height, lines: [] };
    });
  const all = [...inside, ...ends];
  if (
    density(summit(density, low, high)) >
    (1 + 1e-7) * Math.max(...all.map(({ height }) => height))
  )
    decline();
  return all;
}

export const modeOfDensity: Rule = ({ kind, of, given }, planner) => {
  if (kind !== 'mode' || isLattice(of)) return undefined;
  const span = rangeOf(planner, of, of);
  const { x, pieces, points } = sweep(planner, span, (at) =>
    planner.find({ kind: 'density', of, at, given }),
  );
  const hasMass = (at: Expression) =>
    valueOf(planner.quietly(() => planner.chance(of, '=', at, given))) > 0;
  if ([...endsOf(span), ...points].some(hasMass))
    decline('it has both a density and a point mass, which cannot be compared');
  const positive = pieces.filter(({ formula }) => !isLiteral(formula, 0));
  for (const { uses } of positive) planner.rest({ uses });
  const { at, lines } = highest(positive.flatMap((piece) => candidatesIn(planner, x, piece)));
  const why =
    lines.length > 0
      ? 'The density is greatest where its slope is 0.'
      : 'The density is greatest at this end of its range.';
  return { title: 'The peak of the density', why, lines, is: at };
};
