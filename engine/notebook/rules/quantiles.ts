/** The least value at which the distribution function reaches a level. */
import { substituted } from '../../algebra/substitute';
import { rootBetween } from '../../numerics/roots';
import { pointsOver } from '../../numerics/spread';
import { algebra, isNumerical, root, toExpression, type Expression } from '../../working';
import { totalOf } from '../model/arithmetic';
import { hullOf, isLattice } from '../model/hull';
import { texOf } from '../model/labels';
import { has, Letter, lettersBehind, valueOf } from '../model/variable';
import { conditionTex, type GoalOf } from '../planner/goal';
import type { Working } from '../planner/plan';
import type { Planner, Rule } from '../planner/planner';
import { Regions } from '../planner/regions';
import { curveOf, turningPoints } from '../planner/roots';
import { sweep } from '../planner/sweep';
import { tidy, withFigures } from '../planner/tidy';
import { areIdentical, decline } from '../planner/trail';
import { partsBehind } from './head';
import { multipleOf } from './recursion';
import { rangeOf, shapeOf } from './shape';
import { isPlain, subjectOf } from './subject';

type Quantile = GoalOf<'quantile'> & { readonly at: Expression };

/** Probabilities that add to the level may fall short of it by rounding. */
const SLACK = 1e-12;

const quantileRule =
  (find: (goal: Quantile, planner: Planner) => Working | undefined): Rule =>
  (goal, planner) => {
    if (goal.kind !== 'quantile') return undefined;
    const working = find(goal as Quantile, planner);
    // Only the very ends of a distribution can be infinite.
    const isInside = valueOf(goal.at) > 0 && valueOf(goal.at) < 1;
    return working && isInside && !Number.isFinite(valueOf(working.is)) ? undefined : working;
  };

export const quantileOfRising = quantileRule((goal, planner) => {
  const subject = subjectOf(goal.of);
  if (subject === goal.of) return undefined;
  const shape = shapeOf(planner, goal.of, subject);
  const heights = shape.pieces.flatMap(({ formula, from, to }) =>
    pointsOver(valueOf(from), valueOf(to)).map(curveOf(formula, shape.x)),
  );
  const rises = heights.every(
    (height, at) => height >= (heights[at - 1] ?? -Infinity) - 1e-12 * Math.abs(height),
  );
  const hasNoJump = shape.pieces.every(({ to }, at) => {
    const [piece, next] = shape.pieces.slice(at);
    return !piece || !next || areIdentical(shape.limit(piece, to), shape.at(to));
  });
  if (!rises || !hasNoJump) return undefined;
  const why = `It never falls as $${texOf(subject)}$ rises, so it keeps its percentiles.`;
  return {
    title: 'A rising function of a percentile',
    why,
    is: shape.at(planner.find({ ...goal, of: subject })),
  };
});

/** Values in ascending order, by their place from 0. */
function valuesOf(planner: Planner, of: Expression) {
  if (isPlain(of, 'table')) {
    const sorted = of.law.outcomes.toSorted((a, b) => planner.pinned(a) - planner.pinned(b));
    return { count: sorted.length, at: (place: number) => sorted[place] ?? toExpression(NaN) };
  }
  const { low, high, span } = hullOf(of);
  if (!isLattice(of) || !Number.isFinite(low)) return undefined;
  const first = Math.round(low / span);
  return {
    count: Math.round((high - low) / span) + 1,
    at: (place: number) => toExpression(multipleOf(span, first + place)),
  };
}

export const quantileOfDiscrete = quantileRule(({ of, at: level, given }, planner) => {
  const values = valuesOf(planner, of);
  if (!values) return undefined;
  if (valueOf(level) === 1 && values.count === Infinity)
    return { title: 'It has no greatest value', is: Infinity };
  const cdf = (place: number) => planner.chance(of, '≤', values.at(place), given);
  const reaches = (place: number) =>
    place >= values.count - 1 ||
    planner.quietly(
      () => planner.decide(totalOf([level, -SLACK]), '≤', cdf(place)) && valueOf(cdf(place)) > 0,
    );
  let [short, enough] = [-1, 0];
  while (!reaches(enough))
    [short, enough] = [enough, Math.min(values.count - 1, Math.ceil(1.5 * enough) + 1)];
  while (enough - short > 1) {
    const middle = Math.floor((short + enough) / 2);
    if (reaches(middle)) enough = middle;
    else short = middle;
  }
  return {
    title: 'The first value to reach the level',
    why: 'The distribution function is short of the level before this value, and reaches it here.',
    from: [level, ...(short >= 0 ? [cdf(short)] : []), cdf(enough)],
    is: values.at(enough),
  };
});

