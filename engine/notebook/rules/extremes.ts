/** The largest or the smallest of some copies. Of no copies, it is 0. */
import { differenceOf, totalOf } from '../model/arithmetic';
import { isKnown } from '../model/variable';
import type { Rule } from '../planner/planner';
import { hasIndependentCopies } from './closures';
import { averaged, boundIn, hasLaw } from './subject';
import { raisedToCount } from './totals';

const OPPOSITE = { '<': '≥', '≤': '>', '>': '≤', '≥': '<' } as const;

export const extremes: Rule = (goal, planner) => {
  const compared = boundIn(averaged(goal));
  if (!compared || !hasLaw(compared.subject, 'largest', 'smallest')) return undefined;
  const { subject, sign, bound } = compared;
  if (sign === '≠' || !hasIndependentCopies(subject)) return undefined;
  if (sign === '=') {
    const is = differenceOf(
      planner.chance(subject, '≤', bound),
      planner.chance(subject, '<', bound),
    );
    return { title: 'The jump in the distribution function', is };
  }
  const { kind, count, term } = subject.law;
  const isBelow = sign === '<' || sign === '≤';
  if (isBelow !== (kind === 'largest'))
    return {
      title: 'The complement',
      is: differenceOf(1, planner.chance(subject, OPPOSITE[sign], bound)),
    };

  const all = raisedToCount(planner, planner.chance(term, sign, bound), count);
  const relation = sign === '<' || sign === '>' ? '<' : '≤';
  const holdsOfNone = () =>
    isBelow ? planner.decide(0, relation, bound) : planner.decide(bound, relation, 0);
  const canBeNone = !isKnown(count) || planner.decide(count, '=', 0);
  const none = canBeNone && !holdsOfNone() ? planner.chance(count, '=', 0) : 0;
  return {
    title: `The ${kind} of the copies`,
    why: `It is ${isBelow ? 'below' : 'above'} a value just when every copy is.`,
    is: totalOf([differenceOf(all, none)]),
  };
};
