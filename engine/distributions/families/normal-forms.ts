/** What the families that are written with Φ share. */
import { formula, type Operand } from '../../working';
import type { Fitting } from '../fitting';
import { expansion } from '../tail';

// From Mills' ratio: Φ(−z) ~ φ(z) / z.
export const normalTail = (mu: Operand, sigma: Operand) =>
  expansion(
    formula`ln(${sigma} / sqrt(2 * pi)) - ${mu}^2 / (2 * ${sigma}^2)`,
    [formula`1 / (2 * ${sigma}^2)`, 2],
    [formula`-${mu} / ${sigma}^2`, 1],
    [1, 0, 1],
  );

/** The normal's estimators, applied to the claims or to their logarithms. */
export const normalEstimators = (
  scale: (x: Operand) => Operand,
): Fitting<'mu' | 'sigma'>['solved'] => [
  { parameter: 'mu', estimate: ({ n, total }) => formula`1 / ${n} * ${total(scale)}` },
  {
    parameter: 'sigma',
    estimate: ({ n, total }, { mu }) =>
      formula`sqrt(1 / ${n} * ${total((x) => formula`(${scale(x)} - ${mu})^2`)})`,
  },
];