export const quantileByInverting = quantileRule(({ of, at: level, given }, planner) => {
  const span = rangeOf(planner, of, totalOf([of, level]));
  const { x, pieces } = sweep(planner, span, (at) => planner.chance(of, '≤', at, given));
  if (pieces.some(({ formula }) => isNumerical(formula))) return undefined;
  const heightAt = (formula: Expression, end: Expression, inwards: number) => {
    const exact = substituted(formula, x, end);
    const near = valueOf(end) + inwards * 1e-13 * (Math.abs(valueOf(end)) || 1);
    return Number.isFinite(valueOf(exact)) ? exact : substituted(formula, x, near);
  };
  const reaches = (height: Expression) =>
    planner.decide(totalOf([level, -SLACK]), '≤', height) && valueOf(height) > 0;
  const piece = pieces.find(
    ({ formula, to }) => valueOf(to) === Infinity || reaches(heightAt(formula, to, -1)),
  );
  const jump = {
    title: 'The distribution function jumps past the level',
    why: 'The percentile is the place of the jump.',
  };
  if (!piece)
    return { ...jump, from: [level, planner.chance(of, '<', span.to, given)], is: span.to };
  const { from, to } = piece;
  const formula = tidy(withFigures(piece.formula));
  if (Number.isFinite(valueOf(from)) && reaches(heightAt(formula, from, 1)))
    return { ...jump, from: [level, planner.chance(of, '≤', from, given)], is: from };

  planner.rest({ uses: piece.uses });
  const title = 'Solve for the percentile';
  const lines = [algebra`${formula} = ${level}`];
  if (valueOf(to) === Infinity && valueOf(level) === 1) return { title, lines, is: Infinity };
  if (Number.isFinite(valueOf(to)) && areIdentical(heightAt(formula, to, -1), level))
    return { title, lines, is: to };
  const letter = new Letter(x.symbol, NaN, { low: valueOf(from), high: valueOf(to), span: NaN });
  const sides = { left: substituted(formula, x, letter), right: level };
  const roots = planner.attempt(() => planner.exactly(() => turningPoints(planner, sides, letter)));
  const isRoot = (each: Expression) =>
    Math.abs(valueOf(substituted(formula, x, each)) - valueOf(level)) < 1e-9;
  const found = roots?.find(
    (each) => valueOf(from) <= valueOf(each) && valueOf(each) <= valueOf(to) && isRoot(each),
  );
  if (found) return { title, lines, is: tidy(found) };
  if (!has(formula, x)) decline();
  return {
    title,
    is: root([x.symbol, from, to], 'rising', (at) => substituted(formula, x, at), level),
  };
});

export const quantileBySearch = quantileRule(({ of, at, given }, planner) => {
  planner.goNumerical();
  for (const letter of lettersBehind(totalOf([of, given ?? 0]))) planner.pinned(letter);
  const level = planner.pinned(at);
  const { low, high } = hullOf(of);
  const regions = new Regions(planner, [{ symbol: 'x' }], ([x = of]) => [
    planner.chance(of, '≤', x, given),
  ]);
  const gap = (x: number) => {
    const value = regions.curve(x) - level;
    if (Number.isNaN(value)) throw regions.failure ?? decline();
    // Past this, a further search would only chase the noise in the distribution function.
    return Math.abs(value) < 1e-10 * Math.min(level, 1 - level) ? 0 : value;
  };
  const figure = (goal: 'mean' | 'variance') =>
    valueOf(
      planner.attempt(() => planner.quietly(() => planner.find({ kind: goal, of, given }))) ?? NaN,
    );
  const centre = [figure('mean'), low + 1, high - 1, 0].find(Number.isFinite) ?? 0;
  const step =
    [Math.sqrt(figure('variance')), Math.abs(centre), 1].find(
      (each) => each > 0 && each < Infinity,
    ) ?? 1;
  let [near, far] = [centre, centre];
  const way = gap(centre) < 0 ? 1 : -1;
  for (let stride = step; way * gap(far) < 0 && far !== (way > 0 ? high : low); stride *= 2)
    [near, far] = [far, Math.max(low, Math.min(high, far + way * stride))];
  const found = way * gap(far) <= 0 ? far : rootBetween(gap, near, far);
  if (found === undefined || !Number.isFinite(found)) decline();
  return {
    title: 'Search for the percentile',
    solved: `\\mathrm{P}(${texOf(of)} \\le x${conditionTex(of, given)}) = ${texOf(at)}`,
    from: [...partsBehind(of), at],
    is: found,
  };
});
