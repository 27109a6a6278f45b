/** Expected values of a total on a grid. */
import type { CountDistribution } from '../../distributions';
import { evaluate, formula, sum, tex } from '../../working';
import type { List, Operand, Quantity, Work } from '../../working';
import type { SeverityModel } from '../models/severity-model';
import type { Total } from './total';

/** E[S] for the claims as they lie on the grid. */
export function meanOnGrid(
  work: Work,
  { lattice }: Total,
  { severity }: SeverityModel,
  frequency: CountDistribution,
): Quantity {
  const about = { title: 'Mean claim on the grid', symbol: tex`E[X_h]`, mayBeInfinite: true };
  const kept = lattice.rule !== 'rounding' || !severity.hasMoment(1);
  const claim = kept
    ? work.step('gridMean', {
        ...about,
        is: evaluate(severity.from) < 0 ? severity.excessMoment(1, 0) : severity.moment(1),
      })
    : work.found('gridMean', {
        ...about,
        why: 'Rounding moves the mean a little.',
        equation: tex`E[X_h] = h\sum_{j=0}^{\infty} S\bigl((j + 0.5)h\bigr)`,
        from: [lattice.span, severity.moment(1)],
        is: lattice.excess(0),
      });
  const count = frequency.mean();
  return work.step('gridTotalMean', {
    title: 'Mean total on the grid',
    symbol: 'E[S_h]',
    mayBeInfinite: true,
    is: evaluate(count) === 0 ? 0 : formula`${count} * ${claim}`,
  });
}

/** E[(d − S)₊], where `point` is the last at or below d. */
export const shortfall = (total: Total, g: List, d: Operand, point: number): Operand =>
  sum(
    ['x', { from: total.first, to: point }],
    (x) => formula`(${d} - ${total.amountAt(x)}) * ${g.at(x)}`,
  );
