/** The Kaplan-Meier and Nelson-Aalen estimates. */
import { ascending, countBelow } from '../../numerics/sorted';
import {
  formatNumber,
  formula,
  product,
  sum,
  type Axis,
  type Expression,
  type List,
} from '../../working';
import { differenceOf, ONE } from '../model/arithmetic';
import type { Observation } from '../model/sample';
import { RandomVariable, valueOf } from '../model/variable';
import { column } from '../planner/plan';
import { decline } from '../planner/trail';
import { runsOf } from './likelihood';

const MOST_WRITTEN = 300;

/** How many of some points are at or above a time. */
function counter(
  points: readonly (readonly [at: number, count: number])[],
): (time: number) => number {
  const totals = new Map<number, number>();
  for (const [at, count] of points) totals.set(at, (totals.get(at) ?? 0) + count);
  const sorted = Float64Array.from(totals.keys()).sort();
  const later = new Float64Array(sorted.length + 1);
  for (let at = sorted.length - 1; at >= 0; at--)
    later[at] = (later[at + 1] ?? 0) + (totals.get(sorted[at] ?? NaN) ?? 0);
  return (time) => later[countBelow(sorted, time)] ?? 0;
}

function riskSets(observations: readonly Observation[]) {
  if (observations.some(({ upper, truncation }) => upper ?? truncation?.upper ?? truncation?.value))
    decline(
      'risk sets need exact values, values censored on the right, and truncation on the left',
    );
  const rows = runsOf(observations.filter(({ value }) => value))[0]?.rows ?? [];
  if (rows.length === 0) decline('every value is censored');
  const exits = observations.map(
    ({ value, lower, count }) => [valueOf(value ?? lower?.at ?? NaN), valueOf(count)] as const,
  );
  const leaving = counter(exits);
  const waiting = counter(
    observations.flatMap(({ truncation, count }) =>
      truncation?.lower ? [[valueOf(truncation.lower.at), valueOf(count)] as const] : [],
    ),
  );
  const times = Float64Array.from(rows, ({ at }) => valueOf(at));
  const axis: Axis = {
    title: 'Time',
    letter: 'j',
    first: 1,
    count: rows.length,
    labels: Array.from(times, (each) => formatNumber(each)),
  };
  const counted = { isByHand: true, from: rows.slice(0, MOST_WRITTEN).map(({ at }) => at) };
  const why =
    'A value that is censored at a time is still at risk then, and one that is truncated there is not yet.';
  return {
    ...{ axis, times, outcomes: rows.map(({ at }) => at) },
    end: ascending(Float64Array.from(exits, ([at]) => Math.max(0, at))).at(-1) ?? NaN,
    deaths: column(
      {
        stem: 'deaths',
        symbol: 's_{#}',
        title: 'Observed there',
        solved: 's_j = \\text{the number equal to } y_j',
        ...counted,
      },
      axis,
      Float64Array.from(rows, ({ count }) => valueOf(count)),
    ),
    atRisk: column(
      {
        stem: 'at-risk',
        symbol: 'r_{#}',
        title: 'At risk',
        why,
        solved: 'r_j = \\text{the number that entered before } y_j \\text{ and had not left}',
        ...counted,
      },
      axis,
      times.map((time) => leaving(time) - waiting(time)),
    ),
  };
}

export function fromRiskSets(
  observations: readonly Observation[],
  symbol: string,
  isProductLimit: boolean,
): RandomVariable {
  const { axis, times, outcomes, end, deaths, atRisk } = riskSets(observations);
  const places = Array.from(times, (_, at) => at + 1);
  /** A long table is filled by its recursion, since each row's formula runs over all before it. */
  function accumulated(
    stem: string,
    name: string,
    title: string,
    cell: (j: number) => Expression,
    next: (before: number | undefined, share: number) => number,
  ): List {
    const about = { stem, symbol: `${name}_{#}`, title };
    if (places.length <= MOST_WRITTEN) return column(about, axis, places.map(cell));
    let running: number | undefined;
    const values = deaths.values.map(
      (count, at) => (running = next(running, count / (atRisk.values[at] ?? NaN))),
    );
    return column(
      {
        ...about,
        solved: `${name}_j \\text{ from } ${name}_{j-1} \\text{ and } s_j / r_j`,
        isByHand: true,
        from: [deaths.quantity(1), atRisk.quantity(1)],
      },
      axis,
      values,
    );
  }
  const upTo = (j: number) => ['i', { from: 1, to: j }] as const;
  const hazard = isProductLimit
    ? undefined
    : accumulated(
        'hazard',
        '\\hat{H}',
        'Nelson-Aalen cumulative hazard',
        (j) => sum(upTo(j), (i) => formula`${deaths.at(i)} / ${atRisk.at(i)}`),
        (before = 0, share) => before + share,
      );
  const survival = hazard
    ? column(
        { stem: 'survival', symbol: '\\hat{S}_{#}', title: 'Survival' },
        axis,
        places.map((j) => formula`exp(-${hazard.quantity(j)})`),
      )
    : accumulated(
        'survival',
        '\\hat{S}',
        'Kaplan-Meier estimate',
        (j) => product(upTo(j), (i) => formula`1 - ${deaths.at(i)} / ${atRisk.at(i)}`),
        (before = 1, share) => before * (1 - share),
      );

  // Where the last at risk all die, Greenwood's term is not defined.
  const finite = places.length - Number(survival.value(places.length) === 0);
  let terms: List | undefined;
  const termAt = (j: number) => {
    const [s, r] = [deaths.quantity(j), atRisk.quantity(j)];
    return isProductLimit ? formula`${s} / (${r} * (${r} - ${s}))` : formula`${s} / ${r}^2`;
  };
  const spread = () =>
    (terms ??= column(
      { stem: 'variance-terms', symbol: 'v_{#}', title: 'Term of the variance' },
      { ...axis, count: finite, labels: axis.labels?.slice(0, finite) },
      places.slice(0, finite).map(termAt),
    ));
  const left = survival.quantity(places.length);
  const variance = isProductLimit
    ? 'Greenwood’s variance'
    : 'Variance, from that of the cumulative hazard';
  const estimate = {
    steps: { times, survival, spread, variance, end: left.value > 0 ? end : Infinity },
  };
  const weights = places.map((j) =>
    differenceOf(j > 1 ? survival.quantity(j - 1) : ONE, survival.quantity(j)),
  );
  if (left.value === 0)
    return new RandomVariable(symbol, { kind: 'table', outcomes, weights, estimate });
  const rest = new RandomVariable(symbol, { kind: 'beyond', from: formula`${end}` });
  return new RandomVariable(
    symbol,
    { kind: 'mixture', outcomes: [...outcomes, rest], weights: [...weights, left], estimate },
    { own: [rest] },
  );
}
