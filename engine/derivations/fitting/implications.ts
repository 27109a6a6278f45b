/** The mean and a tail probability of a fitted severity, with their standard errors. */
import { formatNumber, type Quantity, type Work } from '../../working';
import { exceededField } from '../common/exceeded';
import { noteMissingMoment } from '../models/moments';
import type { Model } from './model';
import { deltaMethod, type Derived, type Precision } from './precision';

export const tailAtField = exceededField('x', { above: 0 }).optional();

export function implicationsOf(work: Work, model: Model, precision?: Precision, tailAt?: Quantity) {
  work.section('What the model implies');
  const derive = (derived: Derived) => deltaMethod(work, model, derived, precision);
  const mean = noteMissingMoment(work, model.severity, 1)
    ? undefined
    : derive({ id: 'mean', title: 'Mean loss', symbol: 'M', of: (at) => at.moment(1) });
  const tail =
    tailAt &&
    derive({
      id: 'tailProbability',
      title: `Chance of a loss over ${formatNumber(tailAt.value)}`,
      symbol: 'T',
      of: (at) => at.survival(tailAt),
    });
  return { mean, tail };
}
