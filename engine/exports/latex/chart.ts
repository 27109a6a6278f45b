/** A chart in pgfplots, on the same scales as the page draws it. */
import type { Chart, ChartAxis, ChartSeries, Point } from '../../charts/chart';
import { barSlot, centreOf, paletteIndex } from '../../charts/geometry';
import { scalesOf, type Scale } from '../../charts/scales';
import { latexLine } from './text';

/** The plot's size in ems. */
const WIDTH = 34;
const HEIGHT = 16;
/** TeX's lengths overflow at about forty widths of the plot, so points further out are drawn nearer. */
const REACH = 5;
const MOST_LABELLED_REGIONS = 60;

const figure = (value: number): string => String(Number(value.toPrecision(7)));

function near(value: number, { domain: [low, high] }: Scale, { logarithmic }: ChartAxis): number {
  const reach = logarithmic ? (high / low) ** REACH : REACH * (high - low);
  const [least, most] = logarithmic ? [low / reach, high * reach] : [low - reach, high + reach];
  return Math.min(Math.max(value, least), most);
}

function axisOptions(name: 'x' | 'y', axis: ChartAxis, { domain, ticks, label }: Scale): string[] {
  const labelTex = (tick: number) => {
    const words = label(tick).split(' ').map(latexLine);
    const wraps = name === 'x' && axis.labels && words.length > 1;
    return wraps ? `\\stacked[t]{c}{${words.join('\\\\')}}` : words.join(' ');
  };
  return [
    `${name}label={${latexLine(axis.title)}}`,
    `${name}min=${figure(domain[0])}, ${name}max=${figure(domain[1])}`,
    `${name}tick={${ticks.map(figure).join(',') || '\\empty'}}`,
    `${name}ticklabels={${ticks.map((tick) => `{${labelTex(tick)}}`).join(',')}}`,
    ...(axis.logarithmic ? [`${name}mode=log`] : []),
    ...(axis.reversed ? [`${name} dir=reverse`] : []),
  ];
}

const FILLED = ['bars', 'histogram', 'band', 'regions'];

function styleOf(series: ChartSeries, position: number): string {
  const colour = `series${paletteIndex(series, position)}`;
  const opacity = { bars: 1, band: 0.16 }[series.mark as string] ?? 0.45;
  if (FILLED.includes(series.mark)) return `draw=none, fill=${colour}, fill opacity=${opacity}`;
  const size = series.points.length > 150 ? 0.7 : 1.3;
  return [
    colour,
    series.colour === 'guide' ? 'thin' : 'thick',
    ...(series.dashed ? ['dashed'] : []),
    ...(series.mark === 'line' ? [] : [`mark=*, mark size=${size}pt, mark options=solid`]),
    ...(series.mark === 'points' ? ['only marks'] : []),
  ].join(', ');
}

export function latexChart(chart: Chart): string {
  const { x, y } = scalesOf(chart, chart.square ? HEIGHT : WIDTH, HEIGHT);
  const at = ([across, up]: Point) =>
    `(${figure(near(across, x, chart.x))},${figure(near(up, y, chart.y))})`;
  const plot = (style: string, points: readonly Point[]) =>
    `\\addplot[${style}, forget plot] coordinates {${points.map(at).join(' ')}};`;
  const words = (point: Point, text: string, style = '') =>
    `\\node[font=\\scriptsize${style}] at ${at(point)} {${latexLine(text)}};`;
  const columns = (style: string, bars: readonly (readonly [number, number, number])[]) =>
    bars.map(([from, to, top]) => `\\path[${style}] ${at([from, 0])} rectangle ${at([to, top])};`);

  function marks(series: ChartSeries, position: number): string[] {
    const style = styleOf(series, position);
    switch (series.mark) {
      case 'histogram':
        return columns(style, series.points);
      case 'bars': {
        const [offset, width] = barSlot(chart, series);
        const edge = (centre: number, side: number) => centre + offset + (side * width) / 2;
        return columns(
          style,
          series.points.map(([centre, top]) => [edge(centre, -1), edge(centre, 1), top]),
        );
      }
      case 'band': {
        const lower = series.points.map(([across, low]): Point => [across, low]);
        const upper = series.points.map(([across, , high]): Point => [across, high]);
        return [plot(style, [...lower, ...upper.toReversed()])];
      }
      case 'regions':
        return series.points.flatMap(({ corners, label, strength = 0.5 }) => [
          `\\path[${style}, draw=gray, fill opacity=${figure(0.08 + 0.5 * strength)}] ${corners.map(at).join(' -- ')} -- cycle;`,
          ...(label && series.points.length <= MOST_LABELLED_REGIONS
            ? [words(centreOf(corners), label)]
            : []),
        ]);
      default:
        return series.points.length > 0 ? [plot(style, series.points)] : [];
    }
  }

  const listed = chart.series.filter((series) => !series.unlisted);
  const legend = listed.map((series) => {
    const area = FILLED.includes(series.mark) ? ', area legend' : '';
    const style = styleOf(series, chart.series.indexOf(series)) + area;
    return `\\addlegendimage{${style}}\\addlegendentry{${latexLine(series.name)}}`;
  });
  const longest = Math.max(...listed.map(({ name }) => name.length));
  const { marker, captions = [] } = chart;
  const options = [
    `legend columns=${Math.max(1, Math.floor(76 / (longest + 8)))}`,
    ...(chart.square ? [`width=${HEIGHT}em`] : []),
    ...axisOptions('x', chart.x, x),
    ...axisOptions('y', chart.y, y),
  ];
  const [bottom, top] = chart.y.reversed ? y.domain.toReversed() : y.domain;
  return [
    `\\chart{${latexLine(chart.title)}}{${latexLine(chart.description)}}{%`,
    `\\begin{tikzpicture}\\begin{axis}[workings,\n  ${options.join(',\n  ')}]`,
    // An axis with no plot of its own would ignore its limits.
    plot('draw=none', [
      [x.domain[0], y.domain[0]],
      [x.domain[1], y.domain[1]],
    ]),
    ...chart.series.flatMap(marks),
    ...captions.map((caption) => words(caption.at, caption.text, ', above')),
    ...(marker
      ? [
          `\\draw ${at([marker.x, bottom ?? 0])} -- ${at([marker.x, top ?? 0])};`,
          words([marker.x, top ?? 0], marker.label, ', below right'),
        ]
      : []),
    ...(listed.length > 1 ? legend : []),
    '\\end{axis}\\end{tikzpicture}}',
  ].join('\n');
}
