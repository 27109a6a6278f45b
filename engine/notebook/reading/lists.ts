/** Lists: how they are typed, their members, and their functions. */
import { operation } from '../../expression/expression';
import {
  formula,
  product,
  sum,
  toExpression,
  type Axis,
  type Expression,
  type List,
} from '../../working';
import { ONE, powerOf, productOf, ZERO } from '../model/arithmetic';
import { choiceOf } from '../model/events';
import { hullOf } from '../model/hull';
import { freeIn, isRandom, valueOf, valuesOf } from '../model/variable';
import { column, figure } from '../planner/plan';
import { fail, type Place } from '../syntax/fault';
import { LIMITS } from '../syntax/limits';
import { typeset } from '../syntax/typeset';
import { partsOf, type Node, type NodeOf } from '../syntax/tree';
import {
  fixed,
  insist,
  number,
  operandsOf,
  shown,
  type Call,
  type Context,
  type Handler,
} from './context';
import {
  BLANK,
  broadcast,
  Data,
  expanded,
  isList,
  isSingle,
  membersOf,
  type Value,
} from './values';
import type { Observation } from '../model/sample';

/** A longer list is added up in a table. */
const MOST_IN_LINE = 8;
const MOST_OPEN = 400;

function observationOf(node: Node, context: Context): Observation {
  if (node.kind === 'pair') {
    const { left } = node;
    const isHyphened =
      left.kind === 'operation' &&
      left.operator === '-' &&
      partsOf(left).every(({ kind }) => kind === 'number');
    if (isHyphened) fail(left, 'Write a range with two dots, as in 100..250.');
    const count = number(context, node.right);
    insist(context, [0, '≤', count], node.right, () => 'A count cannot be negative.');
    return { ...observationOf(node.left, context), count };
  }
  if (node.kind === 'given')
    return { ...observationOf(node.left, context), truncation: observationOf(node.right, context) };
  if (node.kind === 'range') {
    const [from, to] = [number(context, node.left), number(context, node.right)];
    insist(
      context,
      [from, '<', to],
      node,
      () => `This range runs from ${shown(from)} to ${shown(to)}. It must rise.`,
    );
    const upper = valueOf(to) < Infinity ? { at: to, isIncluded: true } : undefined;
    return { lower: { at: from, isIncluded: false }, upper, count: ONE };
  }
  if (node.kind !== 'bound') return { value: number(context, node), count: ONE };
  if ('=≠'.includes(node.sign)) fail(node, 'A range of data begins with <, <=, > or >=.');
  const bound = { at: number(context, node.operand), isIncluded: '≤≥'.includes(node.sign) };
  return '>≥'.includes(node.sign) ? { lower: bound, count: ONE } : { upper: bound, count: ONE };
}

export function listOf(node: NodeOf<'list' | 'numbers'>, context: Context): Value {
  const { length } = node.kind === 'numbers' ? node.values : node.entries;
  if (length > LIMITS.members) fail(node, 'A list is limited to 200,000 members.');
  if (node.kind === 'numbers') return node.values.map((value) => ({ kind: 'literal', value }));
  const { entries } = node;
  const isData = entries.some(({ kind }) => ['pair', 'given', 'range', 'bound'].includes(kind));
  return isData
    ? new Data(entries.map((each) => observationOf(each, context)))
    : entries.map((each) => context.value(each));
}

const asData = new WeakMap<object, Data>();

/** The same list gives the same data, so that what was worked out of them is kept. */
export function dataOf(value: Value, place: Place): Data {
  if (value instanceof Data) return value;
  const data =
    asData.get(value) ??
    new Data(
      membersOf(isSingle(value) ? [value] : value, place).map((each) => ({
        value: each === BLANK ? fail(place, 'Data cannot hold null.') : fixed(each, place),
        count: ONE,
      })),
    );
  asData.set(value, data);
  return data;
}

export function memberOf(whole: Value, index: Value, place: Place, context: Context): Value {
  const list = whole instanceof Data ? expanded(whole, place) : whole;
  if (!isList(list)) fail(place, 'Only a list has members. To multiply, use round brackets.');
  const range = `The members of this list are numbered from 1 to ${list.length}`;
  return broadcast(place, [index], (at = ZERO) => {
    if (!isRandom(at)) {
      if (freeIn(at).some((each) => !('value' in each)))
        fail(place, 'A member of a list cannot be chosen by this letter.');
      return (
        list[context.planner.pinned(at) - 1] ??
        fail(place, `${range}, so there is none at ${shown(at)}.`)
      );
    }
    const { low, high, span } = hullOf(at);
    if (low < 1 || high > list.length || !Number.isInteger(span))
      fail(place, `${range}, and this variable can take other values.`);
    if (list.length > MOST_OPEN)
      fail(place, `A variable can choose among ${MOST_OPEN} members at most.`);
    return broadcast(place, list, (...members) =>
      members.reduceRight((others, member, offset) =>
        choiceOf([at, '=', offset + 1], member, others),
      ),
    );
  });
}

export const axisOf = (count: number): Axis => ({ title: 'Member', letter: 'i', first: 1, count });

const tables = new WeakMap<readonly Value[], List>();

/** The tables that were made only to add a list up. */
const summed = new WeakMap<readonly Value[], List>();

export const tableBehind = (list: readonly Value[]): List | undefined => tables.get(list);

