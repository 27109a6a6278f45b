import type { Distribution } from '../../../distributions';
import { evaluate, guide, lineSeries } from '../../../working';
import type { Chart, Point, Quantity } from '../../../working';
import type { Terms } from './terms';

export function paymentChart(
  { deductible, franchise, coinsurance }: Terms,
  covered: Quantity | undefined,
  severity: Distribution,
): Chart {
  const d = deductible?.value ?? 0;
  const share = coinsurance?.value ?? 1;
  const end =
    1.3 *
    (covered?.value ?? (Math.max(3 * d, evaluate(severity.quantile(d > 0 ? 0.5 : 0.9))) || 1));
  const paid = (loss: number): Point => [
    loss,
    share * (Math.min(loss, covered?.value ?? Infinity) - (franchise ? 0 : d)),
  ];
  return {
    title: 'Payment',
    description:
      'What is paid on a loss of each size, after inflation. The gap below the diagonal stays with the policyholder.',
    x: { title: 'Loss' },
    y: { title: 'Payment', includeZero: true },
    series: [
      lineSeries('Payment', [[0, 0], [d, 0], paid(d), paid(covered?.value ?? end), paid(end)]),
      guide('The whole loss', [0, 0], [end, end]),
    ],
  };
}
