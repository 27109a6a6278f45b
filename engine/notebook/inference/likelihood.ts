/** The likelihood of some data, and its logarithm with the data gathered into sums. */
import { normalOf } from '../../algebra/from-expression';
import { expanded, gathered, separated } from '../../algebra/rearrange';
import { substituted } from '../../algebra/substitute';
import { written } from '../../algebra/written';
import { operation } from '../../expression/expression';
import { condense } from '../../numerics/condense';
import { ascending, countBelow } from '../../numerics/sorted';
import {
  formula,
  sum,
  toExpression,
  Variable,
  type Axis,
  type Expression,
  type List,
} from '../../working';
import { negated, ONE, productOf, quotientOf, totalOf } from '../model/arithmetic';
import { keyOf } from '../model/keys';
import { plainTex } from '../model/labels';
import type { Observation, Seen } from '../model/sample';
import { freeIn, has, lettersIn, valueOf, valuesOf } from '../model/variable';
import { column, figure } from '../planner/plan';
import type { Planner } from '../planner/planner';
import { withFigures } from '../planner/tidy';
import { areIdentical, areNear } from '../planner/trail';
import { LIMITS } from '../syntax/limits';
import { contributionOf, isDiscrete, logarithmOf, overPoints } from './contribution';

/** Observations of one form, which differ only in one number. */
interface Run {
  readonly seenAt: (x: Expression) => Seen;
  /** They divide the likelihood, as truncation does. */
  readonly divides: boolean;
  readonly rows: Row[];
}

interface Row {
  readonly at: Expression;
  readonly count: Expression;
}

/** Fewer distinct values than this are written out one by one. */
const FEWEST_SUMMED = 4;
const MOST_TABULATED = 500;
const MOST_UNCONDENSED = 2000;

function formOf({
  value,
  lower,
  upper,
}: Seen): [key: string, at: Expression, seenAt: Run['seenAt']] {
  if (value) return ['value', value, (x) => ({ value: x })];
  if (lower && upper)
    return [`range ${keyOf(lower.at)}`, upper.at, (at) => ({ lower, upper: { ...upper, at } })];
  if (lower) return [`above ${lower.isIncluded}`, lower.at, (at) => ({ lower: { ...lower, at } })];
  return [
    `below ${upper?.isIncluded}`,
    upper?.at ?? ONE,
    (at) => ({ upper: upper && { ...upper, at } }),
  ];
}

/** Equal values share a row, and the rows are in ascending order. */
function merged(rows: readonly Row[]): Row[] {
  if (rows.some(({ at }) => freeIn(at).length > 0)) return [...rows];
  const alike = new Map<number, Row[]>();
  for (const row of rows)
    (alike.get(valueOf(row.at)) ?? alike.set(valueOf(row.at), []).get(valueOf(row.at)))?.push(row);
  return Array.from(ascending(Float64Array.from(alike.keys())), (key) => {
    const [first, ...others] = alike.get(key) as [Row, ...Row[]];
    return others.length === 0
      ? first
      : { at: first.at, count: totalOf([first, ...others].map(({ count }) => count)) };
  });
}

/** The same, for a long sample of exact values. */
function tallied(observations: readonly Observation[]): Run | undefined {
  const isPlain = ({ value, truncation, count }: Observation) =>
    value?.kind === 'literal' && !truncation && count === ONE;
  if (observations.length <= MOST_TABULATED || !observations.every(isPlain)) return undefined;
  const values = ascending(valuesOf(observations.map(({ value = ONE }) => value)));
  const rows: Row[] = [];
  for (let first = 0, next = 1; first < values.length; first = next++) {
    while (values[next] === values[first]) next++;
    rows.push({
      at: toExpression(values[first] ?? NaN),
      count: next - first > 1 ? toExpression(next - first) : ONE,
    });
  }
  return { seenAt: (value) => ({ value }), divides: false, rows };
}

const knownRuns = new WeakMap<readonly Observation[], Run[]>();

