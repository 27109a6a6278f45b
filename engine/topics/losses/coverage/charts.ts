import type { Distribution } from '../../../distributions';
import { flag, number, rate, type Values } from '../../../inputs';
import { evaluate, guide, lineSeries } from '../../../working';
import type { Chart, Point, Quantity } from '../../../working';

export const termFields = {
  deductible: number({ label: 'Deductible', symbol: 'd', atLeast: 0 }).optional().shown(),
  franchise: flag({
    label: 'Franchise deductible',
    hint: 'A loss above it is paid in full.',
  }).withDefault(false),
  maxCoveredLoss: number({
    label: 'Maximum covered loss',
    symbol: 'u',
    above: 0,
    mayBeInfinite: true,
    hint: 'From the ground up.',
  }).optional(),
  policyLimit: number({
    label: 'Policy limit',
    symbol: 'L',
    above: 0,
    mayBeInfinite: true,
    hint: 'The largest payment.',
  }).optional(),
  coinsurance: number({
    label: 'Coinsurance',
    symbol: 'c',
    above: 0,
    atMost: 1,
    hint: 'The insurer’s share.',
    advice: 'Type it as 0.8 or 80%.',
  }).optional(),
  inflation: rate({ label: 'Inflation', symbol: 'i' }).optional(),
};

export type Terms = Values<typeof termFields>;

export function paymentChart(
  { deductible, franchise, coinsurance }: Terms,
  covered: Quantity | undefined,
  severity: Distribution,
): Chart {
  const [d, share] = [deductible?.value ?? 0, coinsurance?.value ?? 1];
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
