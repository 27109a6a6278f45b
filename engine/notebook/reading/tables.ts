/** Variables that are given by their values and probabilities, by their parts, or by a sample. */
import { uniform } from '../../distributions';
import { formula, type Expression } from '../../working';
import { ONE, quotientOf, totalOf, ZERO } from '../model/arithmetic';
import { both, comparison } from '../model/events';
import { copyOf } from '../model/rebase';
import { isRandom, lettersBehind, lineageOf, RandomVariable, valueOf } from '../model/variable';
import { Variable } from '../../working';
import { fail, type Place } from '../syntax/fault';
import type { Node, StatementOf } from '../syntax/tree';
import { hiddenParameters } from './copies';
import {
  answering,
  asEvent,
  insist,
  operandsOf,
  shown,
  single,
  type Call,
  type Context,
  type Handler,
} from './context';
import { combined, dataOf } from './lists';
import { insistAtLeast, insistWhole, underSymbol } from './parameters';
import { Data, membersOf } from './values';
import type { Observation } from '../model/sample';

const partSymbol = (symbol: string, at: number) =>
  `${symbol.includes('_') ? `{${symbol}}` : symbol}_{${at + 1}}`;

/** A part of a mixture, with the variables that it alone can see. */
function partOf(value: Expression, node: Node, context: Context) {
  const mentioned = [...context.program.namesIn(node).keys()].some(
    (name) => context.program.definitions.get(name)?.[0]?.kind !== undefined,
  );
  const isFresh =
    value instanceof RandomVariable &&
    (node.kind === 'call' || !mentioned) &&
    !('count' in value.law);
  if (isFresh) return { outcome: value, own: [value] };
  const {
    parts: [outcome],
    own,
  } = copyOf([value] as const, hiddenParameters(value));
  return { outcome, own };
}

function outcomesOf(call: Call, context: Context, symbol: string) {
  const [first, second, third] = call.operands;
  if (first && call.operands.every(({ kind }) => kind === 'pair'))
    return call.operands.flatMap((pair, at) =>
      pair.kind === 'pair'
        ? {
            node: pair.left,
            value: single(context, pair.left, partSymbol(symbol, at)),
            weight: single(context, pair.right),
          }
        : [],
    );
  const only = first && !second ? context.value(first) : undefined;
  if (only instanceof Data && only.isExact)
    return only.observations.map(({ value = ZERO, count }) => ({
      node: call,
      value,
      weight: count,
    }));
  if (!first || !second || third)
    fail(
      call,
      `Write it as ${call.name}(x: p, y: q), or with a list of values and a list of probabilities.`,
    );
  const [values, weights] = [
    membersOf(context.value(first), first),
    membersOf(context.value(second), second),
  ];
  if (values.length !== weights.length || values.length === 0)
    fail(
      call,
      `There are ${values.length} values and ${weights.length} probabilities. Each value needs one.`,
    );
  return values.map((value, at) => ({ node: first, value, weight: weights[at] ?? ZERO }));
}

export const weighted: Handler = (call, context, symbol = 'X') => {
  const rows = outcomesOf(call, context, symbol);
  const weights = rows.map(({ weight }) => weight);
  for (const weight of weights)
    insistAtLeast(context, [0, '≤', weight], call, 'A probability cannot be negative');
  context.addsToOne(
    call,
    () => totalOf(weights),
    (total) => `The probabilities add to ${total}. They must add to 1.`,
  );
  const isTable = /^discrete$/i.test(call.name) || !rows.some(({ value }) => isRandom(value));
  if (isTable)
    return new RandomVariable(symbol, {
      kind: 'table',
      outcomes: rows.map(({ value }) => value),
      weights,
    });
  const parts = rows.map(({ value, node }) => partOf(value, node, context));
  return new RandomVariable(
    symbol,
    { kind: 'mixture', outcomes: parts.map(({ outcome }) => outcome), weights },
    { own: parts.flatMap(({ own }) => own) },
  );
};