export function runsOf(observations: readonly Observation[]): Run[] {
  const known = knownRuns.get(observations);
  if (known) return known;
  const whole = tallied(observations);
  if (whole) return knownRuns.set(observations, [whole]).get(observations) ?? [];
  const runs = new Map<string, Run>();
  const add = (seen: Seen, count: Expression, divides: boolean) => {
    const [form, at, seenAt] = formOf(seen);
    const key = divides ? `given ${form}` : form;
    (runs.get(key) ?? runs.set(key, { seenAt, divides, rows: [] }).get(key))?.rows.push({
      at,
      count,
    });
  };
  for (const observation of observations) {
    if (
      observation.count !== ONE &&
      freeIn(observation.count).length === 0 &&
      valueOf(observation.count) === 0
    )
      continue;
    add(observation, observation.count, false);
    if (observation.truncation) add(observation.truncation, observation.count, true);
  }
  const all = [...runs.values()].map((run) => ({ ...run, rows: merged(run.rows) }));
  knownRuns.set(observations, all);
  return all;
}

/** Each factor stays whole, and so keeps its name. */
const multiplied = (factors: readonly Expression[]): Expression =>
  factors.length > 0 ? factors.reduce((left, right) => operation('*', left, right)) : ONE;

export const isSummed = (subject: Expression, observations: readonly Observation[]): boolean =>
  !isDiscrete(subject) && runsOf(observations).some(({ rows }) => rows.length >= FEWEST_SUMMED);

/** Undefined if there are too many factors to write. */
export function likelihoodOf(
  planner: Planner,
  subject: Expression,
  observations: readonly Observation[],
): Expression | undefined {
  const runs = runsOf(observations);
  const rows = runs.flatMap((run) => run.rows);
  if (rows.length > 12 || rows.reduce((total, { count }) => total + valueOf(count), 0) > 120)
    return undefined;
  const [top = ONE, bottom = ONE] = [false, true].map((divides) =>
    multiplied(
      runs
        .filter((run) => run.divides === divides)
        .flatMap(({ rows: own, seenAt }) =>
          own.map(({ at, count }) => {
            const factor = contributionOf(planner, subject, seenAt(at));
            return freeIn(count).length === 0 && valueOf(count) === 1
              ? factor
              : formula`${factor}^${count}`;
          }),
        ),
    ),
  );
  return quotientOf(top, bottom);
}

interface Table {
  readonly points: List;
  readonly counts?: List;
}

function repeated(values: Float64Array, counts: Float64Array): Float64Array {
  const all = new Float64Array(counts.reduce((total, count) => total + count, 0));
  let next = 0;
  counts.forEach((count, at) => all.fill(values[at] ?? NaN, next, (next += count)));
  return all;
}

function tableOf(rows: readonly Row[], isCondensed: boolean): Table {
  const numbers = (part: keyof Row) =>
    shared(rows, part, () => valuesOf(rows.map((row) => row[part])));
  const isCounted = numbers('count').some((count) => count !== 1);
  const short = isCondensed ? condense(repeated(numbers('at'), numbers('count'))) : undefined;
  const axis: Axis = {
    title: 'Observation',
    letter: 'i',
    first: 1,
    count: short?.points.length ?? rows.length,
  };
  const routine = (solved: string) =>
    short || rows.length > MOST_TABULATED
      ? { solved, isByHand: !short, from: [rows[0]?.at ?? ONE] }
      : undefined;
  const about = {
    stem: 'given-observations',
    symbol: 'x_{#}',
    title: 'The observations, in order',
  };
  const why =
    short &&
    'A long sample is condensed to weighted points, over which a smooth function has the same sum.';
  const cells = (part: keyof Row) =>
    rows.length > MOST_TABULATED ? numbers(part) : rows.map((row) => row[part]);
  const points = column(
    { ...about, why, ...routine('x_1 < x_2 < \\cdots') },
    axis,
    short?.points ?? cells('at'),
  );
  const weights = {
    stem: 'given-counts',
    symbol: 'n_{#}',
    title: 'How many of each',
    ...routine('\\Sigma\\,n_i = n'),
  };
  return {
    points,
    counts:
      short || isCounted ? column(weights, axis, short?.weights ?? cells('count')) : undefined,
  };
}

const tables = new WeakMap<readonly Row[], Map<string, unknown>>();

/** The same rows give the same steps, whatever the parameters are on trial. */
function shared<Made>(rows: readonly Row[], key: string, make: () => Made): Made {
  const made = tables.get(rows) ?? new Map<string, unknown>();
  tables.set(rows, made);
  if (!made.has(key)) made.set(key, make());
  return made.get(key) as Made;
}

