/** On a lattice, a formula that ends as a polynomial needs only the first probabilities. */
import { substituted } from '../../algebra/substitute';
import { isLiteral } from '../../expression/expression';
import { formatNumber, sum, toExpression, type Axis, type Expression } from '../../working';
import { differenceOf, negated, productOf, totalOf } from '../model/arithmetic';
import { isEvent } from '../model/events';
import { hullOf, isLattice } from '../model/hull';
import { isSame, keyOf } from '../model/keys';
import { texOf } from '../model/labels';
import { parametersOf } from '../model/rebase';
import { polynomialIn } from '../model/terms';
import { freeIn, lettersIn, lineageOf, mapLaw, valueOf } from '../model/variable';
import { column } from '../planner/plan';
import type { Planner, Rule } from '../planner/planner';
import { curveOf } from '../planner/roots';
import { tidy } from '../planner/tidy';
import { areIdentical, decline } from '../planner/trail';
import { LIMITS } from '../syntax/limits';
import { hasCancelled, spelledOut } from './linearity';
import { isAggregate, massesOf } from './masses';
import { MOST_STEPS, multipleOf } from './recursion';
import { shapeOf } from './shape';
import { averaged, boundIn, isPlain, replacedIn, subjectOf } from './subject';

/** A longer table than this would not be worked by hand. */
const MOST_BY_HAND = 60;

export const TOO_FAR_OUT = 'it is too far out in the tail to be found to enough figures';

function headOf(planner: Planner, of: Expression) {
  const subject = subjectOf(of);
  const { low, span } = hullOf(subject);
  if (subject === of || !isLattice(subject) || !Number.isFinite(low) || span === 0)
    return undefined;
  const shape = shapeOf(planner, of, subject);
  const last = shape.pieces.at(-1);
  if (!last || !polynomialIn(last.formula, shape.x)) return undefined;
  const { high } = hullOf(subject);
  const isOddAtEnd =
    Number.isFinite(high) && !areIdentical(shape.at(high), shape.limit(last, toExpression(high)));
  const end = isOddAtEnd ? toExpression(high) : (shape.points.at(-1) ?? toExpression(low));
  const tail = (x: Expression) => substituted(last.formula, shape.x, x);
  return { subject, low, span, shape, end, tail };
}

export const shortHead: Rule = (goal, planner) => {
  const of = averaged(goal);
  const head = of && headOf(planner, of);
  if (!of || !head) return undefined;
  const { subject, low, span, shape, end, tail } = head;
  const compared = boundIn(of);
  if (compared?.sign === '=' && isSame(compared.subject, subject)) return undefined;
  if (isEvent(of) && subject.kind === 'call' && /floor|ceil/.test(subject.name)) return undefined;
  const isFamily = isPlain(subject, 'family');
  if ((isFamily && lettersIn(end).length > 0 && isEvent(of)) || isSame(tail(subject), of))
    return undefined;
  if (parametersOf(subject).length > 0 && !isAggregate(subject)) return undefined;
  const count = planner.floorOf(productOf(differenceOf(end, low), 1 / span)) + 2;
  if (count > 20 * MOST_STEPS) return undefined;

  const gaps = Array.from({ length: count }, (_, at) =>
    toExpression(Number((low + at * span).toPrecision(15))),
  )
    .map((x) => ({ x, here: shape.at(x), usual: tail(x) }))
    .filter(({ here, usual }) => !areIdentical(here, usual));
  if (gaps.length > (isFamily ? MOST_STEPS / 2 : MOST_STEPS)) return undefined;
  const terms = gaps.flatMap(({ x, here, usual }) => {
    const chance = planner.chance(subject, '=', x);
    const gap =
      isLiteral(here, 0) && isEvent(of) ? negated(usual) : tidy(differenceOf(here, usual));
    return freeIn(chance).length === 0 && valueOf(chance) === 0 ? [] : productOf(gap, chance);
  });
  const whole = planner.mean(tail(subject));
  const is = totalOf([whole, ...terms]);
  // A family has a formula for its far tail. Nothing else does, so it must keep some figures.
  const isLost =
    !isLiteral(whole, 0) && valueOf(is) !== 0 && Math.abs(valueOf(is) / valueOf(whole)) < 1e-11;
  if (isLost && !isFamily) decline(TOO_FAR_OUT);
  if (isFamily && !isLiteral(whole, 0) && hasCancelled(is, [whole])) return undefined;
  if (isEvent(of))
    return { title: isLiteral(whole, 0) ? 'Add the probabilities' : 'Take the others from 1', is };
  const why = isLiteral(whole, 0)
    ? undefined
    : 'Take the formula that holds for large values, and correct it for the small ones.';
  return { title: 'Sum over the first values', why, stages: spelledOut(goal), is };
};

