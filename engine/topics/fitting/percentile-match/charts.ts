import type { Model } from '../../../derivations/fitting/model';
import { curveOf, extentOf } from '../../../derivations/models/curves';
import { evaluate, lineSeries, members, scatterSeries, thinned } from '../../../working';
import type { Chart, ChartSeries, List } from '../../../working';
import type { Percentiles } from './matching';

export function matchChart({ severity }: Model, { x, p }: Percentiles, ordered?: List): Chart {
  const [from, usual] = extentOf(severity);
  const furthest = Math.max(...x.values);
  const to = Math.max(
    Math.min(usual, from + 8 * (furthest - from)),
    from + 1.1 * (furthest - from),
  );
  const n = ordered?.axis.count ?? 0;
  const claims = thinned(1, n).map((j) => [evaluate(ordered?.at(j) ?? NaN), j / (n + 1)] as const);
  const smoothed: ChartSeries[] = ordered
    ? [
        lineSeries(
          'Claims, smoothed',
          claims.filter(([claim]) => claim <= to),
          { colour: 'guide' },
        ),
      ]
    : [];
  return {
    title: 'The match',
    description:
      'The fitted distribution function passes exactly through the matched points. Nothing else bears on it.',
    x: { title: 'Loss' },
    y: { title: 'Chance of no more', domain: [0, 1] },
    series: [
      lineSeries(
        'Fitted',
        curveOf((at) => severity.cdf(at), [from, to]),
      ),
      scatterSeries(
        'Matched',
        members(p.axis).map((i) => [x.value(i), p.value(i)]),
      ),
      ...smoothed,
    ],
  };
}
