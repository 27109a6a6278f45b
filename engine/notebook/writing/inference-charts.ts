/** Charts of a posterior, of an estimate from risk sets, and of a fit. */
import { readProbabilityPlot } from '../../derivations/fitting/fit-charts';
import { plainText } from '../../text/plain-text';
import {
  barsSeries,
  curve,
  guide,
  lineSeries,
  scatterSeries,
  thinned,
  toExpression,
  Variable,
} from '../../working';
import type { Chart, Expression, Point } from '../../working';
import { comparisonOf } from '../inference/goodness';
import { hullOf } from '../model/hull';
import { texOf } from '../model/labels';
import type { Estimate } from '../model/sample';
import { valueOf, type RandomVariable } from '../model/variable';
import type { Planner } from '../planner/planner';
import { Regions } from '../planner/regions';
import { curveOf } from '../planner/roots';
import type { Observed } from '../reading/evidence';
import { isPlain, replacedIn } from '../rules/subject';

export function posteriorChart(
  planner: Planner,
  parameter: RandomVariable,
  given: Expression,
  range: () => readonly [number, number],
): Chart {
  const name = plainText(texOf(parameter));
  const x = new Variable('x');
  const likelihood = curveOf(replacedIn(given, parameter, x), x);
  const about = { title: `Prior and posterior of ${name}`, x: { title: name } };
  if (isPlain(parameter, 'table')) {
    const values = parameter.law.outcomes.map((each) => valueOf(each));
    const prior = parameter.law.weights.map((each) => valueOf(each));
    const bars = (title: string, heights: readonly number[]) => {
      const total = heights.reduce((a, b) => a + b, 0);
      return barsSeries(
        title,
        heights.map((height, at) => [at, height / total]),
      );
    };
    return {
      ...about,
      description: 'The posterior is the prior times the likelihood. Each is scaled to add to 1.',
      x: { title: name, labels: values.map(String) },
      y: { title: 'Probability', includeZero: true },
      series: [
        bars('Prior', prior),
        bars('Likelihood', values.map(likelihood)),
        bars(
          'Posterior',
          prior.map((each, at) => each * likelihood(values[at] ?? NaN)),
        ),
      ],
    };
  }
  const prior = new Regions(planner, [{ symbol: 'x' }], ([at = x]) => [
    planner.find({ kind: 'density', of: parameter, at }),
  ]).curve;
  const [mean = NaN, variance = NaN] = [
    planner.mean(parameter, given),
    planner.variance(parameter, given),
  ].map((each) => valueOf(each));
  const [from, end] = range();
  const to = Math.min(
    hullOf(parameter).high,
    Math.max(end, mean + 3 * Math.sqrt(variance) < Infinity ? mean + 3 * Math.sqrt(variance) : end),
  );
  const drawn = (f: (at: number) => number) =>
    curve(f, from + (to - from) / 1000, to - (to - from) / 1000, 240);
  const scaled = (points: readonly Point[]) => {
    const area = (points.reduce((total, [, y]) => total + y, 0) * (to - from)) / 240;
    return points.map(([at, y]): Point => [at, y / area]);
  };
  return {
    ...about,
    description:
      'The posterior is in proportion to the prior times the likelihood. It and the likelihood are scaled to an area of 1 here.',
    y: { title: 'Density', includeZero: true },
    series: [
      lineSeries('Prior', drawn(prior)),
      lineSeries('Likelihood', scaled(drawn(likelihood)), { dashed: true }),
      lineSeries('Posterior', scaled(drawn((at) => prior(at) * likelihood(at)))),
    ],
  };
}

export function stepChart(
  name: string,
  { times, survival, end }: NonNullable<Estimate['steps']>,
): Chart {
  let level = 1;
  const corners = thinned(1, times.length).flatMap((j): Point[] => {
    const time = times[j - 1] ?? NaN;
    return [
      [time, level],
      [time, (level = survival.value(j))],
    ];
  });
  return {
    title: `The survival function of ${name}`,
    description: `It falls at each value observed, and is level between them.${end < Infinity ? ' Nothing is known past its end.' : ''}`,
    x: { title: name },
    y: { title: 'Survival', domain: [0, 1] },
    series: [
      lineSeries('Estimate', [
        [Math.min(0, times[0] ?? 0), 1],
        ...corners,
        ...(end < Infinity ? [[end, level] as const] : []),
      ]),
    ],
  };
}

/** At each value, or at the top of each group. */
function probabilitiesOf(planner: Planner, { subject, observations }: Observed): Point[] {
  const n = observations.reduce((total, { count }) => total + valueOf(count), 0);
  if (!observations.some(({ upper }) => upper)) {
    const { empirical, fitted, axis } = comparisonOf(planner, subject, observations);
    return thinned(1, axis.count).map((j) => [(empirical.value(j) * n) / (n + 1), fitted.value(j)]);
  }
  if (observations.some(({ truncation }) => truncation)) return [];
  const tops = observations
    .map(
      ({ value, upper, count }) =>
        [valueOf(value ?? upper?.at ?? Infinity), valueOf(count)] as const,
    )
    .sort(([a], [b]) => a - b);
  let running = 0;
  return tops
    .filter(([top]) => top < Infinity)
    .slice(0, 200)
    .map(([top, count]) => [
      (running += count) / n,
      valueOf(planner.chance(subject, '≤', toExpression(top))),
    ]);
}

export function probabilityPlot(planner: Planner, observed: Observed): Chart | undefined {
  const points = probabilitiesOf(planner, observed);
  if (points.length < 2) return undefined;
  return {
    title: `p-p plot of ${plainText(texOf(observed.subject))}`,
    description: readProbabilityPlot(
      points,
      observed.observations.reduce((total, { count }) => total + valueOf(count), 0),
    ),
    x: { title: 'Empirical probability, Fₙ(x)', domain: [0, 1] },
    y: { title: 'Fitted probability, F*(x)', domain: [0, 1] },
    square: true,
    series: [scatterSeries('Observations', points), guide('Perfect fit', [0, 0], [1, 1])],
  };
}
