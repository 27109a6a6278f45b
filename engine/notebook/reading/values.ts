/** What a piece of a notebook can stand for. */
import type { Expression } from '../../working';
import { valueOf } from '../model/variable';
import { fail, type Place } from '../syntax/fault';
import { LIMITS } from '../syntax/limits';
import type { Observation } from '../model/sample';
import type { Entry } from '../planner/plan';

/** A number, a random variable or an event; a list; data; or what a method takes or gives. */
export type Value = Expression | readonly Value[] | Data | Word | Fields;

/** `null`: an empty cell of a method's input. */
export const BLANK: Expression = { kind: 'literal', value: NaN };

export class Word {
  constructor(readonly is: string | boolean) {}
}

/** A record, or a method's results with the entry that writes its working. */
export class Fields {
  constructor(
    readonly parts: ReadonlyMap<string, Value>,
    readonly entry?: Entry,
  ) {}
}

/** A list with counts, ranges or truncation in it. */
export class Data {
  constructor(readonly observations: readonly Observation[]) {}

  get isExact(): boolean {
    return this.observations.every(({ value, truncation }) => value && !truncation);
  }
}

export const isList = (value: Value): value is readonly Value[] => Array.isArray(value);

export const isSingle = (value: Value): value is Expression => 'kind' in value;

const expansions = new WeakMap<Data, readonly Expression[]>();

/** Counted values, each as many times as it was counted. */
export function expanded(data: Data, place: Place): readonly Expression[] {
  if (!data.isExact)
    fail(place, 'These data hold ranges or truncated values, and this needs each value itself.');
  const counts = data.observations.map(({ count }) => valueOf(count));
  if (!counts.every(Number.isInteger)) fail(place, 'The counts must be whole numbers here.');
  if (counts.reduce((a, b) => a + b, 0) > LIMITS.members)
    fail(place, 'A list is limited to 200,000 members.');
  const members =
    expansions.get(data) ??
    data.observations.flatMap(({ value }, at) =>
      Array<Expression>(counts[at] ?? 0).fill(value as Expression),
    );
  expansions.set(data, members);
  return members;
}

export function membersOf(value: Value, place: Place): readonly Expression[] {
  if (value instanceof Data) return expanded(value, place);
  if (!isList(value)) fail(place, 'A list is needed here, such as [2, 4, 7].');
  if (!value.every(isSingle))
    fail(place, 'A list of single values is needed here, not a list of lists.');
  return value;
}

/** Applies something member by member. A single value goes with every member. */
export function broadcast(
  place: Place,
  values: readonly Value[],
  apply: (...singles: Expression[]) => Value,
): Value {
  if (values.every(isSingle)) return apply(...values);
  if (values.some((value) => value instanceof Word))
    fail(place, 'A number is needed here, not a word.');
  if (values.some((value) => value instanceof Fields))
    fail(place, 'Choose one of these results by its name, after a dot.');
  const open = values.map((value) => (value instanceof Data ? expanded(value, place) : value));
  const [length = 0, other] = new Set(open.filter(isList).map((list) => list.length));
  if (other !== undefined)
    fail(place, `These lists have ${length} and ${other} members. They must have the same number.`);
  return Array.from({ length }, (_, at) =>
    broadcast(
      place,
      open.map((value) => (isList(value) ? (value[at] ?? []) : value)),
      apply,
    ),
  );
}

export const singlesIn = (value: Value): Expression[] => {
  if (value instanceof Data)
    return value.observations.flatMap(({ value: own, lower, upper, count }) =>
      [own ?? [], lower?.at ?? [], upper?.at ?? [], count].flat(),
    );
  if (value instanceof Fields) return [...value.parts.values()].flatMap(singlesIn);
  if (value instanceof Word || value === BLANK) return [];
  return isList(value) ? value.flatMap(singlesIn) : [value];
};
