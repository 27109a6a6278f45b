/** Means by calculus: over a density, over a survival function, or as a series. */
import { substituted } from '../../algebra/substitute';
import { isLiteral } from '../../expression/expression';
import { toExpression, Variable, type Expression } from '../../working';
import { powerOf, productOf, totalOf } from '../model/arithmetic';
import { isEvent } from '../model/events';
import { hullOf, isContinuous, isLattice } from '../model/hull';
import { plainTex } from '../model/labels';
import { parametersOf } from '../model/rebase';
import { RandomVariable, valueOf } from '../model/variable';
import { areaOf } from '../planner/area';
import type { Working } from '../planner/plan';
import type { Planner, Rule } from '../planner/planner';
import { finiteSum, infiniteSum } from '../planner/series';
import { restOnPieces, sweep, type Pieces, type Span } from '../planner/sweep';
import { settled } from '../planner/tidy';
import { decline } from '../planner/trail';
import { frozen } from './family';
import { spelledOut } from './linearity';
import { endsOf, rangeOf } from './shape';
import { averaged, boundIn, hasLaw, isPlain, momentIn, replacedIn, subjectOf } from './subject';
import { letterFor } from './wording';

function restOn(planner: Planner, { x, pieces }: Pieces): void {
  const formulas = new Set(pieces.flatMap(({ uses }) => uses.at(-1)?.tidied ?? []).map(plainTex));
  if (formulas.size > 1) return restOnPieces(planner, x.symbol, pieces);
  for (const { uses } of pieces) planner.rest({ uses });
}

const centresOf = ({ typical }: Span): number[] => (typical === undefined ? [] : [typical]);

/** Its distribution function comes without an integral of its own. */
const hasOwnTail = (subject: Expression): boolean =>
  (isPlain(subject, 'typed') && !isContinuous(subject)) ||
  hasLaw(subject, 'largest', 'smallest') ||
  (subject.kind === 'call' && /^(min|max)$/.test(subject.name) && subjectOf(subject) === subject);

export const overSurvival: Rule = (goal, planner) => {
  const of = averaged(goal);
  const moment = momentIn(of);
  if (!of || !moment || moment.order <= 0 || isEvent(of)) return undefined;
  const { subject, order, limit } = moment;
  if (!hasOwnTail(subject) || isLattice(subject) || parametersOf(subject).length > 0)
    return undefined;
  const span = rangeOf(planner, subject, of);
  if (!(valueOf(span.from) >= 0)) return undefined;
  if (limit && planner.decide(limit, '≤', span.from)) return { is: powerOf(limit, order) };
  const to = limit && planner.decide(limit, '<', span.to) ? limit : span.to;
  const swept = sweep(planner, { ...span, to }, (x) =>
    productOf(order, powerOf(x, order - 1), planner.chance(subject, '>', x)),
  );
  restOn(planner, swept);
  const area = areaOf(planner, swept.x, swept.pieces);
  const title = 'Integrate the survival function';
  if (valueOf(span.from) === 0) return { title, ...area };
  const above = planner.step('area', 'A', { title, ...area });
  return { title: 'Add the least value', is: totalOf([powerOf(span.from, order), above]) };
};