export const discreteUniform: Handler = (call, context, symbol = 'X') => {
  const [first, second] = operandsOf(call, 'a', 'b');
  const [from, to] = [single(context, first), single(context, second)];
  insistAtLeast(context, [from, '≤', to], second, 'The last value must not be below the first');
  insistWhole(context, formula`abs(${from})`, first, 'The first value');
  insistWhole(context, formula`abs(${to})`, second, 'The last value');
  const stretches = [{ formula: formula`1 / (${to} - ${from} + 1)`, from, to }];
  return new RandomVariable(symbol, {
    kind: 'typed',
    form: 'mass',
    letter: new Variable('k'),
    stretches,
  });
};

function groupOf(
  { value, lower, upper }: Observation,
  symbol: string,
  place: Place,
  context: Context,
): Expression {
  if (value) return value;
  if (!upper) return new RandomVariable(symbol, { kind: 'beyond', from: lower?.at ?? ZERO });
  const a = lower?.at ?? ZERO;
  insist(
    context,
    [a, '<', upper.at],
    place,
    () => `A group that ends at ${shown(upper.at)} needs a lower end.`,
  );
  return new RandomVariable(symbol, {
    kind: 'family',
    family: uniform,
    parameters: { a, b: upper.at },
  });
}

export const empirical: Handler = (call, context, symbol = 'X') => {
  const [node] = operandsOf(call, 'data');
  const { observations, isExact } = dataOf(context.value(node), node);
  if (observations.some(({ truncation }) => truncation))
    fail(node, 'An empirical distribution cannot be made from truncated values.');
  const size = observations.every(({ count }) => count === ONE)
    ? totalOf([observations.length])
    : underSymbol(
        combined(
          '+',
          observations.map(({ count }) => count),
        ),
        `n_{${symbol}}`,
        'The size of the sample',
      );
  insist(context, [0, '<', size], node, () => 'There are no data.');
  if (isExact) {
    const alike = new Map<number, Observation[]>();
    for (const each of observations) {
      const key = context.planner.pinned(each.value ?? ZERO);
      (alike.get(key) ?? alike.set(key, []).get(key))?.push(each);
    }
    const groups = [...alike].sort(([a], [b]) => a - b).map(([, group]) => group);
    const weights = groups.map((group) =>
      quotientOf(totalOf(group.map(({ count }) => count)), size),
    );
    return new RandomVariable(symbol, {
      kind: 'table',
      outcomes: groups.map(([each]) => each?.value ?? ZERO),
      weights,
      estimate: { size },
    });
  }
  const open = Math.min(
    ...observations.map(({ value, lower, upper }) =>
      value || upper ? Infinity : valueOf(lower?.at ?? ZERO),
    ),
  );
  if (observations.some(({ value, upper }) => valueOf(value ?? upper?.at ?? ZERO) > open))
    fail(
      node,
      'Only the last group can be open. A value censored below others needs the Kaplan-Meier estimate.',
    );
  const outcomes = observations.map((each, at) =>
    groupOf(each, partSymbol(symbol, at), node, context),
  );
  const weights = observations.map(({ count }) => quotientOf(count, size));
  return new RandomVariable(
    symbol,
    { kind: 'mixture', outcomes, weights, estimate: { size } },
    { own: lineageOf(...outcomes) },
  );
};

/** A line for each class. */
export function byClass(
  lines: readonly StatementOf<'distribution'>[],
  context: Context,
  symbol: string,
): Expression {
  const weights = lines.map(({ given }) =>
    given
      .filter(({ kind }) => kind !== 'name')
      .map((each) => asEvent(single(context, each), each))
      .reduce(both),
  );
  const parts = lines.map(({ value }, at) =>
    partOf(single(context, value, partSymbol(symbol, at)), value, context),
  );
  const place = lines.at(-1) as Place;
  const lineCount = totalOf(weights);
  if (lettersBehind(lineCount).length === 0) {
    const chanceOf = (sign: '<' | '>') =>
      valueOf(
        answering(place, () =>
          context.planner.quietly(() => context.planner.mean(comparison(lineCount, sign, 1))),
        ),
      );
    if (chanceOf('<') > 0)
      fail(
        place,
        `The lines for this variable leave out classes with probability ${shown(chanceOf('<'))}. Add a line for each class.`,
      );
    if (chanceOf('>') > 0) fail(place, 'Two lines for this variable hold for the same class.');
  }
  return new RandomVariable(
    symbol,
    { kind: 'mixture', outcomes: parts.map(({ outcome }) => outcome), weights },
    { own: parts.flatMap(({ own }) => own) },
  );
}
