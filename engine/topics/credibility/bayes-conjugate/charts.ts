import { curveOf, extentOf } from '../../../derivations/models/curves';
import type { Distribution } from '../../../distributions';
import { lineSeries, type Chart, type Quantity } from '../../../working';
import type { Pair } from './conjugate-pairs';

export function beliefChart(
  { unknownName }: Pair,
  before: Distribution,
  after: Distribution,
  estimate: Quantity,
): Chart {
  const wide = extentOf(before);
  const narrow = extentOf(after);
  const span = narrow[1] - narrow[0];
  // A vague prior would squeeze the posterior into a spike.
  const extent = [
    Math.max(Math.min(wide[0], narrow[0]), narrow[0] - 3 * span),
    Math.min(Math.max(wide[1], narrow[1]), narrow[1] + 3 * span),
  ] as const;
  const [prior = [], posterior = []] = [before, after].map((belief) =>
    curveOf((x) => belief.density(x), extent),
  );
  const tallest = Math.max(...posterior.map(([, density]) => density));
  return {
    title: 'Prior and posterior',
    description:
      'The data move the distribution of the unknown towards the sample mean, and narrow it.',
    x: { title: unknownName },
    y: {
      title: 'Density',
      includeZero: true,
      domain: prior.some(([, density]) => density > 2 * tallest) ? [0, 2 * tallest] : undefined,
    },
    series: [
      lineSeries('Prior', prior, { colour: 1, dashed: true }),
      lineSeries('Posterior', posterior, { colour: 0 }),
    ],
    marker: Number.isFinite(estimate.value) ? { x: estimate.value, label: 'Estimate' } : undefined,
  };
}
