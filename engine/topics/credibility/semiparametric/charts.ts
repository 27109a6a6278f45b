import { dottedSeries, evaluate, guide, last, members } from '../../../working';
import type { Chart, List, Operand, Quantity } from '../../../working';

export function estimateChart(
  counts: List,
  estimateFor: (count: Operand) => Operand,
  mean: Quantity,
  unit: string,
): Chart {
  return {
    title: 'Estimate by record',
    description:
      'The more the risks differ, the more steeply the estimate follows a policy’s own claims.',
    x: { title: 'Claims in the experience', integers: true },
    y: { title: `Expected claims a ${unit}`, includeZero: true },
    series: [
      dottedSeries(
        'Credibility estimate',
        members(counts.axis).map((k) => [k, evaluate(estimateFor(k))]),
      ),
      guide('Collective mean', [0, mean.value], [last(counts.axis), mean.value]),
    ],
  };
}
