/** Probabilities read off a Kaplan-Meier or Nelson-Aalen table. */
import { countBelow } from '../../numerics/sorted';
import { formatNumber } from '../../working';
import { differenceOf, ONE } from '../model/arithmetic';
import type { Rule } from '../planner/planner';
import { decline } from '../planner/trail';
import { averaged, boundIn, isPlain } from './subject';

const MOST_SHOWN = 300;

export const fromTable: Rule = (goal, planner) => {
  const compared = boundIn(averaged(goal));
  const steps =
    compared && isPlain(compared.subject, 'table', 'mixture')
      ? compared.subject.law.estimate?.steps
      : undefined;
  if (!compared || !steps || '=≠'.includes(compared.sign) || compared.bound.kind === 'variable')
    return undefined;
  const { sign, bound } = compared;
  const time = planner.pinned(bound);
  if (time > steps.end)
    decline(`nothing is known past ${formatNumber(steps.end)}, where the data end`);
  const row = countBelow(steps.times, time, sign === '>' || sign === '≤');
  const survival = row > 0 ? steps.survival.quantity(row) : ONE;
  return {
    title: 'Read it from the table',
    from: Array.from({ length: Math.min(row, MOST_SHOWN) }, (_, at) =>
      steps.survival.quantity(at + 1),
    ),
    why: 'The estimate stays level between the values observed.',
    is: '>≥'.includes(sign) ? survival : differenceOf(1, survival),
  };
};
