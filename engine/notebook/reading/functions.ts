/** Arithmetic's functions. */
import type { FunctionName } from '../../expression/functions';
import { toExpression, type Expression } from '../../working';
import { differenceOf, productOf, totalOf, ZERO } from '../model/arithmetic';
import { choiceOf, isComparison } from '../model/events';
import { freeIn, valueOf } from '../model/variable';
import { isLiteral } from '../../expression/expression';
import { fail } from '../syntax/fault';
import { asEvent, operandsOf, type Handler } from './context';
import { broadcast, isSingle, membersOf } from './values';
import { SPECIAL_WORDS } from '../syntax/vocabulary';

export const called = (name: FunctionName, ...operands: Expression[]): Expression => ({
  kind: 'call',
  name,
  operands,
});

const plain =
  (name: FunctionName, ...letters: string[]): Handler =>
  (call, context) =>
    broadcast(
      call,
      operandsOf(call, ...letters).map((each) => context.value(each)),
      (...operands) => called(name, ...operands),
    );

const extreme =
  (name: 'min' | 'max'): Handler =>
  (call, context) => {
    const values = call.operands.map((each) => context.value(each));
    const [first, second] = values;
    if (!first || (!second && isSingle(first)))
      fail(call, `Write it as ${name}(a, b), or give it a list.`);
    if (second) return broadcast(call, values, (...operands) => called(name, ...operands));
    const members = membersOf(first, call);
    if (members.length === 0) fail(call, 'This list is empty.');
    if (members.length <= 12 || members.some((each) => freeIn(each).length > 0))
      return called(name, ...members.slice(0, 400));
    return members.reduce((best, next) =>
      valueOf(next) < valueOf(best) === (name === 'min') ? next : best,
    );
  };

export function chosen(test: Expression, then: Expression, otherwise: Expression): Expression {
  if (freeIn(test).length === 0) return valueOf(test) === 1 ? then : otherwise;
  const isPlainly = (node: Expression, value: number) =>
    freeIn(node).length === 0 && valueOf(node) === value;
  if (isPlainly(then, 1) && isPlainly(otherwise, 0)) return { ...test } as Expression;
  if (!isComparison(test))
    return totalOf([productOf(then, test), productOf(otherwise, differenceOf(1, test))]);
  const sides = [test.left, test.relation, test.right] as const;
  return isLiteral(test.then, 1)
    ? choiceOf(sides, then, otherwise)
    : choiceOf(sides, otherwise, then);
}

export const ARITHMETIC: Readonly<Record<string, Handler>> = {
  ...Object.fromEntries(
    SPECIAL_WORDS.map(({ name, operands }) => [
      name,
      plain(name as FunctionName, ...operands.split(', ')),
    ]),
  ),
  exp: plain('exp', 'x'),
  ln: plain('ln', 'x'),
  sqrt: plain('sqrt', 'x'),
  abs: plain('abs', 'x'),
  floor: plain('floor', 'x'),
  ceil: plain('ceil', 'x'),
  factorial: plain('factorial', 'n'),
  choose: plain('choose', 'n', 'k'),
  Gammafn: plain('gamma', 'x'),
  Phi: plain('normalCdf', 'z'),
  PhiInv: plain('normalQuantile', 'p'),
  min: extreme('min'),
  max: extreme('max'),
  pos: (call, context) =>
    broadcast(call, [context.value(operandsOf(call, 'x')[0])], (x = ZERO) =>
      called('max', x, toExpression(0)),
    ),
  if(call, context) {
    const [test, then, otherwise] = operandsOf(call, 'test', 'a', 'b');
    const outcome = context.value(test);
    // Only the branch that is taken is read, so a function may stop calling itself.
    if (isSingle(outcome) && freeIn(outcome).length === 0)
      return context.value(valueOf(asEvent(outcome, test)) === 1 ? then : otherwise);
    return broadcast(
      call,
      [outcome, context.value(then), context.value(otherwise)],
      (event = ZERO, a = ZERO, b = ZERO) => chosen(asEvent(event, test), a, b),
    );
  },
};
