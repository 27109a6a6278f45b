/** What the built-in words need of the reader. */
import { formatNumber, type Expression, type Operand } from '../../working';
import type { Relation } from '../../expression/expression';
import { isEvent } from '../model/events';
import { isKnown, isRandom, valueOf } from '../model/variable';
import type { Planner } from '../planner/planner';
import { Declined } from '../planner/trail';
import type { Statistic } from '../simulation/statistics';
import { fail, type Place } from '../syntax/fault';
import type { Node, NodeOf, StatementOf } from '../syntax/tree';
import type { Program } from './program';
import { isSingle, type Value } from './values';
import type { Fit } from '../inference/precision';

export type Call = NodeOf<'call'>;

/** A question that was asked, for a chart to show or a simulation to check. */
export interface Mark extends Statistic {
  readonly answer: Expression;
  readonly call: Call;
}

export type FitLine = StatementOf<'fit'>;

/** The `fit` lines that share a likelihood, with their estimates. */
export interface Fitted extends Fit {
  readonly lines: readonly FitLine[];
  /** Every unknown that it settles, those that facts tie to the others included. */
  readonly names: readonly string[];
  readonly allAt: (values: readonly Expression[]) => Expression[];
}

export interface Context {
  readonly planner: Planner;
  readonly program: Program;
  /** `symbol` is TeX for the variable that it makes, if it makes one. */
  value(node: Node, symbol?: string): Value;
  /** With a letter standing for something. */
  binding(name: string, value: Value): Context;
  /** Probabilities must add to 1. Where they hold an unknown, that is a fact about it. */
  addsToOne(call: Call, total: () => Expression, fault: (total: string) => string): void;
  mark(mark: Mark): void;
  readonly marks: () => readonly Mark[];
  readonly fits: readonly Fitted[];
  /** With other values for some unknowns or letters. */
  withUnknowns(names: readonly string[], values: readonly Expression[]): Context;
  /** It has an answer, but may not mean what was meant. */
  warn(place: Place, text: string): void;
}

export type Handler = (call: Call, context: Context, symbol?: string) => Value;

/** It is well formed, but has no answer that can be found. */
export class Unanswered extends Declined {
  constructor(
    readonly place: Place,
    reason?: string,
  ) {
    super(reason);
  }
}

export function answering<Found>(place: Place, find: () => Found): Found {
  try {
    return find();
  } catch (error) {
    throw error instanceof Declined && !(error instanceof Unanswered)
      ? new Unanswered(place, error.reason)
      : error;
  }
}

export const shown = (operand: Operand): string => formatNumber(valueOf(operand));

export function single(context: Context, node: Node, symbol?: string): Expression {
  const value = context.value(node, symbol);
  return isSingle(value) ? value : fail(node, 'One number or variable is needed here.');
}

export function fixed(value: Expression, place: Place): Expression {
  return value.kind === 'literal' || isKnown(value)
    ? value
    : fail(place, 'A number is needed here, not a random variable.');
}

export const number = (context: Context, node: Node): Expression =>
  fixed(single(context, node), node);

export function asEvent(value: Expression, place: Place): Expression {
  const isSettled = !isRandom(value) && value.kind === 'literal' && [0, 1].includes(value.value);
  return isEvent(value) || isSettled
    ? value
    : fail(place, 'A comparison is needed here, such as X > 100.');
}

/** Fails unless it holds. A search for an unknown learns the bound from this. */
export function insist(
  { planner }: Context,
  [a, relation, b]: readonly [Operand, Relation, Operand],
  place: Place,
  cause: () => string,
): void {
  if ([a, b].some((side) => Number.isNaN(valueOf(side))))
    throw new Unanswered(place, 'it is undefined');
  if (!planner.decide(a, relation, b)) fail(place, cause());
}

/** Its operands, of which there must be one for each name. Names that end in ? may be left out. */
export function operandsOf<const Names extends readonly string[]>(call: Call, ...names: Names) {
  const least = names.filter((name) => !name.endsWith('?')).length;
  if (call.operands.length < least || call.operands.length > names.length)
    fail(call, `Write it as ${call.name}(${names.slice(0, least).join(', ')}).`);
  return call.operands as {
    readonly [At in keyof Names]: Names[At] extends `${string}?` ? Node | undefined : Node;
  };
}