/** The same members, as the rows of a step. */
export function tabled(
  members: readonly Expression[],
  about: Parameters<typeof column>[0],
): readonly Expression[] {
  // A long list that was typed needs no formula for each row.
  const isLong = members.length > MOST_OPEN && members.every(({ kind }) => kind === 'literal');
  const typed = { ...about, solved: '\\text{as typed}', isByHand: true };
  const table = isLong
    ? column(typed, axisOf(members.length), valuesOf(members))
    : column(about, axisOf(members.length), members);
  const rows = isLong ? [...members] : members.map((_, at) => table.quantity(at + 1));
  tables.set(rows, table);
  return rows;
}

export const areClosed = (members: readonly Expression[]): boolean =>
  members.every((each) => freeIn(each).length === 0);

function balanced(operator: '+' | '*', members: readonly Expression[]): Expression {
  if (members.length <= MOST_OPEN / 4)
    return members.reduce((left, right) => operation(operator, left, right));
  const half = members.length >> 1;
  return operation(
    operator,
    balanced(operator, members.slice(0, half)),
    balanced(operator, members.slice(half)),
  );
}

export function combined(
  operator: '+' | '*',
  members: readonly Expression[],
  each = (member: Expression) => member,
): Expression {
  if (members.length === 0) return operator === '+' ? ZERO : ONE;
  const isLong = members.length > MOST_IN_LINE && areClosed(members);
  const table =
    tables.get(members) ??
    summed.get(members) ??
    (isLong
      ? tables.get(tabled(members, { stem: 'terms', symbol: 't_{#}', title: 'Terms' }))
      : undefined);
  if (table && !tables.has(members)) summed.set(members, table);
  if (!table) return balanced(operator, members.map(each));
  return (operator === '+' ? sum : product)(table.axis, (i) => each(table.at(i)));
}

function membersIn(call: Call, context: Context, least = 1): readonly Expression[] {
  const [first] = call.operands;
  const members =
    first && call.operands.length === 1
      ? membersOf(context.value(first), first)
      : fail(call, `Write it as ${call.name}(list).`);
  if (members.length < least) fail(call, `This needs a list of at least ${least}.`);
  return members;
}

export function averageOf(members: readonly Expression[], { operands: [list] }: Call): Expression {
  const symbol =
    list?.kind === 'name'
      ? `\\bar{${typeset(list)}}`
      : `\\mathrm{mean}(${list && list.to - list.from < 30 ? typeset(list) : '\\ldots'})`;
  return worked(
    'average',
    symbol,
    'Sample mean',
    formula`${combined('+', members)} / ${members.length}`,
  );
}

export function averageOfCounted({ observations }: Data): Expression {
  const total = combined(
    '+',
    observations.map(({ value = ZERO, count }) => productOf(count, value)),
  );
  const size = combined(
    '+',
    observations.map(({ count }) => count),
  );
  return worked('average', '\\bar{x}', 'Sample mean', formula`${total} / ${size}`);
}

/** A step, unless it has letters or variables in it. */
const worked = (stem: string, symbol: string, title: string, is: Expression): Expression =>
  freeIn(is).length === 0 ? figure({ stem, symbol, title, is }) : is;

const running =
  (operator: '+' | '*'): Handler =>
  (call, context) => {
    const members = membersIn(call, context);
    if (members.length > 2000) fail(call, 'Running totals are limited to 2,000 members.');
    const table = tables.get(members);
    return members.map((first, at) => {
      if (!table || at === 0)
        return at === 0 ? first : balanced(operator, members.slice(0, at + 1));
      return (operator === '+' ? sum : product)(['j', { from: 1, to: at + 1 }], (j) => table.at(j));
    });
  };

export function percentileOf(
  members: readonly Expression[],
  level: Expression,
  place: Place,
  context: Context,
) {
  const { planner } = context;
  const sorted = members
    .map((each) => [planner.pinned(fixed(each, place)), each] as const)
    .sort(([a], [b]) => a - b);
  const n = members.length;
  const rank = formula`${level} * (${n} + 1)`;
  const outside = () =>
    `With ${n} values, the smoothed percentile exists only for levels from 1/${n + 1} to ${n}/${n + 1}.`;
  insist(context, [1, '≤', rank], place, outside);
  insist(context, [rank, '≤', n], place, outside);
  const below = planner.floorOf(rank);
  const [lower = ZERO, upper = lower] = sorted.slice(below - 1, below + 1).map(([, each]) => each);
  const is = formula`${lower} + (${rank} - ${below}) * (${upper} - ${lower})`;
  const why = `Interpolate at place $p(n + 1)$ among the values in order.`;
  return planner.step('percentile', `\\hat\\pi_{${shown(level)}}`, {
    title: 'Smoothed percentile',
    why,
    is,
  });
}

export const LIST_FUNCTIONS: Readonly<Record<string, Handler>> = {
  sum: (call, context) => combined('+', membersIn(call, context, 0)),
  product: (call, context) => combined('*', membersIn(call, context, 0)),
  count(call, context) {
    const value = context.value(operandsOf(call, 'list')[0]);
    if (value instanceof Data)
      return combined(
        '+',
        value.observations.map(({ count }) => count),
      );
    return toExpression(isList(value) ? value.length : membersOf(value, call).length);
  },
  sampleVar(call, context) {
    const members = membersIn(call, context, 2);
    const mean = averageOf(members, call);
    const squares = combined('+', members, (each) => powerOf(formula`${each} - ${mean}`, 2));
    return worked(
      'sample-variance',
      's^2',
      'Sample variance',
      formula`${squares} / (${members.length} - 1)`,
    );
  },
  percentile(call, context) {
    const [list, level] = operandsOf(call, 'list', 'p');
    const members = membersOf(context.value(list), list);
    return broadcast(call, [context.value(level)], (p = ZERO) =>
      percentileOf(members, fixed(p, level), level, context),
    );
  },
  cumsum: running('+'),
  cumprod: running('*'),
};