export const overDensity: Rule = (goal, planner) => {
  const of = averaged(goal);
  const subject = of && subjectOf(of);
  if (!of || !(subject instanceof RandomVariable) || isLattice(subject)) return undefined;
  const isSmooth = isPlain(subject, 'family', 'typed') && isContinuous(subject);
  if (!isSmooth && (!hasOwnTail(subject) || boundIn(of)?.subject === subject)) return undefined;
  if (parametersOf(subject).length > 0) return undefined;
  const span = rangeOf(planner, subject, of);
  const at = (x: Expression) => settled(planner, replacedIn(of, subject, x));
  const swept = sweep(planner, span, (x) => {
    const height = at(x);
    if (isLiteral(height, 0)) return height;
    return productOf(height, planner.find({ kind: 'density', of: subject, at: x }));
  });
  restOn(planner, swept);
  const area = areaOf(planner, swept.x, swept.pieces, centresOf(span));
  const title = isEvent(of) ? 'Integrate the density' : 'Integrate against the density';
  const working: Working & { title: string } = {
    title,
    ...area,
    stages: [...spelledOut(goal), ...(area.stages ?? [])],
  };
  const masses = (isSmooth ? [] : [...endsOf(span), ...swept.points])
    .filter((point) => valueOf(planner.quietly(() => planner.chance(subject, '=', point))) !== 0)
    .map((point) => productOf(at(point), planner.chance(subject, '=', point)));
  if (masses.length === 0) return working;
  return {
    title: 'Add the point masses',
    is: totalOf([planner.step('area', 'A', { title, ...area }), ...masses]),
  };
};

/** How far out the probabilities of a count may still matter. */
function reachOf(subject: Expression): number {
  if (!isPlain(subject, 'family')) return 0;
  const distribution = frozen(subject.law);
  return Math.ceil(valueOf(distribution.mean()) + 10 * Math.sqrt(valueOf(distribution.variance())));
}

export const series: Rule = (goal, planner) => {
  const of = averaged(goal);
  const subject = of && subjectOf(of);
  if (!of || !subject || parametersOf(subject).length > 0) return undefined;
  const isRounded = subject.kind === 'call' && /floor|ceil/.test(subject.name);
  if (!isRounded && !(isPlain(subject, 'family', 'typed') && isLattice(subject))) return undefined;
  if (boundIn(of)?.sign === '=' && boundIn(of)?.subject === subject) return undefined;
  if (hullOf(subject).low === -Infinity)
    decline('it would be a sum without end in both directions');
  const span = {
    ...rangeOf(planner, subject, of),
    symbol: letterFor(subject, of, true),
    isWhole: true,
  };
  const term = (k: Expression) => {
    const amount = settled(planner, replacedIn(of, subject, k));
    return isLiteral(amount, 0) ? amount : productOf(amount, planner.chance(subject, '=', k));
  };
  const swept = sweep(planner, span, term);
  restOn(planner, swept);

  // A point between two pieces is a term of its own, unless it follows the next piece's formula.
  const k = new Variable(span.symbol);
  const sums: Working[] = [];
  let next = planner.floorOf(toExpression(span.from));
  const singlyUpTo = (last: number) => {
    for (; next <= last; next++) sums.push({ is: term(toExpression(next)) });
  };
  for (const piece of swept.pieces) {
    const general = substituted(piece.formula, swept.x, k);
    const edge = planner.floorOf(piece.from);
    const own = planner.quietly(() => valueOf(term(toExpression(edge))));
    const follows = Math.abs(valueOf(substituted(general, k, edge)) - own) <= 1e-13 * Math.abs(own);
    singlyUpTo(follows ? edge - 1 : edge);
    const last =
      valueOf(piece.to) === Infinity ? Infinity : -planner.floorOf(productOf(-1, piece.to)) - 1;
    if (!isLiteral(general, 0) && next <= last)
      sums.push(
        last === Infinity
          ? infiniteSum(planner, k, next, general, reachOf(subject))
          : { is: finiteSum(k, next, last, general) },
      );
    next = Math.max(next, last + 1);
  }
  if (valueOf(span.to) < Infinity) singlyUpTo(planner.floorOf(toExpression(span.to)));

  const title = 'Sum over its values';
  const [only, another] = sums.filter(({ is }) => !isLiteral(toExpression(is), 0));
  if (!another) return { title, is: 0, ...only };
  const parts = sums.map((each) =>
    each.solved || each.stages
      ? planner.step('series', 'T', { title: 'The rest of the series', ...each })
      : each.is,
  );
  return { title, is: totalOf(parts) };
};
