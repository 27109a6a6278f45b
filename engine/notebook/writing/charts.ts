/** A chart of each variable's distribution, and of each `plot` line. */
import {
  barsSeries,
  curve,
  formatNumber,
  lineSeries,
  scatterSeries,
  toExpression,
  Variable,
} from '../../working';
import type { Chart, ChartSeries, Expression, Point, Work } from '../../working';
import { plainText } from '../../text/plain-text';
import { isEvent } from '../model/events';
import { hullOf, isContinuous, isLattice } from '../model/hull';
import { isSame } from '../model/keys';
import { eventTex } from '../model/labels';
import { isRandom, RandomVariable, soleVariable, valueOf } from '../model/variable';
import { Exhausted, type Planner } from '../planner/planner';
import { Regions } from '../planner/regions';
import { curveOf } from '../planner/roots';
import type { Plot } from '../reading/plots';
import type { Reading } from '../reading/read';
import type { NamedVariable } from '../reading/reader';
import { isAggregate, massesOf } from '../rules/masses';
import { multipleOf } from '../rules/recursion';
import { isPlain, replacedIn } from '../rules/subject';
import { shownName } from '../syntax/names';
import { ZERO } from '../model/arithmetic';
import { posteriorChart, probabilityPlot, stepChart } from './inference-charts';

/** A chart is given up after this long, since the answer does not need it. */
const SECONDS = 0.4;
const MOST_CHARTS = 6;
const MOST_BARS = 80;
const CELLS = 160;

export function patiently<Found>(planner: Planner, action: () => Found): Found | undefined {
  try {
    const tried = planner.within(SECONDS, () => planner.watch(action));
    return 'value' in tried ? tried.value : undefined;
  } catch (error) {
    if (error instanceof Exhausted) return undefined;
    throw error;
  }
}

/** Where nearly all of it lies. */
function rangeOf(planner: Planner, of: Expression): [number, number] {
  const { low, high } = hullOf(of);
  if (high - low < Infinity && !isAggregate(of)) return [low, high];
  const quantile = (level: number) =>
    valueOf(planner.find({ kind: 'quantile', of, at: toExpression(level) }));
  const moments = planner.attempt(() =>
    planner.exactly(() => [valueOf(planner.mean(of)), Math.sqrt(valueOf(planner.variance(of)))]),
  );
  const [mean = NaN, deviation = NaN] = moments ?? [];
  if (Number.isFinite(mean + deviation) && !isPlain(of, 'family'))
    return [
      Math.max(low, mean - 4 * deviation),
      Math.min(high, mean + 4 * deviation + (hullOf(of).span || 0)),
    ];
  const [from, to] = [quantile(0.001), quantile(isLattice(of) ? 0.999 : 0.98)];
  const end = low === -Infinity ? quantile(0.999) : to;
  return [from - low < end - from ? low : from, end];
}

interface Drawn {
  readonly bars?: readonly Point[];
  readonly line?: readonly Point[];
  readonly masses?: readonly Point[];
}

function fromGrid(planner: Planner, of: Expression, from: number, to: number): Drawn {
  const { span } = hullOf(of);
  if (to / span < 20_000) {
    const masses = massesOf(planner, of, {
      span,
      length: Math.floor(to / span) + 1,
      isExact: true,
    });
    const points = Array.from(masses, (mass, j): Point => [multipleOf(span, j), mass]).filter(
      ([x]) => x >= from,
    );
    return { bars: points };
  }
  const width = to / (8 * CELLS);
  const masses = massesOf(planner, of, { span: width, length: 8 * CELLS + 1, isExact: false });
  const line = Array.from(masses, (mass, j): Point => [j * width, mass / width]).filter(
    ([x], j) => j % 8 === 4 && x >= from,
  );
  return { line, masses: [[0, valueOf(planner.chance(of, '=', 0))]] };
}

function drawn(planner: Planner, of: Expression, from: number, to: number): Drawn {
  const chance = (x: number): Point => [x, valueOf(planner.chance(of, '=', x))];
  if (isPlain(of, 'table'))
    return {
      bars: [...new Set(of.law.outcomes.slice(0, 500).map(valueOf))]
        .sort((a, b) => a - b)
        .map(chance),
    };
  if (isAggregate(of)) return fromGrid(planner, of, from, to);
  const { span } = hullOf(of);
  if (isLattice(of)) {
    const [first, count] = [Math.ceil(from / span), Math.floor((to - from) / span) + 1];
    const stride = Math.ceil(count / (2 * CELLS));
    return {
      bars: Array.from({ length: Math.ceil(count / stride) }, (_, at) =>
        chance(multipleOf(span, first + stride * at)),
      ),
    };
  }
  const density = new Regions(planner, [{ symbol: 'x' }], ([at = of]) => [
    planner.find({ kind: 'density', of, at }),
  ]);
  const margin = (to - from) / (4 * CELLS);
  const line = curve(density.curve, from + margin, to - margin, CELLS);
  const ends = [hullOf(of).low, 0, hullOf(of).high].filter(
    (x, at, all) => x >= from && x <= to && all.indexOf(x) === at,
  );
  return { line, masses: of instanceof RandomVariable && isContinuous(of) ? [] : ends.map(chance) };
}

