/** The log-likelihood of any family on any kind of observation, and its maximum. */
import { curvatureOf } from '../../algebra/curvature';
import type { Distribution, Family, ParameterValues } from '../../distributions';
import type { Spread } from '../../distributions/fitting';
import type { Square } from '../../numerics/cholesky';
import { condense } from '../../numerics/condense';
import { shapeAt } from '../../numerics/derivatives';
import { peakBetween } from '../../numerics/roots';
import { formula, List, logOf, members, plus, sum } from '../../working';
import type { Expression, Operand } from '../../working';
import type { Groups, Observations } from './observations';
import { functionOf, lettersAt, SearchSpace, spreadOf, valuesOf, type Point } from './search-space';

/** The chance of falling in group j, from whichever tail keeps its digits. */
export function groupProbability(severity: Distribution, groups: Groups, j: number): Operand {
  const { boundaries, counts } = groups;
  const from = boundaries.at(j - 1);
  const to = boundaries.at(j);
  const opensAtZero = boundaries.value(j - 1) === 0;
  if (boundaries.value(j) === Infinity) return opensAtZero ? 1 : severity.survival(from);
  if (opensAtZero) return severity.cdf(to);
  const excessBelow = counts.values.reduce(
    (net, count, at) => net + (at < j - 1 ? count : -count),
    0,
  );
  return excessBelow > 0
    ? formula`${severity.survival(from)} - ${severity.survival(to)}`
    : formula`${severity.cdf(to)} - ${severity.cdf(from)}`;
}

/** Adds a term over the amounts in a list. */
type Adder = (amounts: List, term: (x: Operand) => Operand) => Expression;

const overAll: Adder = (amounts, term) => sum(amounts.axis, (j) => term(amounts.at(j)));

/** With `probabilities`, the groups' chances are taken from that step and not written out. */
export function logLikelihoodOf(
  severity: Distribution,
  data: Observations,
  probabilities?: List,
  over = overAll,
): Expression {
  const { exact, censored, groups, truncation, deductibles, n } = data;
  const logSurvival = (x: Operand) => logOf(severity.survival(x));

  function overGroups(given: Groups): Expression {
    const { axis, counts } = given;
    const filled = members(axis).filter((j) => counts.value(j) > 0);
    const term = (count: Operand, chance: Operand) => formula`${count} * ln(${chance})`;
    if (probabilities) return sum(['j', filled], (j) => term(counts.at(j), probabilities.at(j)));
    return plus(...filled.map((j) => term(counts.at(j), groupProbability(severity, given, j))));
  }

  const seen = plus(
    exact && over(exact, (x) => logOf(severity.density(x))),
    censored && over(censored, logSurvival),
    groups && overGroups(groups),
  );
  if (truncation) return formula`${seen} - ${n} * ${logSurvival(truncation)}`;
  if (!deductibles) return seen;
  return formula`${seen} - ${sum(['j', deductibles.claims], (j) => logSurvival(deductibles.values.at(j)))}`;
}

/** Shorter lists are searched as they are. */
const LONG_LIST = 2000;
/** The condensed log-likelihood must match the true one to this, for each claim. */
const FAITHFUL = 1e-11;

const condensedLists = new WeakMap<List, readonly [points: List, weights: List]>();

function condensed(
  amounts: List,
  data: Observations,
): readonly [points: List, weights: List] | undefined {
  if (amounts.axis.count < LONG_LIST) return undefined;
  if (!condensedLists.has(amounts)) {
    const { points, weights } = condense(
      amounts === data.exact ? amounts.values : amounts.values.toSorted(),
    );
    const axis = { ...amounts.axis, count: points.length };
    condensedLists.set(amounts, [
      new List(amounts.identity, axis, points),
      new List(amounts.identity, axis, weights),
    ]);
  }
  return condensedLists.get(amounts);
}

const overCondensed =
  (data: Observations): Adder =>
  (amounts, term) => {
    const [points, weights] = condensed(amounts, data) ?? [];
    if (!points || !weights) return overAll(amounts, term);
    return sum(points.axis, (j) => formula`${weights.at(j)} * ${term(points.at(j))}`);
  };

