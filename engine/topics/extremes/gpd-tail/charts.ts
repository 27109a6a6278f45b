import { excessOf, survivalIn, type ExcessTail } from '../../../derivations/extremes/excess-tail';
import { curve, evaluate, lineSeries, type Chart, type ChartSeries } from '../../../working';
import type { Layer } from './layer';

export function tailChart(tail: ExcessTail, layer?: Layer): Chart {
  const from = tail.threshold.value;
  const excess = excessOf(tail);
  const survival = (x: number) => evaluate(survivalIn(tail, x));
  const start = layer?.attachment.value ?? from;
  const top = start + (layer?.limit?.value ?? Infinity);
  const usual = from + Math.min(evaluate(excess.quantile(0.99)), 10 * tail.beta.value);
  const wanted = Math.max(usual, from + 1.1 * ((Number.isFinite(top) ? top : start) - from));
  const end = from + evaluate(excess.to);
  const to = end < from + 2 * (wanted - from) ? Math.max(end, wanted) : wanted;
  const shaded: ChartSeries[] = layer
    ? [
        {
          name: 'Cost of the layer',
          mark: 'band',
          colour: 1,
          points: curve(survival, start, Math.min(top, to)).map(([x, y]) => [x, 0, y]),
        },
      ]
    : [];
  return {
    title: 'The tail',
    description: `The chance of exceeding each amount above the threshold.${layer ? ' The shaded area is the layer’s expected cost.' : ''}`,
    x: { title: 'Loss' },
    y: { title: 'Chance of a larger loss', includeZero: true },
    series: [...shaded, lineSeries('Survival function', curve(survival, from, to), { colour: 0 })],
  };
}