/** Everything that a routine reads of a variable. */
export function partsBehind(subject: Expression): Expression[] {
  const parts = [subject];
  const visit = (node: Expression) => {
    for (const { law, own } of lineageOf(node)) {
      mapLaw(law, (part) => (parts.push(part), part));
      for (const each of own) visit(each);
    }
  };
  visit(subject);
  return parts;
}

export const longHead: Rule = (goal, planner) => {
  const of = averaged(goal);
  const head = of && isAggregate(subjectOf(of)) ? headOf(planner, of) : undefined;
  if (!of || !head || isSame(head.tail(head.subject), of)) return undefined;
  const { subject, span, shape, end, tail } = head;
  for (const letter of lettersIn(of)) planner.pinned(letter);
  const needed = Math.floor(valueOf(end) / span + 1e-9) + 1;
  if (needed > LIMITS.members) return undefined;
  if (needed > MOST_BY_HAND) planner.goNumerical();

  const masses = planner.remember(`masses ${keyOf(subject)} ${needed}`, () => {
    const labels =
      span === 1
        ? undefined
        : Array.from({ length: needed }, (_, j) => formatNumber(multipleOf(span, j)));
    const axis: Axis = { title: 'Value', letter: 'j', first: 0, count: needed, labels };
    const about = {
      stem: 'masses',
      symbol: 'g_{#}',
      title: 'Probabilities of the total',
      why: 'By recursion or convolution, from the probabilities of its parts.',
      solved: `g_j = \\mathrm{P}(${texOf(subject)} = ${span === 1 ? '' : formatNumber(span).replaceAll(',', '{,}')}j)`,
      from: partsBehind(subject),
      isByHand: needed <= MOST_BY_HAND,
    };
    return column(about, axis, massesOf(planner, subject, { span, length: needed, isExact: true }));
  });
  const gapAt = (x: Expression) => differenceOf(replacedIn(of, subject, x), tail(x));
  const gap = curveOf(gapAt(shape.x), shape.x);
  const gaps = Array.from({ length: needed }, (_, j) => gap(multipleOf(span, j)));
  const used = gaps.flatMap((each, j) => (each === 0 ? [] : j));
  const [first = 0] = used;
  const isLevel = used.every((j) => gaps[j] === gaps[first]);
  const range =
    used.length === (used.at(-1) ?? 0) - first + 1
      ? { from: first, to: first + used.length - 1 }
      : used;
  const correction = isLevel
    ? productOf(
        gaps[first] ?? 0,
        used.length === 1 ? masses.at(first) : sum(['j', range], (j) => masses.at(j)),
      )
    : sum(['j', range], (j) => productOf(gapAt(productOf(span, j)), masses.at(j)));
  const whole = planner.mean(tail(subject));
  const is = totalOf([whole, used.length > 0 ? correction : 0]);
  const isBeyond = valueOf(end) < hullOf(subject).high;
  if (isBeyond && Math.abs(valueOf(is)) < 1e-10 * Math.abs(valueOf(whole))) decline(TOO_FAR_OUT);
  return {
    title: isEvent(of) ? 'Add the probabilities' : 'Sum over the first values',
    stages: spelledOut(goal),
    is,
  };
};
