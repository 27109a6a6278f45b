/** Variables of which only two moments, or only a lower bound, are known. */
import { formula } from '../../working';
import { plainTex } from '../model/labels';
import { plainText } from '../../text/plain-text';
import type { Rule } from '../planner/planner';
import { decline } from '../planner/trail';
import { averaged, boundIn, isPlain, momentIn, subjectOf } from './subject';
import { powerOf } from '../model/arithmetic';

export const givenMoments: Rule = (goal) => {
  const subject = subjectOf(goal.of);
  if (goal.given || !isPlain(subject, 'moments')) return undefined;
  const { mean, variance } = subject.law;
  if (goal.kind === 'variance')
    return goal.of === subject ? { title: 'Variance, as given', is: variance } : undefined;
  const moment = momentIn(averaged(goal));
  const order = moment?.subject === subject && !moment.limit ? moment.order : NaN;
  if (order === 1) return { title: 'Mean, as given', is: mean };
  if (order === 2) return { title: 'Second moment', is: formula`${variance} + ${mean}^2` };
  const name = plainText(plainTex(subject));
  decline(
    `only the mean and variance of ${name} are known, and this needs more. ` +
      `Approximate it, as in A ~ Normal(mean = E[${name}], var = Var[${name}])`,
  );
};

export const openGroup: Rule = (goal, planner) => {
  const subject = subjectOf(goal.of);
  if (goal.given || !isPlain(subject, 'beyond')) return undefined;
  const { from } = subject.law;
  const compared = boundIn(averaged(goal));
  if (compared?.subject === subject && planner.decide(compared.bound, '≤', from))
    return { is: '>≥≠'.includes(compared.sign) ? 1 : 0 };
  if (goal.kind === 'density' && planner.decide(goal.at, '≤', from)) return { is: 0 };
  const moment = momentIn(averaged(goal));
  if (moment?.subject === subject && moment.limit && planner.decide(moment.limit, '≤', from))
    return { is: powerOf(moment.limit, moment.order) };
  decline('it depends on how the last group, which has no upper end, is spread');
};
