import { asFunction, curve, formula, lineSeries } from '../../../working';
import type { Chart, Quantity } from '../../../working';

export function outcomeChart(
  mean: Quantity,
  widened?: Quantity,
  threshold?: Quantity,
): Chart | undefined {
  if (mean.value <= 0) return undefined;
  const reach = 4 * Math.sqrt(Math.max(mean.value, widened?.value ?? 0));
  const from = Math.max(0, mean.value - reach);
  const to = mean.value + reach;
  const bell = (name: string, variance: Quantity) => {
    const density = asFunction(
      (x) => formula`exp(-(${x} - ${mean})^2 / (2 * ${variance})) / sqrt(2 * pi * ${variance})`,
    );
    return lineSeries(name, curve(density, from, to, 400));
  };
  const inView = threshold && threshold.value >= from && threshold.value <= to;
  return {
    title: 'Outstanding claims',
    description:
      'The normal approximation to the total. The chance of exceeding a level is the area to its right.',
    x: { title: 'Outstanding claims' },
    y: { title: 'Density', includeZero: true },
    series: [bell('Poisson', mean), ...(widened?.value ? [bell('Over-dispersed', widened)] : [])],
    marker: inView ? { x: threshold.value, label: 'Level' } : undefined,
  };
}
