/** Events restated as simpler ones. */
import { formula, type Expression } from '../../working';
import { differenceOf, totalOf } from '../model/arithmetic';
import { both, comparedIn, comparison, eitherOf, isEvent } from '../model/events';
import { hullOf, isLattice, isWhole } from '../model/hull';
import { isRandom, variablesIn } from '../model/variable';
import type { Rule } from '../planner/planner';
import { averaged, boundIn, subjectOf } from './subject';

export const complement: Rule = (goal, planner) => {
  const of = averaged(goal);
  if (!of || !isEvent(of)) return undefined;
  const compared = comparedIn(of, isRandom);
  const isNot = of.kind === 'operation' && of.operator === '-';
  const opposite = isNot
    ? of.right
    : compared?.sign === '≠' && comparison(compared.subject, '=', compared.bound);
  return opposite
    ? { title: 'The complement', is: differenceOf(1, planner.mean(opposite)) }
    : undefined;
};

export const union: Rule = (goal, planner) => {
  const of = averaged(goal);
  if (of?.kind !== 'call' || !isEvent(of) || subjectOf(of) !== of) return undefined;
  const [first, second, ...more] = of.operands;
  if (!first || !second) return undefined;
  const rest = more.length > 0 ? eitherOf(second, ...more) : second;
  const [a, b, joint] = [first, rest, both(first, rest)].map((each) => planner.mean(each));
  return { title: 'Either event', is: differenceOf(totalOf([a ?? 0, b ?? 0]), joint ?? 0) };
};

/** X > Y is X − Y > 0, and so is X / Y > 1 for a positive Y. */
export const difference: Rule = (goal, planner) => {
  const of = averaged(goal);
  const compared = of && comparedIn(of, isRandom);
  if (!of || !compared || variablesIn(of).length < 2) return undefined;
  const { subject, sign, bound } = compared;
  if (isRandom(bound)) return { is: planner.chance(formula`${subject} - ${bound}`, sign, 0) };
  if (subject.kind !== 'operation' || subject.operator !== '/' || !isRandom(subject.right))
    return undefined;
  const { low } = hullOf(subject.right);
  if (low < 0 || (low === 0 && isLattice(subject.right))) return undefined;
  return { is: planner.chance(formula`${subject.left} - ${bound} * ${subject.right}`, sign, 0) };
};

/** The least of several is above a value just when they all are. */
export const leastOrGreatest: Rule = (goal, planner) => {
  const compared = boundIn(averaged(goal));
  if (compared?.subject.kind !== 'call') return undefined;
  const { subject, sign, bound } = compared;
  const { name, operands } = subject;
  if (!/^(min|max)$/.test(name) || subjectOf(subject) !== subject || '=≠'.includes(sign))
    return undefined;
  if ((name === 'min') !== '>≥'.includes(sign)) {
    const opposite = ({ '<': '≥', '≤': '>', '>': '≤', '≥': '<' } as const)[sign as '<'];
    return {
      title: 'The complement',
      is: differenceOf(1, planner.chance(subject, opposite, bound)),
    };
  }
  const all = operands.map((each): Expression => comparison(each, sign, bound)).reduce(both);
  return { title: 'It holds just when it holds for each', is: planner.mean(all) };
};

/** An event about a rounded amount is one about the amount itself. */
export const unrounding: Rule = (goal, planner) => {
  const compared = boundIn(averaged(goal));
  if (compared?.subject.kind !== 'call' || compared.sign === '≠') return undefined;
  const { subject, sign, bound } = compared;
  const [inner] = subject.operands;
  if (!inner || !/floor|ceil/.test(subject.name)) return undefined;
  const floor = isWhole(bound) ? bound : planner.floorOf(bound);
  const isExact = floor === bound || planner.decide(floor, '=', bound);
  const [within, beyond] = subject.name === 'floor' ? (['<', '≥'] as const) : (['≤', '>'] as const);
  const edgeAbove = (steps: number) => totalOf([floor, steps + (subject.name === 'floor' ? 1 : 0)]);
  const title = 'Undo the rounding';
  if (sign === '=') {
    if (!isExact) return { is: 0 };
    const event = both(
      comparison(inner, beyond, edgeAbove(-1)),
      comparison(inner, within, edgeAbove(0)),
    );
    return { title, is: planner.mean(event) };
  }
  const edge = edgeAbove(isExact && '<≥'.includes(sign) ? -1 : 0);
  return { title, is: planner.chance(inner, '<≤'.includes(sign) ? within : beyond, edge) };
};
