/** "Read this plot": claims are drawn from a known distribution, and plotted by the methods themselves. */
import type { Distribution } from '../distributions';
import { gpd } from '../distributions/families/gpd';
import { lognormal } from '../distributions/families/lognormal';
import { singlePareto } from '../distributions/families/single-pareto';
import { weibull } from '../distributions/families/weibull';
import { RandomFigures, rounded } from '../method/draw';
import type { Method } from '../method/method';
import { PROBLEM_FORMAT, type Problem } from '../method/problem';
import { run } from '../method/run';
import { evaluate, type Chart } from '../working';
import type { PlotKind } from './plot-kinds';

export interface PlotQuestion {
  readonly question: string;
  readonly chart: Chart;
  readonly options: readonly string[];
  /** The position of the right option. */
  readonly right: number;
  readonly explanation: string;
  /** The same claims, to explore. */
  readonly problem: Problem;
}

interface Reading<Truth> {
  readonly option: string;
  readonly truth: Truth;
  readonly explanation: string;
}

interface Kind<Truth> {
  readonly question: string;
  readonly chart: string;
  readonly readings: readonly [Reading<Truth>, ...Reading<Truth>[]];
  problem(truth: Truth, draw: RandomFigures): Pick<Problem, 'method' | 'inputs'>;
}

const kind = <Truth>(known: Kind<Truth>) => known as Kind<unknown>;

/** One claim from each of n equal slices of probability, so that chance cannot hide the lesson. */
const claimsFrom = (severity: Distribution, draw: RandomFigures, n: number): number[] =>
  draw.many(n, (j) =>
    rounded(evaluate(severity.quantile((j + 0.1 + 0.8 * draw.uniform()) / n)), 5),
  );

const KINDS: Readonly<Record<PlotKind, Kind<unknown>>> = {
  'p-p': kind<readonly [shift: number, spread: number]>({
    question:
      'This p-p plot compares some claims with a model. Which statement describes the model?',
    chart: 'p-p plot',
    readings: [
      {
        option: 'It fits well.',
        truth: [0, 1],
        explanation: 'The points keep close to the diagonal throughout.',
      },
      {
        option: 'It gives too much probability to high values, and too little to low ones.',
        truth: [0.6, 1],
        explanation:
          'The points lie below the diagonal. At every claim the model has gathered less probability than the data have.',
      },
      {
        option: 'It gives too much probability to low values, and too little to high ones.',
        truth: [-0.6, 1],
        explanation:
          'The points lie above the diagonal. At every claim the model has gathered more probability than the data have.',
      },
      {
        option: 'It gives too much probability to both tails, and too little to the middle.',
        truth: [0, 2],
        explanation:
          'The points run above the diagonal and then below it. Where the curve is flatter than the diagonal, the model has too little probability.',
      },
      {
        option: 'It gives too much probability to the middle, and too little to both tails.',
        truth: [0, 0.5],
        explanation:
          'The points run below the diagonal and then above it. Where the curve is steeper than the diagonal, the model has too much probability.',
      },
    ],
    problem([shift, spread], draw) {
      const mu = draw.between(6, 9, 0.1);
      const sigma = draw.between(0.6, 1.2, 0.1);
      const sample = claimsFrom(lognormal.with({ mu, sigma }), draw, draw.between(50, 120));
      const fixed = {
        mu: rounded(mu + draw.near(shift, 0.3) * sigma, 4),
        sigma: rounded(spread * sigma, 4),
      };
      return { method: 'fit', inputs: { family: 'lognormal', sample, fixed } };
    },
  }),
  'q-q': kind<number>({
    question:
      'An exponential was fitted to these claims. What does the q-q plot say about its right tail?',
    chart: 'q-q plot',
    readings: [
      {
        option: 'It is about right.',
        truth: 1,
        explanation:
          'The largest claims are close to the sizes that the model expects at their ranks.',
      },
      {
        option: 'It is too light for the claims.',
        truth: 0.6,
        explanation:
          'On the right the points rise above the line: the largest claims are larger than the model expects.',
      },
      {
        option: 'It is too heavy for the claims.',
        truth: 1.9,
        explanation:
          'On the right the points fall below the line: the largest claims are smaller than the model expects.',
      },
    ],
    problem(tau, draw) {
      const claims = weibull.with({ tau, theta: draw.between(500, 5000, 100) });
      return {
        method: 'fit',
        inputs: { family: 'exponential', sample: claimsFrom(claims, draw, draw.between(40, 90)) },
      };
    },
  }),
  hill: kind<number>({
    question:
      'This is the Hill plot of ξ for some claims. What does it suggest about their moments?',
    chart: 'Hill',
    readings: [
      {
        option: 'The mean and the variance are finite.',
        truth: 0.3,
        explanation: 'The plot is level well below 0.5, so the tail index 1/ξ is above 2.',
      },
      {
        option: 'The mean is finite, but the variance is not.',
        truth: 0.72,
        explanation:
          'The plot is level between 0.5 and 1, so the tail index 1/ξ is between 1 and 2.',
      },
      {
        option: 'Even the mean is infinite.',
        truth: 1.35,
        explanation: 'The plot is level above 1, so the tail index 1/ξ is below 1.',
      },
    ],
    problem(xi, draw) {
      const claims = singlePareto.with({
        alpha: 1 / draw.near(xi, 0.15),
        theta: draw.between(100, 900, 100),
      });
      return {
        method: 'hill',
        inputs: { sample: claimsFrom(claims, draw, draw.between(200, 400)) },
      };
    },
  }),
  'mean-excess': kind<number>({
    question: 'This is the mean-excess plot of some claims. What kind of tail does it suggest?',
    chart: 'Mean excess',
    readings: [
      {
        option: 'A heavy one, with ξ above 0.',
        truth: 0.4,
        explanation: 'The mean excess rises along a line, whose slope is ξ / (1 − ξ).',
      },
      {
        option: 'An exponential one, with ξ near 0.',
        truth: 0,
        explanation: 'The mean excess stays level, apart from the noise in the last few points.',
      },
      {
        option: 'One with an end, with ξ below 0.',
        truth: -0.4,
        explanation:
          'The mean excess falls along a line, which reaches 0 at the largest possible loss.',
      },
    ],
    problem(xi, draw) {
      const claims = gpd.with({ xi: draw.near(xi, 0.2), beta: draw.between(500, 5000, 100) });
      return {
        method: 'gpd-fit',
        inputs: { sample: claimsFrom(claims, draw, draw.between(150, 300)) },
      };
    },
  }),
};

export async function plotQuestion(
  name: PlotKind,
  seed: number,
  load: (method: string) => Method | Promise<Method>,
): Promise<PlotQuestion> {
  const known = KINDS[name];
  const draw = new RandomFigures(name, seed);
  const reading = draw.pick(...known.readings);
  const problem: Problem = { format: PROBLEM_FORMAT, ...known.problem(reading.truth, draw) };
  const chart = run(await load(problem.method), problem)
    .work.charts.map(({ draw }) => draw())
    .find((each) => each?.title.startsWith(known.chart));
  if (!chart) throw new Error(`No ${name} plot was drawn`);
  // The method's own reading of the plot, and its fitted line, would give the answer away.
  const series = chart.series.filter((each) => each.name !== 'Model');
  return {
    question: known.question,
    chart: { ...chart, series, description: '', marker: undefined, picks: undefined },
    options: known.readings.map(({ option }) => option),
    right: known.readings.indexOf(reading),
    explanation: reading.explanation,
    problem,
  };
}
