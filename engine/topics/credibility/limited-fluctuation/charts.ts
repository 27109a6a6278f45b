import { asFunction, curve, formula, lineSeries } from '../../../working';
import type { Chart, Expression, Operand, Quantity } from '../../../working';

export const squareRootRule = (claims: Operand, standard: Operand): Expression =>
  formula`min(1, sqrt(${claims} / ${standard}))`;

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
