import { histogramOf, type Bar } from '../../charts/histogram';
import { countBelow } from '../../numerics/sorted';
import {
  asFunction,
  curve,
  formatNumber,
  formula,
  guide,
  lineSeries,
  members,
  scatterSeries,
  thinned,
} from '../../working';
import type { Chart, Point } from '../../working';
import type { Empirical } from './empirical';
import { reportedCdf, type Fitted } from './model';
import type { Groups } from './observations';

/** A claim or a group boundary, with the share of the data at or below it. */
interface Mark {
  readonly x: number;
  readonly empirical: number;
  /** Where it is plotted on a p-p plot: j / (n + 1) for the j-th smallest claim. */
  readonly position: number;
}

export interface Evidence {
  readonly marks: readonly Mark[];
  readonly bars: readonly Bar[];
  /** The histogram stops short of the largest claims. */
  readonly cut: boolean;
}

const namesOf = ({ data }: Fitted) => data.called ?? { one: 'Claim', several: 'Claims' };

const noteOn = (fitted: Fitted, x: number): string =>
  `${fitted.data.groups ? 'Boundary' : namesOf(fitted).one}: ${formatNumber(x)}`;

const SHARE_IN_HISTOGRAM = 0.97;

export function evidenceOfClaims({ claims, value }: Empirical, n: number): Evidence {
  const count = claims.axis.count;
  const marks = thinned(1, count).map((j) => ({
    x: claims.value(j),
    empirical: value(j),
    position: (value(j) * n) / (n + 1),
  }));
  const lowest = claims.value(1);
  const highest = claims.value(Math.ceil(count * SHARE_IN_HISTOGRAM));
  const bars = histogramOf((x) => value(countBelow(claims.values, x)), lowest, highest, count);
  return { marks, bars, cut: claims.value(count) >= (bars.at(-1)?.[1] ?? 0) };
}

export function evidenceOfGroups({ axis, boundaries, counts }: Groups, n: number): Evidence {
  const closed = members(axis).filter((j) => Number.isFinite(boundaries.value(j)));
  let total = 0;
  const marks = closed.map((j) => {
    total += counts.value(j);
    return { x: boundaries.value(j), empirical: total / n, position: total / n };
  });
  const bars = closed.map((j) => {
    const from = boundaries.value(j - 1);
    const to = boundaries.value(j);
    return [from, to, counts.value(j) / n / (to - from)] as const;
  });
  return { marks, bars, cut: closed.length < axis.count };
}

/** What a p-p plot's departures from the diagonal say about the model. */
export function readProbabilityPlot(points: readonly Point[], n: number): string {
  const gaps = points.map(([x, y]) => y - x);
  const above = Math.max(...gaps);
  const below = -Math.min(...gaps);
  // Chance alone gives gaps of about 0.5 / √n in the middle, and less after fitting.
  if (Math.max(above, below) < 0.8 / Math.sqrt(n)) {
    return 'The points stay close to the diagonal, so the model fits well.';
  }
  if (above < below / 3) {
    return 'The points lie mostly below the diagonal: the model gives too little probability to low values and too much to high ones.';
  }
  if (below < above / 3) {
    return 'The points lie mostly above the diagonal: the model gives too much probability to low values and too little to high ones.';
  }
  return gaps.indexOf(above) < gaps.indexOf(-below)
    ? 'The points run above the diagonal and then below it: the model is too spread out, with too little probability between those two stretches.'
    : 'The points run below the diagonal and then above it: the model is too concentrated, with too much probability between those two stretches.';
}

export function probabilityPlot(fitted: Fitted, { marks }: Evidence): Chart {
  const cdf = asFunction((x) => reportedCdf(fitted, x));
  const points = marks.map(({ x, position }): Point => [position, cdf(x)]);
  return {
    title: 'p-p plot',
    description: readProbabilityPlot(points, fitted.data.n.value),
    x: { title: 'Empirical probability, Fₙ(x)', domain: [0, 1] },
    y: { title: 'Fitted probability, F*(x)', domain: [0, 1] },
    square: true,
    series: [
      scatterSeries(namesOf(fitted).several, points, {
        notes: marks.map(({ x }) => noteOn(fitted, x)),
      }),
      guide('Perfect fit', [0, 0], [1, 1]),
    ],
  };
}

export function quantilePlot(fitted: Fitted, { marks }: Evidence): Chart | undefined {
  const { severity, reported } = fitted;
  const quantile = asFunction((p) =>
    severity.quantile(reported ? formula`1 - (1 - ${p}) * ${reported}` : p),
  );
  const points = marks
    .map(({ x, position }): Point => [quantile(position), x])
    .filter((point) => point.every(Number.isFinite));
  if (points.length === 0) return undefined;
  const least = Math.min(...points.flat());
  const most = Math.max(...points.flat());
  const logarithmic = least > 0 && most / least > 30;
  return {
    title: 'q-q plot',
    description:
      'Each value against the size that the model expects at its rank. Points above the line on ' +
      `the right mean that the model’s tail is too light.${logarithmic ? ' Both scales are logarithmic.' : ''}`,
    x: { title: 'Fitted quantile', logarithmic },
    y: { title: namesOf(fitted).one, logarithmic },
    square: true,
    series: [
      scatterSeries(namesOf(fitted).several, points),
      guide('Perfect fit', [least, least], [most, most]),
    ],
  };
}

export function differencePlot(fitted: Fitted, { marks }: Evidence): Chart | undefined {
  const cdf = asFunction((x) => reportedCdf(fitted, x));
  const points = marks.map(({ x, empirical }): Point => [x, empirical - cdf(x)]);
  const [least = 0, most = 0] = [marks[0]?.x, marks.at(-1)?.x];
  if (points.length < 2) return undefined;
  return {
    title: 'D(x)',
    description:
      'The empirical distribution function less the fitted one. A good fit stays near 0 with no long runs on one side.',
    x: { title: namesOf(fitted).one, logarithmic: least > 0 && most / least > 30 },
    y: { title: 'Fₙ(x) − F*(x)' },
    series: [lineSeries('D(x)', points), guide('Zero', [least, 0], [most, 0])],
  };
}

export function densityPlot(
  fitted: Fitted,
  { bars, cut }: Evidence,
  deductible: number,
): Chart | undefined {
  const { severity, reported } = fitted;
  const from = bars[0]?.[0];
  const to = bars.at(-1)?.[1];
  if (from === undefined || to === undefined) return undefined;
  const density = asFunction((x) => formula`${severity.density(x)} / ${reported ?? 1}`);
  const points = curve(density, Math.max(from, deductible), to);
  const tallest = Math.max(...bars.map(([, , height]) => height));
  const peak = Math.max(...points.map(([, y]) => y));
  return {
    title: 'Density',
    description: `The fitted density over a histogram of the data.${cut ? ' The largest values lie beyond the right edge.' : ''}`,
    x: { title: namesOf(fitted).one },
    y: { title: 'Density', domain: [0, Math.max(tallest, Math.min(peak, 1.5 * tallest))] },
    series: [
      { name: namesOf(fitted).several, mark: 'histogram', colour: 'guide', points: bars },
      lineSeries('Fitted density', points, { colour: 0 }),
    ],
  };
}