/** Σ term(xᵢ), with whatever does not hold the parameters added up once. */
function summed(
  all: readonly Row[],
  [first, last]: readonly [number, number],
  term: Expression,
  x: Variable,
): Expression {
  const rows = shared(all, `rows ${first} ${last}`, () =>
    last - first === all.length ? all : all.slice(first, last),
  );
  const over = (body: Expression, isCondensed = false) => {
    const { points, counts } = shared(rows, `table ${isCondensed}`, () =>
      tableOf(rows, isCondensed),
    );
    return sum(points.axis, (i) =>
      productOf(counts?.at(i) ?? 1, substituted(body, x, points.at(i))),
    );
  };
  const size = shared(rows, 'size', () =>
    toExpression(rows.reduce((total, { count }) => total + valueOf(count), 0)),
  );
  const parts = gathered(expanded(separated(normalOf(withFigures(term)))), x).map(
    ({ part, coefficient }) => [written(part), written(coefficient)] as const,
  );
  const isLong = shared(
    rows,
    'long',
    () =>
      rows.length > MOST_UNCONDENSED &&
      valueOf(size) <= LIMITS.members &&
      rows.every(({ count }) => Number.isInteger(valueOf(count))),
  );
  const trial = rows[rows.length >> 1]?.at ?? ONE;
  const again = totalOf(parts.map(([part, coefficient]) => productOf(coefficient, part)));
  const isFaithful = [trial, rows[0]?.at ?? ONE].every((at) =>
    areNear(valueOf(substituted(again, x, at)), valueOf(substituted(term, x, at)), 1e-9),
  );
  return totalOf(
    (isFaithful ? parts : [[term, ONE] as const]).map(([part, coefficient]) => {
      if (!has(part, x)) return productOf(size, coefficient, part);
      if (lettersIn(part).length > 0) return productOf(coefficient, over(part, isLong));
      const tex = plainTex(substituted(part, x, new Variable('x_i')));
      const key = `sum ${tex} ${valueOf(substituted(part, x, trial))}`;
      return productOf(
        coefficient,
        shared(rows, key, () =>
          figure({
            stem: 'sum',
            symbol: `(\\Sigma${rows === all ? '' : `_{${first + 1}}^{${last}}`}\\,${tex})`,
            title: 'A sum over the data',
            is: over(part),
          }),
        ),
      );
    }),
  );
}

function logOfRun(planner: Planner, subject: Expression, { rows, seenAt }: Run): Expression {
  const logAt = (x: Expression) => logarithmOf(contributionOf(planner, subject, seenAt(x)));
  const singly = ({ at, count }: Row) => productOf(count, logAt(at));
  const [lowest, highest] = [rows[0], rows.at(-1)];
  const isOpen = shared(rows, 'open', () =>
    rows.some(({ at, count }) => freeIn(at).length + freeIn(count).length > 0),
  );
  if (!lowest || !highest || rows.length < FEWEST_SUMMED || isDiscrete(subject) || isOpen)
    return totalOf(rows.map(singly));

  const { x, pieces } = overPoints(planner, [lowest.at, highest.at], logAt);
  const values = shared(rows, 'at', () => valuesOf(rows.map(({ at }) => at)));
  let next = 0;
  const terms = pieces.flatMap(({ formula: term, from, to }) => {
    let [first, last] = [next, countBelow(values, valueOf(to), true)];
    next = last;
    // A value at an end of the piece may have a probability of its own.
    const differs = (row: Row | undefined, end: Expression) =>
      row !== undefined &&
      areNear(valueOf(row.at), valueOf(end)) &&
      !areIdentical(
        planner.quietly(() => logAt(row.at)),
        substituted(term, x, row.at),
      );
    for (const row of [rows[last - 1], rows[last]])
      if (row && to !== highest.at) planner.decide(row.at, '≤', to);
    const ends: Row[] = [];
    if (first < last && differs(rows[first], from)) ends.push(rows[first++] as Row);
    if (first < last && differs(rows[last - 1], to)) ends.push(rows[--last] as Row);
    const isImpossible = first < last && valueOf(term) === -Infinity && freeIn(term).length === 0;
    if (isImpossible) return toExpression(-Infinity);
    return [...(first < last ? [summed(rows, [first, last], term, x)] : []), ...ends.map(singly)];
  });
  return totalOf(terms);
}

export function logLikelihoodOf(
  planner: Planner,
  subject: Expression,
  observations: readonly Observation[],
): Expression {
  return totalOf(
    runsOf(observations).map((run) => {
      const total = logOfRun(planner, subject, run);
      return run.divides ? negated(total) : total;
    }),
  );
}
