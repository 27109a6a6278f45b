import { barChart } from '../../../charts/bar-chart';
import type { Chart, List } from '../../../working';

export function reserveChart(reserves: List, standardErrors: List): Chart {
  return barChart({
    title: 'Reserves and errors',
    description:
      'Each year’s reserve beside its standard error. The errors do not add up to that of the ' +
      'total: variances add, with the cross terms.',
    measure: 'Amount',
    bars: { Reserve: reserves, 'Standard error': standardErrors },
  });
}
