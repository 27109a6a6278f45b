/** Long runs of probabilities at 0, h, 2h…, for totals and sums of things that are never negative. */
import { CountDistribution } from '../../distributions';
import { convolutionPower, convolve, mixedConvolutions } from '../../numerics/convolution';
import { compoundByFourier, generatingOf, polar, type Generating } from '../../numerics/fourier';
import { panjer } from '../../numerics/panjer';
import { tabulated, type Expression } from '../../working';
import { hullOf } from '../model/hull';
import { isKnown, isRandom, lettersBehind, valueOf } from '../model/variable';
import type { Planner } from '../planner/planner';
import { Regions } from '../planner/regions';
import { decline } from '../planner/trail';
import { frozen } from './family';
import { countLawOf, halvesOf, multipleOf } from './recursion';
import { isPlain, limitedTo } from './subject';
import { isPlainTotal } from './totals';

export interface Grid {
  readonly span: number;
  readonly length: number;
  /** Every value is a point of it. Otherwise each is shared between two points, so as to keep the mean. */
  readonly isExact: boolean;
}

const MOST_COUNTED = 2000;
/** Of products in a convolution or a recursion, which is about a second's work. */
const MOST_PRODUCTS = 6e8;

function exactMasses(planner: Planner, node: Expression, { span, length }: Grid): Float64Array {
  const masses = new Float64Array(length);
  const hull = hullOf(node);
  const stride = Math.max(1, Math.round(hull.span / span));
  if (isPlain(node, 'family')) {
    const points = Float64Array.from({ length: Math.ceil(length / stride) }, (_, k) => k);
    const { counts } = frozen(node.law) as CountDistribution;
    tabulated(counts.mass, points).forEach((mass, k) => (masses[k * stride] = mass));
    masses[0] = valueOf(counts.mass(0));
    return masses;
  }
  const values = isPlain(node, 'table')
    ? node.law.outcomes.map((each) => Math.round(valueOf(each) / span))
    : undefined;
  const last = Math.min(length - 1, Math.round(hull.high / span));
  for (const at of values ??
    Array.from({ length: Math.floor(last / stride) + 1 }, (_, k) => k * stride))
    if (at < length) masses[at] = valueOf(planner.chance(node, '=', multipleOf(span, at)));
  return masses;
}

function sharedMasses(planner: Planner, node: Expression, { span, length }: Grid): Float64Array {
  const limited = new Regions(
    planner,
    [{ symbol: 'u', hull: { low: 0, high: Infinity, span: NaN } }],
    ([u = node]) => [planner.mean(limitedTo(node, u))],
  );
  const means = Float64Array.from({ length: length + 1 }, (_, at) => {
    if (at % 256 === 0) planner.spend();
    return at === 0 ? 0 : limited.curve(at * span);
  });
  if (means.some(Number.isNaN)) throw limited.failure ?? decline();
  return Float64Array.from({ length }, (_, at) => {
    const before = at === 0 ? span : (means[at] ?? 0) - (means[at - 1] ?? 0);
    return (before - (means[at + 1] ?? 0) + (means[at] ?? 0)) / span;
  });
}

function countMasses(planner: Planner, count: Expression): Float64Array {
  const masses: number[] = [];
  for (let left = 1; left > 1e-13; left -= masses.at(-1) ?? 0) {
    if (masses.length > MOST_COUNTED) decline('its count has too many values to add over');
    masses.push(valueOf(planner.chance(count, '=', masses.length)));
  }
  return Float64Array.from(masses);
}

function requireAffordable(products: number): void {
  if (products > MOST_PRODUCTS)
    decline('its values are too many to tabulate. Round the amounts, or use an approximation');
}

function byFourier(generating: Generating, claims: Float64Array): Float64Array {
  return compoundByFourier(generating, claims, claims.length) ?? decline();
}

function totalMasses(
  planner: Planner,
  count: Expression,
  claims: Float64Array,
  grid: Grid,
): Float64Array {
  const { length, isExact } = grid;
  const law = countLawOf(planner, count);
  const distribution = law && frozen(law);
  if (isKnown(count) || (law?.parameters.m && !law.p0)) {
    const copies = valueOf(law?.parameters.m ?? count);
    const chance = valueOf(law?.parameters.q ?? 1);
    const each = claims.map((mass, at) => chance * mass + (at === 0 ? 1 - chance : 0));
    if (isExact && length < 4000) return convolutionPower(each, copies, length);
    return byFourier(
      ([x, y]) => polar(copies * Math.log(Math.hypot(x, y)), copies * Math.atan2(y, x)),
      each,
    );
  }
  if (
    !(distribution instanceof CountDistribution) ||
    !distribution.recursion ||
    law?.parameters.m
  ) {
    const weights = countMasses(planner, count);
    requireAffordable(weights.length * length * claims.findLastIndex((mass) => mass > 0));
    return mixedConvolutions(weights, claims, length);
  }
  const [a, b] = [valueOf(distribution.recursion.a), valueOf(distribution.recursion.b)];
  const isPlainCount = !law?.p0 && law?.family.id !== 'logarithmic';
  const products = length * claims.findLastIndex((mass) => mass > 0);
  if (isPlainCount && (!isExact || products > MOST_PRODUCTS / 10))
    return byFourier((z) => generatingOf(a, b, z, 0), claims);
  requireAffordable(products);
  const nothing = claims[0] ?? 0;
  const plainStart =
    a === 0 ? b * (nothing - 1) : (-(a + b) / a) * Math.log((1 - a * nothing) / (1 - a));
  const logStart = isPlainCount
    ? plainStart
    : Math.log(Math.max(0, valueOf(distribution.generating(nothing))));
  const first = isPlainCount
    ? 0
    : valueOf(distribution.mass(1)) - (a + b) * valueOf(distribution.mass(0));
  return panjer({ a, b, first, logStart }, claims, length);
}

/** Whether it is a total or a sum that a grid can be filled for. */
export function isAggregate(node: Expression): boolean {
  const halves = halvesOf(node);
  return halves
    ? halves.every((half) => hullOf(half).low >= 0)
    : isPlainTotal(node) && hullOf(node).low >= 0;
}

function filled(planner: Planner, node: Expression, grid: Grid): Float64Array {
  planner.spend();
  if (!isRandom(node) || !isAggregate(node))
    return (grid.isExact ? exactMasses : sharedMasses)(planner, node, grid);
  if (isPlainTotal(node))
    return totalMasses(planner, node.law.count, filled(planner, node.law.term, grid), grid);
  const [first, rest] = (halvesOf(node) ?? []).map((half) => filled(planner, half, grid));
  if (!first || !rest) decline();
  requireAffordable(
    first.findLastIndex((mass) => mass > 0) * rest.findLastIndex((mass) => mass > 0),
  );
  return convolve(first, rest, grid.length);
}

export function massesOf(planner: Planner, node: Expression, grid: Grid): Float64Array {
  for (const letter of lettersBehind(node)) planner.pinned(letter);
  return planner.quietly(() => filled(planner, node, grid));
}
