/** Any method, as a function. */
import { Table } from '../../expression/table';
import { CALLABLE, idOfCall } from '../../method/callable';
import type { Method } from '../../method/method';
import {
  evaluate,
  InputError,
  members,
  toExpression,
  Work,
  type Expression,
  type Result,
} from '../../working';
import { isQuantity, isVerdict } from '../../working/finding';
import { hullOf } from '../model/hull';
import { partsBehind } from '../rules/head';
import { isKnown, lettersIn, valueOf } from '../model/variable';
import { borrowing } from '../planner/plan';
import { isPlain } from '../rules/subject';
import { fail, type Place } from '../syntax/fault';
import { nearest } from '../syntax/names';
import { namedOperand, type NodeOf } from '../syntax/tree';
import type { Call, Context } from './context';
import { BLANK, Data, expanded, Fields, isList, singlesIn, Word, type Value } from './values';
import { isBuiltIn } from '../syntax/vocabulary';

export function methodCalled({ name, operands: [first] }: Call): Method | undefined {
  const id = idOfCall(name);
  if (!first || (!namedOperand(first) && isBuiltIn(name))) return undefined;
  return id === 'notebook' ? undefined : CALLABLE.get(id);
}

type Read = (part: Expression) => number;

function rawOf(value: Value, place: Place, read: Read): unknown {
  if (value === BLANK) return null;
  if (value instanceof Word) return value.is;
  if (value instanceof Fields)
    return Object.fromEntries(
      [...value.parts].map(([name, part]) => [name, rawOf(part, place, read)]),
    );
  if (value instanceof Data) return expanded(value, place).map(read);
  if (isList(value)) return value.map((each) => rawOf(each, place, read));
  if (isKnown(value)) return Number.isFinite(read(value)) ? read(value) : String(read(value));
  if (isPlain(value, 'family')) {
    const { family, parameters, p0 } = value.law;
    return {
      family: family.id,
      ...Object.fromEntries(
        Object.entries({ ...parameters, ...(p0 && { p0 }) }).map(([name, part]) => [
          name,
          read(part),
        ]),
      ),
    };
  }
  const span = isPlain(value, 'table') ? hullOf(value).span : NaN;
  if (!isPlain(value, 'table') || !(hullOf(value).low >= 0 && hullOf(value).high / span <= 1e5))
    fail(
      place,
      'A method can take a variable of a named family, or a table of multiples of one amount.',
    );
  const step = Number.isInteger(span) && hullOf(value).high <= 100 ? 1 : span;
  const probabilities = Array<number>(Math.round(hullOf(value).high / step) + 1).fill(0);
  value.law.outcomes.forEach((outcome, at) => {
    const slot = Math.round(read(outcome) / step);
    probabilities[slot] =
      (probabilities[slot] ?? 0) + read(value.law.weights[at] ?? toExpression(0));
  });
  return { family: 'table', probabilities, ...(step !== 1 && { span: step }) };
}

function valueOfResult(result: Result, tables: Set<Table>): Value {
  if (result === undefined) return BLANK;
  if (typeof result === 'string') return new Word(result);
  if (Array.isArray(result)) return result.map((each: Result) => valueOfResult(each, tables));
  if (result instanceof Table) {
    tables.add(result);
    const cell = (...subscripts: number[]) =>
      Number.isNaN(result.read(subscripts)) ? BLANK : result.quantity(...subscripts);
    const [rows, columns] = result.axes;
    if (!rows) return cell();
    const row = (i: number) => {
      const cells = columns ? members(columns).map((j) => cell(i, j)) : [];
      return cells.slice(0, cells.findLastIndex((each) => each !== BLANK) + 1);
    };
    return members(rows).map((i) => (columns ? row(i) : cell(i)));
  }
  if (isVerdict(result)) return new Word(result.is);
  if (isQuantity(result)) return (tables.add(result.table), result);
  const parts = Object.entries(result as Record<string, Result>).filter(
    ([, each]) => each !== undefined,
  );
  return new Fields(new Map(parts.map(([name, each]) => [name, valueOfResult(each, tables)])));
}

export function runMethod(method: Method, call: Call, context: Context, owner = call.name): Value {
  const given = call.operands.map((node) => {
    const named =
      namedOperand(node) ??
      fail(
        node,
        `Give each input by name, as in ${call.name}(${Object.keys(method.description.form.fields)[0]} = …).`,
      );
    return { name: named.name, node, value: context.value(named.value) };
  });
  const parts = given
    .flatMap(({ value }) => singlesIn(value))
    .flatMap(partsBehind)
    .filter(isKnown);
  for (const letter of new Set(parts.flatMap(lettersIn))) context.planner.pin(letter);
  const inputsBy = (read: Read) =>
    Object.fromEntries(given.map(({ name, node, value }) => [name, rawOf(value, node, read)]));
  const inputs = inputsBy(valueOf);
  try {
    const tables = new Set<Table>();
    const fields = valueOfResult(method.run(new Work(), inputs), tables) as Fields;
    const entry = borrowing(method.description.title, parts, {
      owner,
      tables: [...tables],
      run(work, bound) {
        const written = new Set<Table>();
        valueOfResult(
          method.run(
            work,
            inputsBy((part) => evaluate(bound(part))),
          ),
          written,
        );
        return [...written];
      },
    });
    return new Fields(fields.parts, entry);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ input, message }] = error.faults;
    fail(given.find(({ name }) => name === input.split('.')[0])?.node ?? call, message);
  }
}

export function recordOf({ entries }: NodeOf<'record'>, context: Context): Fields {
  const parts = entries.map((entry) => {
    const key = entry.kind === 'pair' ? entry.left : undefined;
    if (entry.kind !== 'pair' || (key?.kind !== 'name' && key?.kind !== 'word'))
      fail(entry, 'A record is written as {name: value, other: value}.');
    return [key.kind === 'name' ? key.name : key.text, context.value(entry.right)] as const;
  });
  return new Fields(new Map(parts));
}

export function fieldOf({ record, name, ...place }: NodeOf<'field'>, context: Context): Value {
  const pick = (whole: Value): Value => {
    if (isList(whole)) return whole.map(pick);
    if (!(whole instanceof Fields))
      fail(place, 'Only the results of a method, or a record, have parts after a dot.');
    const names = [...whole.parts.keys()];
    const meant = nearest(name, names);
    return (
      whole.parts.get(name) ??
      fail(
        { ...place, from: place.to - name.length },
        `There is no “${name}” here. There are: ${names.join(', ')}.`,
        meant,
      )
    );
  };
  return pick(context.value(record));
}
