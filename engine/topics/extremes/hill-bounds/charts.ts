import { lineSeries, type Chart, type List, type Quantity } from '../../../working';

export function rangeChart(
  j: List,
  start: Quantity,
  [lower, upper]: readonly [number, number],
  candidates?: List,
): Chart {
  const first = j.value(1);
  const second = j.value(2);
  const margin = (second - first) / 20;
  const offered = Array.from(candidates?.values ?? [], (x) => [second, x] as const);
  return {
    title: 'The two extreme samples',
    description:
      'Both of these runs of claims give the two estimates. Every other sample that does ends between them.',
    x: { title: 'Rank', integers: true, domain: [first - margin, second + margin] },
    y: { title: 'Claim' },
    series: [
      lineSeries('Least', [
        [first, start.value],
        [first + 1, lower],
        [second, lower],
      ]),
      lineSeries('Greatest', [
        [first, start.value],
        [second - 1, start.value],
        [second, upper],
      ]),
      ...(candidates ? [{ name: 'Candidates', mark: 'points' as const, points: offered }] : []),
    ],
  };
}
