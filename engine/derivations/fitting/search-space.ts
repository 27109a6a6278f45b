/** Coordinates in which to search for a family's parameters: unbounded, and free of the unit of money. */
import { letters, type Family, type ParameterValues, type Parametric } from '../../distributions';
import type { Spread } from '../../distributions/fitting';
import { maximise } from '../../numerics/maximise';
import { asFunctionOf, evaluate, type Operand } from '../../working';

export type Point = Readonly<Record<string, number>>;

export const valuesOf = (parameters: ParameterValues): Point =>
  Object.fromEntries(Object.entries(parameters).map(([name, each]) => [name, evaluate(each)]));

/** Compiles a formula in a family's parameters, of which some are fixed. */
export function functionOf(
  family: Parametric,
  fixed: ParameterValues,
  build: (parameters: ParameterValues) => Operand,
) {
  const unknowns = Object.entries(letters(family)).filter(([name]) => !(name in fixed));
  const run = asFunctionOf(
    unknowns.map(([, letter]) => letter),
    build({ ...Object.fromEntries(unknowns), ...fixed }),
  );
  return (point: Point): number => run(unknowns.map(([name]) => point[name] ?? NaN));
}

/** The parameters, with letters for those that are not fixed; and those letters' values at a point. */
export function lettersAt(family: Parametric, fixed: ParameterValues, point: Point) {
  const unknowns = Object.entries(letters(family)).filter(([name]) => !(name in fixed));
  return {
    general: { ...Object.fromEntries(unknowns), ...fixed },
    at: new Map(unknowns.map(([name, letter]) => [letter, point[name] ?? NaN])),
  };
}

interface Coordinate {
  readonly toSearch: (value: number) => number;
  readonly fromSearch: (t: number) => number;
  /** The derivative of the parameter in its coordinate. */
  readonly stretch: (value: number) => number;
}

function coordinateOf(family: Family, name: string, spread: Spread): Coordinate {
  const range = family.parameters[name]?.range;
  if (range === 'signed' || range === 'location' || range === 'non-negative') {
    const unit = range === 'signed' ? 1 : spread.deviation;
    return { toSearch: (value) => value / unit, fromSearch: (t) => t * unit, stretch: () => unit };
  }
  const floor = family.fitting.ceiling === name ? spread.most : 0;
  return {
    toSearch: (value) => Math.log(value - floor),
    fromSearch: (t) => floor + Math.exp(t),
    stretch: (value) => value - floor,
  };
}

export class SearchSpace {
  private readonly coordinates: readonly (Coordinate & { readonly name: string })[];

  constructor(family: Family, names: readonly string[], spread: Spread) {
    this.coordinates = names.map((name) => ({ name, ...coordinateOf(family, name, spread) }));
  }

  toSearch(point: Point): number[] {
    return this.coordinates.map(({ name, toSearch }) => toSearch(point[name] ?? NaN));
  }

  fromSearch(position: readonly number[]): Point {
    return Object.fromEntries(
      this.coordinates.map(({ name, fromSearch }, at) => [name, fromSearch(position[at] ?? NaN)]),
    );
  }

  stretches(point: Point): number[] {
    return this.coordinates.map(({ name, stretch }) => stretch(point[name] ?? NaN));
  }

  maximum(f: (point: Point) => number, start: Point): Point | undefined {
    const found = maximise((position) => f(this.fromSearch(position)), this.toSearch(start));
    return found && this.fromSearch(found);
  }
}

export function isAllowed(family: Family, name: string, value: number): boolean {
  const range = family.parameters[name]?.range;
  if (!Number.isFinite(value)) return false;
  return range === 'non-negative' ? value >= 0 : range !== undefined || value > 0;
}

const SOLVED = 1e-9;
/** A start at which a moment does not exist is tried again with its shapes multiplied by these. */
const SHAPE_MULTIPLES = [1, 2, 4, 8, 0.4];

/** The free parameters at which some gaps, each of size about 1, are all 0. */
export function solveParameters(
  family: Family,
  fixed: ParameterValues,
  spread: Spread,
  gaps: readonly ((parameters: ParameterValues) => Operand)[],
): Point | undefined {
  const free = Object.keys(family.parameters).filter((name) => !(name in fixed));
  const runs = gaps.map((gap) => functionOf(family, fixed, gap));
  const misfit = (point: Point) => Math.hypot(...runs.map((run) => run(point)));
  const space = new SearchSpace(family, free, spread);
  const start = Object.entries(family.fitting.start(spread, valuesOf(fixed)));
  const isShape = (name: string) => ['alpha', 'gamma', 'tau'].includes(name);
  for (const multiple of SHAPE_MULTIPLES) {
    const from = Object.fromEntries(
      start.map(([name, value]) => [name, isShape(name) ? value * multiple : value]),
    );
    const found = space.maximum((point) => -(misfit(point) ** 2), from);
    const allowed = found && free.every((name) => isAllowed(family, name, found[name] ?? NaN));
    if (allowed && misfit(found) < SOLVED) return found;
  }
  return undefined;
}

/** Rough moments of weighted amounts. */
export function spreadOf(amounts: Iterable<readonly [amount: number, weight: number]>): Spread {
  const all = [...amounts].filter(([, weight]) => weight !== 0);
  const positive = all.filter(([amount]) => amount > 0);
  const [mean, deviation] = momentsOf(all);
  const [meanLog, deviationLog] = momentsOf(
    positive.map(([amount, weight]) => [Math.log(amount), weight]),
  );
  return {
    mean,
    deviation: deviation || Math.abs(mean) || 1,
    meanLog,
    deviationLog: deviationLog > 1e-6 ? deviationLog : 1,
    least: all.reduce((least, [amount]) => Math.min(least, amount), Infinity),
    most: all.reduce((most, [amount]) => Math.max(most, amount), -Infinity),
  };
}

function momentsOf(
  amounts: readonly (readonly [number, number])[],
): [mean: number, deviation: number] {
  const total = (of: (x: number) => number) =>
    amounts.reduce((sum, [x, weight]) => sum + weight * of(x), 0);
  const weight = total(() => 1);
  const mean = total((x) => x) / weight;
  return [mean, Math.sqrt(total((x) => (x - mean) ** 2) / weight)];
}
