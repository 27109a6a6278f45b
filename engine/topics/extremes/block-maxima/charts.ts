import type { Distribution } from '../../../distributions';
import { asFunction, curve, evaluate, formatNumber, lineSeries } from '../../../working';
import type { Chart, ChartSeries } from '../../../working';
import { exactCdf, limitingCdf } from './maximum';
import type { Attraction } from './normalising';

/** Where the limit has all but a little of its probability. */
function extentOfLimit({ limit, alpha }: Attraction): [number, number] {
  const root = 1 / (alpha?.value ?? 1);
  if (limit === 'frechet') return [0, Math.min(50 ** root, 12)];
  return limit === 'gumbel' ? [-2.5, 6] : [-Math.min(6 ** root, 12), 0];
}

export function convergenceChart(
  severity: Distribution,
  attraction: Attraction,
  block: number,
): Chart {
  const [from, to] = extentOfLimit(attraction);
  const sizes = [...new Set([2, 10, block])].toSorted((a, b) => a - b);
  const series = sizes.map((n): ChartSeries => {
    const location = evaluate(attraction.location(n));
    const scale = evaluate(attraction.scale(n, location));
    return lineSeries(
      `n = ${formatNumber(n)}`,
      curve((x) => evaluate(exactCdf(severity, n, scale * x + location)), from, to, 80),
    );
  });
  const limit = curve(
    asFunction((x) => limitingCdf(attraction, x)),
    from,
    to,
  );
  return {
    title: 'Convergence',
    description:
      'The exact distribution function of the standardised maximum, which closes on the limit as the block grows. If the losses are themselves a GEV, the curves coincide.',
    x: { title: 'Standardised maximum, x' },
    y: { title: 'Chance of x or less', domain: [0, 1] },
    series: [...series, lineSeries('Limit', limit, { colour: 'guide', dashed: true })],
  };
}
