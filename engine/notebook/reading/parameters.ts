/** A family's parameters: their symbols and their bounds. */
import type { Parameter, Parametric } from '../../distributions';
import { Table } from '../../expression/table';
import { plainText } from '../../text/plain-text';
import { toExpression, type Expression, type Operand } from '../../working';
import { differenceOf } from '../model/arithmetic';
import { hullOf, isWhole } from '../model/hull';
import { freeIn, isKnown, isRandom, lettersBehind, lineageOf, valueOf } from '../model/variable';
import { figure } from '../planner/plan';
import { isTyped } from '../planner/tidy';
import { fail, type Place } from '../syntax/fault';
import { shownName, texOfName } from '../syntax/names';
import { distributionCalled, functionCalled } from '../syntax/vocabulary';
import { callsIn } from './program';
import { insist, shown, Unanswered, type Context } from './context';

/** A typed number takes its parameter's symbol, and a calculated one becomes a step. */
export function underSymbol(value: Expression, symbol: string, title: string): Expression {
  if (freeIn(value).length > 0 || value.kind === 'literal') return value;
  if (value.kind !== 'reference')
    return figure({
      stem: isTyped(value) ? 'given-parameter' : 'parameter',
      symbol,
      title,
      is: value,
    });
  const { identity, axes, values } = value.table;
  if (!identity.unnamed) return value;
  const table = new Table(
    { ...identity, symbol, title, name: title, meaning: '', unnamed: false },
    axes,
    values,
  );
  return table.quantity(...value.subscripts.map(Number));
}

/** It says whose it is, unless it can be no one else's. */
export function symbolFor({ program }: Context, symbol: string, owner: string): string {
  const { definitions, unknowns, parsed } = program;
  const isTaken = [...definitions.keys(), ...unknowns.keys()].some(
    (name) => texOfName(name) === symbol,
  );
  const letter = plainText(symbol).charAt(0);
  const families = parsed.statements
    .flatMap(callsIn)
    .flatMap(({ name }) => (functionCalled(name) ? [] : (distributionCalled(name) ?? [])));
  const users = families.filter(({ operands }) =>
    operands.split(', ').some((each) => shownName(each) === letter),
  );
  return isTaken || users.length > 1 || owner.includes('_') ? `${symbol}_{${owner}}` : symbol;
}

/** Only two moments of something in it are known, so nothing can be said of its values. */
export const isVague = (value: Expression): boolean =>
  [...lineageOf(value)].some(({ law }) => law.kind === 'moments');

export function insistAtLeast(
  context: Context,
  [least, sign, value]: readonly [Operand, '<' | '≤', Operand],
  place: Place,
  rule: string,
): void {
  const gap = differenceOf(value, least);
  const [subject = gap] = [value, least]
    .map(toExpression)
    .filter((each) => each.kind !== 'literal');
  if (!isRandom(gap))
    return insist(
      context,
      [least, sign, value],
      place,
      () => `${rule}, but it is ${shown(subject)}.`,
    );
  if (hullOf(gap).low >= 0 || isVague(gap) || lettersBehind(gap).length > 0) return;
  const { planner } = context;
  const chance = planner.attempt(() => planner.quietly(() => planner.chance(gap, '<', 0)));
  if (chance && valueOf(chance) > 0)
    fail(place, `${rule}, but it is random, and can be otherwise.`);
}

export function insistWhole(context: Context, value: Expression, place: Place, what: string): void {
  insistAtLeast(context, [0, '≤', value], place, `${what} cannot be negative`);
  if (lettersBehind(value).length > 0 || isVague(value) || isWhole(value)) return;
  fail(
    place,
    `${what} must be a whole number, but it ${isRandom(value) ? 'is random, and need not be one' : `is ${shown(value)}`}.`,
  );
}

interface Checked {
  readonly family: Parametric;
  readonly values: Readonly<Record<string, Expression>>;
  /** Its probability at 0 is set, which lets a negative binomial's r run down to −1. */
  readonly isModified: boolean;
}

export function checkParameter(
  context: Context,
  name: string,
  { family, values, isModified }: Checked,
  place: Place,
): void {
  const { range, exceeds, symbol } = family.parameters[name] as Parameter;
  const value = values[name] as Expression;
  const what = `${plainText(symbol)} of the ${family.title}`;
  if (isKnown(value) && !Number.isFinite(valueOf(value)))
    throw new Unanswered(place, `${what} is not a finite number`);
  const atLeast = (least: Operand, sign: '<' | '≤', rule: string) =>
    insistAtLeast(context, [least, sign, value], place, `${what} must be ${rule}`);
  if (exceeds) return atLeast(values[exceeds] ?? 0, '<', `above ${exceeds}`);
  if (range === 'whole') return insistWhole(context, value, place, what);
  if (family.id === 'negative-binomial' && name === 'r')
    return isModified ? atLeast(-1, '<', 'above −1') : atLeast(0, '<', 'positive');
  if (range === 'signed' || range === 'location' || family.id === 'uniform') return;
  if (range !== 'probability')
    return family.id === 'poisson' ? atLeast(0, '≤', '0 or more') : atLeast(0, '<', 'positive');
  atLeast(0, '≤', 'between 0 and 1');
  insistAtLeast(context, [value, '≤', 1], place, `${what} must be between 0 and 1`);
}
