/** The data of `fit X to data` and of `X was data`. */
import { summit } from '../../numerics/spread';
import { formula, type Expression } from '../../working';
import { isDiscrete, isSmooth } from '../inference/contribution';
import { likelihoodOf, logLikelihoodOf } from '../inference/likelihood';
import { ONE, productOf, totalOf } from '../model/arithmetic';
import { both } from '../model/events';
import { hullOf, isWhole } from '../model/hull';
import { parametersOf } from '../model/rebase';
import { labelled } from '../model/labels';
import type { Observation } from '../model/sample';
import {
  freeIn,
  isRandom,
  lettersIn,
  valueOf,
  variablesIn,
  type RandomVariable,
} from '../model/variable';
import { fixingAll, functionOf } from '../planner/function-of';
import { conditionTex } from '../planner/goal';
import { curveOf } from '../planner/roots';
import { isPlain } from '../rules/subject';
import { fail, type Place } from '../syntax/fault';
import type { Node, NodeOf } from '../syntax/tree';
import { typeset } from '../syntax/typeset';
import { answering, shown, type Context, type FitLine } from './context';
import { dataOf } from './lists';
import type { Program } from './program';
import { isSingle, membersOf } from './values';

/** One variable, with the observations of it. */
export interface Observed {
  readonly subject: Expression;
  readonly observations: readonly Observation[];
}

const checked = new WeakSet<readonly Observation[]>();

function check(context: Context, { subject, observations }: Observed, place: Place): void {
  if (!isRandom(subject)) fail(place, 'Data must be of a random variable.');
  if (checked.has(observations)) return;
  for (const { value, lower, upper, truncation } of observations) {
    const [least, seen] = [truncation?.lower?.at, value ?? upper?.at ?? lower?.at];
    if (
      least &&
      seen &&
      (value ? valueOf(seen) < valueOf(least) : valueOf(lower?.at ?? -Infinity) < valueOf(least))
    )
      fail(
        place,
        `An observation at ${shown(value ?? lower?.at ?? seen)} cannot have been truncated at ${shown(least)}.`,
      );
    if (!isDiscrete(subject) || !isWhole(subject)) continue;
    if (value && freeIn(value).length === 0 && !Number.isInteger(valueOf(value)))
      fail(place, `${shown(value)} is not a whole number, so it cannot be a count.`);
    if (lower && upper)
      context.warn(
        place,
        `${shown(lower.at)}..${shown(upper.at)} was taken to hold the counts from ${shown(Math.floor(valueOf(lower.at)) + 1)} to ${shown(upper.at)}.`,
      );
  }
  checked.add(observations);
}

/** A variable that is a list gives each observation its own member. */
export function observedIn(context: Context, subject: Node, data: Node): Observed[] {
  const variables = context.value(subject);
  const { observations } = dataOf(context.value(data), data);
  if (observations.length === 0) fail(data, 'There are no data.');
  const members = isSingle(variables) ? undefined : membersOf(variables, subject);
  const each =
    members && members.length !== observations.length
      ? observations.flatMap((one) =>
          Array<Observation>(Math.min(members.length + 1, Math.round(valueOf(one.count)))).fill({
            ...one,
            count: ONE,
          }),
        )
      : observations;
  if (members && members.length !== each.length)
    fail(data, `There are ${members.length} variables, and each needs one observation.`);
  const all = members?.map((member, at) => ({
    subject: member,
    observations: each.slice(at, at + 1),
  })) ?? [{ subject: variables as Expression, observations }];
  for (const one of all) check(context, one, data);
  return all;
}

export const fitLinesOf = ({ parsed }: Program): FitLine[] =>
  parsed.statements.filter((each) => each.kind === 'fit');

export const observedBy = (lines: readonly FitLine[], context: Context) =>
  lines.flatMap(({ subject, data }) => observedIn(context, subject, data));

export const logLikelihoodIn = (lines: readonly FitLine[], context: Context): Expression =>
  totalOf(
    observedBy(lines, context).map(({ subject, observations }) =>
      logLikelihoodOf(context.planner, subject, observations),
    ),
  );

/** About the greatest value of a log-likelihood, which is taken off so that the likelihood does not underflow. */
function heightOf(log: Expression, [parameter, another]: readonly RandomVariable[]): number {
  if (!parameter || another || lettersIn(log).length > 0 || variablesIn(log).length === 0) return 0;
  const curve = curveOf(log, parameter);
  const { low, high } = hullOf(parameter);
  const points = isPlain(parameter, 'table')
    ? parameter.law.outcomes.map((each) => valueOf(each))
    : [summit(curve, low, high)];
  const height = Math.max(...points.map(curve).filter(Number.isFinite));
  return Math.abs(height) > 50 && Number.isFinite(height) ? Math.round(height) : 0;
}

/** A value that has a probability under some class is impossible where it has only a density. */
function withMasses({ planner }: Context, { subject, observations }: Observed): Observed {
  if (isDiscrete(subject) || isSmooth(subject)) return { subject, observations };
  const asMass = ({ value: at, ...rest }: Observation): Observation => {
    const mass =
      at && planner.attempt(() => planner.quietly(() => planner.chance(subject, '=', at)));
    const end = at && mass && valueOf(mass) > 0 ? { at, isIncluded: true } : undefined;
    return end ? { ...rest, lower: end, upper: end } : { ...rest, value: at };
  };
  return { subject, observations: observations.map(asMass) };
}

export function evidenceOf(node: NodeOf<'was'>, context: Context): Expression {
  const { planner } = context;
  const observed = observedIn(context, node.left, node.right).map((each) =>
    withMasses(context, each),
  );
  const parameters = parametersOf(...observed.map(({ subject }) => subject));
  if (parameters.length === 0)
    fail(
      node.left,
      'This has no random parameter, so past values say nothing of it. To estimate a parameter, use “fit”.',
    );
  const label =
    node.right.to - node.right.from <= 24 ? typeset(node) : `${typeset(node.left)} \\text{ data}`;
  const over = (build: (fixed: readonly Observed[], bar: string) => Expression) =>
    functionOf(planner, parameters, (values) => {
      const fixed = observed.map((each) => ({
        ...each,
        subject: fixingAll(planner, parameters, values)(each.subject),
      }));
      return build(fixed, conditionTex(fixed[0]?.subject, undefined));
    });
  const weight = answering(node, () => {
    const isShort =
      observed.length <= 12 &&
      observed.every(
        ({ observations }) =>
          observations.length <= 12 &&
          observations.reduce((total, { count }) => total + valueOf(count), 0) <= 120,
      );
    if (isShort) {
      return over((fixed, bar) => {
        const is = productOf(
          ...fixed.map(
            ({ subject, observations }) => likelihoodOf(planner, subject, observations) ?? ONE,
          ),
        );
        return planner.entryFor(is) || is.kind === 'literal'
          ? is
          : planner.step('likelihood', `L(${label}${bar})`, { title: 'The likelihood', is });
      });
    }
    const log = over((fixed, bar) => {
      const is = totalOf(
        fixed.map(({ subject, observations }) => logLikelihoodOf(planner, subject, observations)),
      );
      return planner.step('likelihood', `\\ell(${label}${bar})`, {
        title: 'The log-likelihood',
        is,
      });
    });
    return formula`exp(${totalOf([log, -heightOf(log, parameters)])})`;
  });
  // The factor of 1 keeps it from being taken for a variable or an event.
  return labelled(both(weight, ONE), label);
}
