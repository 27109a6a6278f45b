import { asFunction, curve, lineSeries, type Chart, type Quantity } from '../../../working';
import { squareRootRule } from './square-root-rule';

export function ruleChart(standard: Quantity, claims?: Quantity): Chart {
  const to = 1.25 * Math.max(standard.value, claims?.value ?? 0);
  return {
    title: 'The square-root rule',
    description:
      'Credibility rises with the square root of the claims, until they reach the standard.',
    x: { title: 'Claims' },
    y: { title: 'Credibility, Z', domain: [0, 1] },
    series: [
      lineSeries(
        'Z',
        curve(
          asFunction((n) => squareRootRule(n, standard)),
          0,
          to,
        ),
      ),
    ],
    marker: claims && { x: claims.value, label: 'This experience' },
  };
}
