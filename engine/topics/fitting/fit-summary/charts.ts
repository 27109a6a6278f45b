import type { Model } from '../../../derivations/fitting/model';
import { ceilingOf, curveOf, extentOf } from '../../../derivations/models/curves';
import { lineSeries, type Chart } from '../../../working';

export function densityChart({ severity }: Model): Chart {
  const points = curveOf((x) => severity.density(x), extentOf(severity));
  return {
    title: 'Density',
    description: 'The fitted density. Means alone cannot show whether it suits the claims.',
    x: { title: 'Claim' },
    y: { title: 'Density', includeZero: true, domain: ceilingOf(points) },
    series: [lineSeries('Fitted density', points)],
  };
}
