/** Integrals, series and searches over a letter. */
import { substituted } from '../../algebra/substitute';
import { toExpression, Variable, type Expression } from '../../working';
import { INFINITY, negated, totalOf } from '../model/arithmetic';
import { valueOf } from '../model/variable';
import { areaOf } from '../planner/area';
import { referencesIn } from '../planner/plan';
import { Regions } from '../planner/regions';
import { infiniteSum } from '../planner/series';
import { sweep } from '../planner/sweep';
import { settled } from '../planner/tidy';
import { decline } from '../planner/trail';
import { fail } from '../syntax/fault';
import { LIMITS } from '../syntax/limits';
import { texOfName } from '../syntax/names';
import { letterOfRange, namedOperand, type Node } from '../syntax/tree';
import {
  answering,
  asEvent,
  insist,
  number,
  operandsOf,
  single,
  type Call,
  type Context,
  type Handler,
} from './context';
import { combined, LIST_FUNCTIONS } from './lists';

export interface Range {
  readonly name: string;
  readonly from: Expression;
  readonly to: Expression;
  readonly hasFrom: boolean;
  readonly hasTo: boolean;
}

const RANGE = 'A range is needed here, such as 0 < x < 10 or x > 0.';

export function rangeOf(node: Node, read: (end: Node) => Expression): Range {
  const name = letterOfRange(node);
  if (!name || node.kind !== 'comparison' || node.sides.length > 3) fail(node, RANGE);
  const named = namedOperand(node)?.value;
  if (named) {
    const [from, to] = named.kind === 'range' ? [named.left, named.right] : [named, named];
    return { name, from: read(from), to: read(to), hasFrom: true, hasTo: true };
  }
  const range = { name, from: negated(INFINITY), to: INFINITY, hasFrom: false, hasTo: false };
  const middle = node.sides.length === 3 || node.sides[0]?.kind !== 'name' ? 1 : 0;
  const ends = node.signs.map((sign, at) => {
    if ('=≠'.includes(sign)) fail(node, RANGE);
    const isBefore = at < middle;
    const end = read(node.sides[isBefore ? at : at + 1] as Node);
    const isIncluded = '≤≥'.includes(sign);
    return '<≤'.includes(sign) === isBefore
      ? { from: end, hasFrom: isIncluded }
      : { to: end, hasTo: isIncluded };
  });
  if (ends.length === 2 && ends.every((end) => 'from' in end === 'from' in (ends[0] ?? {})))
    fail(node, RANGE);
  return Object.assign(range, ...ends) as Range;
}

const integral: Handler = (call, context) => {
  const [body, over] = operandsOf(call, 'f', 'a < x < b');
  const { name, from, to } = rangeOf(over, (end) => number(context, end));
  insist(context, [from, '≤', to], over, () => 'The lower limit must not be above the upper one.');
  const { planner } = context;
  return answering(call, () => {
    const { x, pieces } = sweep(planner, { symbol: texOfName(name), from, to }, (at) =>
      number(context.binding(name, at), body),
    );
    for (const { uses } of pieces) planner.rest({ uses });
    const area = areaOf(planner, x, pieces);
    if (Number.isNaN(valueOf(area.is))) decline('it is of the form ∞ − ∞');
    return planner.step('integral', 'I', { title: 'The integral', ...area });
  });
};

function endless(
  call: Call,
  context: Context,
  body: Node,
  name: string,
  first: number,
): Expression {
  const { planner } = context;
  const term = (k: Expression) => number(context.binding(name, k), body);
  return answering(call, () => {
    const span = { symbol: texOfName(name), from: first - 1, to: Infinity, isWhole: true };
    const { x, pieces } = sweep(planner, span, term);
    const last = pieces.at(-1) ?? decline();
    const start = planner.floorOf(last.from) + 1;
    if (start - first > LIMITS.members) decline();
    planner.rest({ uses: last.uses });
    const head = Array.from({ length: start - first }, (_, at) => term(toExpression(first + at)));
    const k = new Variable(x.symbol);
    const rest = planner.step('series', 'T', {
      title: 'The series',
      ...infiniteSum(planner, k, start, substituted(last.formula, x, k)),
    });
    return head.length > 0 ? totalOf([combined('+', head), rest]) : rest;
  });
}

const series =
  (operator: '+' | '*', ofList: Handler | undefined): Handler =>
  (call, context) => {
    const [body, over] = call.operands;
    if (!body || !over) return ofList?.(call, context) ?? [];
    operandsOf(call, 'term', 'k = 1..n');
    const { planner } = context;
    const { name, from, to, hasFrom, hasTo } = rangeOf(over, (end) => number(context, end));
    const first = hasFrom ? 0 - planner.floorOf(negated(from)) : planner.floorOf(from) + 1;
    const last = hasTo ? planner.floorOf(to) : -planner.floorOf(negated(to)) - 1;
    if (!Number.isFinite(first)) fail(over, 'Give the first value, as in k = 0..Infinity.');
    if (last === Infinity && operator === '+') return endless(call, context, body, name, first);
    if (last - first >= LIMITS.members) fail(over, 'This is limited to 200,000 terms.');
    const terms = Array.from({ length: Math.max(0, last - first + 1) }, (_, at) => {
      if (at % 64 === 0) planner.spend();
      return single(context.binding(name, toExpression(first + at)), body);
    });
    return combined(operator, terms);
  };

const FURTHEST = 2_000_000;

const least: Handler = (call, context) => {
  const [letter, test] = operandsOf(call, 'n', 'test');
  if (letter.kind !== 'name') fail(letter, 'Write it as least(n, test).');
  const { planner } = context;
  const outcome = (n: Expression) => asEvent(number(context.binding(letter.name, n), test), test);
  const slot = { symbol: texOfName(letter.name), hull: { low: 0, high: Infinity, span: 1 } };
  const regions = new Regions(planner, [slot], ([n = toExpression(0)]) => [outcome(n)]);
  let n = 0;
  for (; regions.curve(n) !== 1; n++) {
    if (n % 4096 === 0) planner.spend();
    if (n >= 200 && regions.failure && Number.isNaN(regions.curve(n))) throw regions.failure;
    if (n > FURTHEST) fail(call, 'No whole number up to 2,000,000 passes this test.');
  }
  const from = [n - 1, n].flatMap((each) => {
    const tried = each < 0 ? undefined : planner.watch(() => outcome(toExpression(each)));
    if (tried && 'value' in tried) settled(planner, tried.value);
    return tried && 'value' in tried ? referencesIn(planner.replay(tried)) : [];
  });
  const why =
    n > 0 ? `The test fails at ${n - 1} and below, and passes at ${n}.` : 'The test passes at 0.';
  return planner.step('least', slot.symbol, {
    title: 'The least whole number that passes',
    why,
    from,
    is: n,
  });
};

export const CALCULUS: Readonly<Record<string, Handler>> = {
  integral,
  least,
  sum: series('+', LIST_FUNCTIONS.sum),
  product: series('*', LIST_FUNCTIONS.product),
};