function distributionChart(
  { planner, marks }: Reading,
  { name, value }: NamedVariable,
): Chart | undefined {
  const steps = isPlain(value, 'table', 'mixture') ? value.law.estimate?.steps : undefined;
  if (steps) return stepChart(shownName(name), steps);
  const x = new Variable('x');
  const asked = marks.find(
    ({ of, kind, given }) => kind === 'P' && !given && !isRandom(replacedIn(of, value, x)),
  );
  const holds = asked && curveOf(replacedIn(asked.of, value, x), x);
  const at = marks.find(
    ({ kind, of, given }) => /^(VaR|median)$/.test(kind) && !given && isSame(of, value),
  )?.answer;
  const [from, end] = rangeOf(planner, value);
  const to =
    at && valueOf(at) < 4 * end
      ? Math.min(hullOf(value).high, Math.max(end, 1.05 * valueOf(at)))
      : end;
  if (!(to > from) || to - from === Infinity) return undefined;
  const { bars, line, masses = [] } = drawn(planner, value, from, to);
  const points = bars ?? line ?? [];
  if (!points.some(([, y]) => y > 0)) return undefined;

  const event = asked ? plainText(eventTex(asked.of)) : '';
  const isShaded = ([each]: Point) => holds?.(each) === 1;
  const series: ChartSeries[] = [];
  const slots = bars && bars.length <= MOST_BARS ? bars.map(([value]) => value) : undefined;
  if (slots) {
    const inSlot = ([value, chance]: Point): Point => [slots.indexOf(value), chance];
    series.push(barsSeries('Probability', points.filter((point) => !isShaded(point)).map(inSlot)));
    if (points.some(isShaded)) series.push(barsSeries(event, points.filter(isShaded).map(inSlot)));
  } else {
    series.push(
      bars && isPlain(value, 'table')
        ? scatterSeries('Probability', bars)
        : lineSeries(bars ? 'Probability' : 'Density', points),
    );
    if (points.some(isShaded))
      series.push({
        name: event,
        mark: 'band',
        points: points.map((point) => [point[0], 0, isShaded(point) ? point[1] : 0]),
      });
  }
  const atoms = masses
    .filter(([, mass]) => mass > 1e-6)
    .map(
      ([place, mass]) =>
        ` It is exactly ${formatNumber(place)} with probability ${formatNumber(mass, 4)}.`,
    );
  const shading = series.length > 1 ? ` The marked part is where ${event}.` : '';
  const [first = from, last = to] = [bars?.[0]?.[0], bars?.at(-1)?.[0]];
  const marked = at && (slots ? slots.indexOf(valueOf(at)) : valueOf(at));
  return {
    title: `The distribution of ${shownName(name)}`,
    description: `${bars ? 'The probability of each value' : 'The density'}, from ${formatNumber(first, 4)} to ${formatNumber(last, 4)}.${atoms.join('')}${shading}`,
    x: {
      title: shownName(name),
      labels: slots?.map((each) => formatNumber(each)),
      integers: bars?.every(([each]) => Number.isInteger(each)),
    },
    y: { title: bars ? 'Probability' : 'Density', includeZero: true },
    series: series.filter((each) => each.points.length > 0),
    marker:
      at && marked !== undefined && valueOf(at) <= to && !(slots && marked < 0)
        ? { x: marked, label: formatNumber(valueOf(at), 4) }
        : undefined,
  };
}

function plotChart({ letter, from, to, isWhole, curves }: Plot): Chart {
  const stride = Math.ceil((to - from) / CELLS);
  const series = curves.map(({ name, at }) =>
    isWhole
      ? scatterSeries(
          name,
          curve(
            at,
            from,
            from + stride * Math.floor((to - from) / stride),
            Math.floor((to - from) / stride),
          ),
        )
      : lineSeries(name, curve(at, from, to, CELLS)),
  );
  const names = curves.map(({ name }) => name).join(', ');
  return {
    title: names,
    description: `${names} against ${letter}, from ${formatNumber(from)} to ${formatNumber(to)}.`,
    x: { title: letter, integers: isWhole },
    y: { title: curves.length === 1 ? names : 'Value' },
    series,
  };
}

const charts = new WeakMap<object, Chart | undefined>();

export function drawCharts(work: Work, reading: Reading, supports: readonly string[]): void {
  const once = (subject: object, draw: () => Chart | undefined) => () => {
    if (!charts.has(subject)) charts.set(subject, patiently(reading.planner, draw));
    return charts.get(subject);
  };
  for (const plot of reading.plots)
    work.chart(
      once(plot, () => plotChart(plot)),
      supports,
    );
  const { planner, samples, marks, letters } = reading;
  if (letters.size > 0) return;
  const updates = marks.filter(({ given }) => given && !isEvent(given) && soleVariable(given));
  for (const { given = ZERO } of updates.slice(0, 1)) {
    const parameter = soleVariable(given) as RandomVariable;
    const draw = () => posteriorChart(planner, parameter, given, () => rangeOf(planner, parameter));
    work.chart(once(given, draw), supports);
  }
  for (const sample of samples.slice(0, MOST_CHARTS))
    work.chart(
      once(sample, () => probabilityPlot(planner, sample)),
      supports,
    );
  const variables = reading.variables
    .filter(({ value }) => !isEvent(value) && !updates.some(({ given }) => given === value))
    .slice(-MOST_CHARTS)
    .toReversed();
  for (const variable of variables)
    work.chart(once(variable, () => distributionChart(reading, variable)));
}