export function spreadOfClaims(data: Observations): Spread {
  const { exact, censored, groups } = data;
  const listed = [exact, censored].flatMap((amounts) => {
    const [points = amounts, weights] = (amounts && condensed(amounts, data)) ?? [];
    return Array.from(points?.values ?? [], (x, at) => [x, weights?.values[at] ?? 1] as const);
  });
  const grouped = Array.from(groups?.counts.values ?? [], (count, at) => {
    const [from = NaN, to = NaN] = groups?.boundaries.values.subarray(at) ?? [];
    return [Number.isFinite(to) ? (from + to) / 2 : 2 * from, count] as const;
  });
  return spreadOf([...listed, ...grouped]);
}

/** Where an end of the support can lie. It is known at once if the two figures agree. */
export function edgeRange(
  { exact, censored, groups, n }: Observations,
  side: 'lower' | 'upper',
): [number, number] {
  const beyond = (x: number) => x * (n.value + 1);
  if (groups) {
    const filled = (count: number) => count > 0;
    const { values } = groups.counts;
    const at = side === 'lower' ? values.findIndex(filled) : values.findLastIndex(filled);
    const [from = NaN, to = NaN] = groups.boundaries.values.subarray(at);
    return [from, Number.isFinite(to) ? to : beyond(from)];
  }
  const end = exact?.values.at(side === 'lower' ? 0 : -1) ?? NaN;
  if (side === 'lower' || !censored) return [end, end];
  const highest = censored.values.reduce((most, limit) => Math.max(most, limit), end);
  return [highest, beyond(highest)];
}

/** The log-likelihood as a function of the parameters that are not fixed. */
export class Likelihood {
  readonly free: readonly string[];
  readonly at: (point: Point) => number;
  /** The same over condensed lists, for the search. It is checked against `at` at the maximum. */
  private quick: (point: Point) => number;
  private readonly spread: Spread;

  constructor(
    private readonly family: Family,
    private readonly data: Observations,
    private readonly fixed: ParameterValues = {},
  ) {
    const compiled = (over: Adder) =>
      functionOf(family, fixed, (parameters) =>
        logLikelihoodOf(family.with(parameters), data, undefined, over),
      );
    this.free = Object.keys(family.parameters).filter((name) => !(name in fixed));
    this.spread = spreadOfClaims(data);
    this.at = compiled(overAll);
    const long = [data.exact, data.censored].some((amounts) => amounts && condensed(amounts, data));
    this.quick = long ? compiled(overCondensed(data)) : this.at;
  }

  /** The free parameters at the maximum, or undefined where there is none. */
  maximum(): Point | undefined {
    const found = this.search({});
    if (!found || this.quick === this.at) return found;
    if (Math.abs(this.quick(found) - this.at(found)) < FAITHFUL * this.data.n.value) return found;
    this.quick = this.at;
    return this.search({}, found);
  }

  /** The observed information at the maximum. */
  information(point: Point): Square {
    const { general, at } = lettersAt(this.family, this.fixed, point);
    const over = overCondensed(this.data);
    const logLikelihood = logLikelihoodOf(this.family.with(general), this.data, undefined, over);
    return curvatureOf(logLikelihood, at) ?? this.byDifferences(point);
  }

  /** For where a derivative has no closed form. At the maximum, the change of scale adds no term. */
  private byDifferences(point: Point): Square {
    const space = new SearchSpace(this.family, this.free, this.spread);
    const n = this.data.n.value;
    const { curvature } = shapeAt(
      (position) => this.quick(space.fromSearch(position)) / n,
      space.toSearch(point),
    );
    const stretches = space.stretches(point);
    return curvature.map((row, i) =>
      row.map((cell, j) => (cell * n) / ((stretches[i] ?? NaN) * (stretches[j] ?? NaN))),
    );
  }

  /** An end of the support is searched for on its own, since Newton's method needs a smooth peak. */
  private search(known: Point, from?: Point): Point | undefined {
    const { edges = {} } = this.family.fitting;
    const open = this.free.filter((name) => !(name in known));
    const [edge, side] = Object.entries(edges).find(([name]) => open.includes(name)) ?? [];
    if (edge && side) {
      const given = (value: number) => this.search({ ...known, [edge]: value });
      const [low, high] = edgeRange(this.data, side);
      return given(
        low === high ? low : peakBetween((value) => this.quick(given(value) ?? {}), low, high),
      );
    }
    if (open.length === 0) return Number.isFinite(this.quick(known)) ? known : undefined;
    const found = new SearchSpace(this.family, open, this.spread).maximum(
      (point) => this.quick({ ...known, ...point }) / this.data.n.value,
      from ?? this.family.fitting.start(this.spread, { ...valuesOf(this.fixed), ...known }),
    );
    return found && { ...known, ...found };
  }
}
