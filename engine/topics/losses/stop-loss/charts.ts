import type { FrequencyModel } from '../../../derivations/models/frequency-input';
import type { SeverityModel } from '../../../derivations/models/severity-model';
import { curve, evaluate, lineSeries, type Chart } from '../../../working';
import { contributions, type Cover } from './gamma-stop-loss';

export function exactChart(
  { frequency }: FrequencyModel,
  { parameters = {}, severity }: SeverityModel,
  { retention }: Cover,
): Chart {
  const end =
    2 * Math.max(retention.value, evaluate(frequency.mean()) * evaluate(severity.moment(1))) || 1;
  const premiumAt = (d: number) =>
    contributions(frequency, parameters, { retention: d }).terms.reduce((a, b) => a + b, 0);
  const points = curve(premiumAt, 0, end, 24);
  return {
    title: 'Premium against retention',
    description:
      'With no limit, it starts at the mean of the total. Its slope is minus the chance of exceeding the retention.',
    x: { title: 'Retention' },
    y: { title: 'Net stop-loss premium', includeZero: true },
    series: [lineSeries('Premium', points)],
    marker: { x: retention.value, label: 'Retention' },
  };
}
