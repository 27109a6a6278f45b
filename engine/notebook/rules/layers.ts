/** A payment that is a polynomial in pieces, as differences of limited moments. */
import { isLiteral } from '../../expression/expression';
import { toExpression, type Expression } from '../../working';
import { differenceOf, productOf, totalOf, ZERO } from '../model/arithmetic';
import { comparison, isEvent } from '../model/events';
import { isContinuous } from '../model/hull';
import { isSame } from '../model/keys';
import { parametersOf } from '../model/rebase';
import { polynomialIn } from '../model/terms';
import { RandomVariable, valueOf } from '../model/variable';
import type { Slip, Working } from '../planner/plan';
import type { Planner, Rule } from '../planner/planner';
import { tidy, tidyPoint } from '../planner/tidy';
import { areIdentical } from '../planner/trail';
import { hasExcessOfItsKind } from './excess';
import { isIntegratedDirectly } from './intervals';
import { hasCancelled, spelledOut } from './linearity';
import { isAggregate } from './masses';
import { endsOf, shapeOf, type Shape } from './shape';
import { averaged, isPlain, momentIn, momentOf, subjectOf } from './subject';

/** What the jumps add. Each is a step up or down, times the chance of passing it. */
function jumpsOf(planner: Planner, subject: Expression, shape: Shape): Expression[] {
  const hasAtoms = !(subject instanceof RandomVariable && isContinuous(subject));
  const weighed = (to: Expression, from: Expression, sign: '>' | '≥' | '=', at: Expression) =>
    areIdentical(to, from)
      ? []
      : [productOf(tidy(differenceOf(to, from)), planner.chance(subject, sign, tidyPoint(at)))];
  return [...endsOf(shape.span), ...shape.points].flatMap((point) => {
    const at = valueOf(point);
    const before = shape.pieces.find(({ from, to }) => valueOf(from) < at && at <= valueOf(to));
    const after = shape.pieces.find(({ from, to }) => valueOf(from) <= at && at < valueOf(to));
    const [left, right] = [before, after].map((piece) => piece && shape.limit(piece, point));
    const here = hasAtoms ? shape.at(point) : (left ?? right);
    if (!here) return [];
    if (left && right)
      return [...weighed(here, left, '≥', point), ...weighed(right, here, '>', point)];
    return weighed(here, left ?? right ?? here, '=', point);
  });
}

function byExcess(
  planner: Planner,
  of: Expression,
  subject: Expression,
  from: Expression,
): Working {
  const passes = comparison(subject, '>', tidyPoint(from));
  const perPayment = planner.mean(of, passes);
  return {
    title: 'Per loss, from per payment',
    is: productOf(planner.mean(passes), perPayment),
    mistakes: [
      { message: 'That is per payment. Multiply by the chance of a payment.', is: perPayment },
    ],
  };
}

export const layers: Rule = (goal, planner) => {
  const of = averaged(goal);
  if (!of || isEvent(of)) return undefined;
  const subject = subjectOf(of);
  const moment = momentIn(of);
  if (subject === of || (moment && isSame(moment.subject, subject))) return undefined;
  if (subject.kind === 'operation' && !isAggregate(subject)) return undefined;
  const isUniform = isPlain(subject, 'family') && subject.law.family.id === 'uniform';
  if (isUniform || isIntegratedDirectly(subject) || parametersOf(subject).length > 0)
    return undefined;

  const shape = shapeOf(planner, of, subject);
  const polynomials = shape.pieces.map(({ formula }) => polynomialIn(formula, shape.x));
  if (!polynomials.every((each) => each !== undefined)) return undefined;
  const [first, second, third] = shape.pieces;
  const isDeductible = first && second && !third && isSame(first.formula, ZERO);
  if (isDeductible && hasExcessOfItsKind(subject, (polynomials[1]?.length ?? 0) - 1))
    return byExcess(planner, of, subject, second.from);

  const limited = (order: number, at: number): Expression => {
    const limit = at < shape.pieces.length - 1 ? shape.pieces[at]?.to : undefined;
    return planner.mean(momentOf({ subject, order, limit: limit && tidyPoint(limit) }));
  };
  const parts: Expression[] = [];
  const terms = polynomials.flatMap((coefficients, at) =>
    coefficients
      .flatMap((coefficient, order) => {
        if (order === 0) return at === 0 && !areIdentical(coefficient, 0) ? coefficient : [];
        if (isLiteral(coefficient, 0)) return [];
        const ends = [limited(order, at), ...(at > 0 ? [limited(order, at - 1)] : [])];
        parts.push(...ends.map((end) => productOf(coefficient, end)));
        return productOf(tidy(coefficient), differenceOf(ends[0] ?? 0, ends[1] ?? 0));
      })
      .reverse(),
  );
  // The highest power of the last piece outgrows the others.
  const infinite = terms.find((term) => Math.abs(valueOf(term)) === Infinity);
  const is = infinite ?? totalOf([...terms, ...jumpsOf(planner, subject, shape)]);
  if (isPlain(subject, 'family') && hasCancelled(is, parts)) return undefined;

  const mistakes: Slip[] = [];
  if (isDeductible && parts[1] && !infinite)
    mistakes.push({
      message: 'That is the part below the deductible, which is not paid.',
      is: parts[1],
    });
  const isSmooth = shape.pieces.length === 1;
  if (isSmooth && planner.entryFor(is)) return { is };
  return {
    title: isSmooth ? 'Linearity of the mean' : 'A layer, by limited moments',
    stages: spelledOut(goal),
    is: toExpression(is),
    mistakes,
  };
};
