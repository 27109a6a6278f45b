/** What something comes to when some variables are held still, as a formula in those variables. */
import { substituted } from '../../algebra/substitute';
import { toExpression, type Expression } from '../../working';
import { ZERO } from '../model/arithmetic';
import { choiceOf } from '../model/events';
import { hullOf, isContinuous, isWhole } from '../model/hull';
import { keyOf } from '../model/keys';
import { texOf } from '../model/labels';
import { rebasing, type Rebase } from '../model/rebase';
import { isKnown, isRoot, Letter, valueOf, type RandomVariable } from '../model/variable';
import type { Planner } from './planner';
import { restOnPieces, sweep, type Span } from './sweep';
import { settled } from './tidy';
import { areIdentical } from './trail';

/** Fixing a variable at one value twice gives the same new variables, so nothing is derived twice. */
export function fixing(planner: Planner, variable: RandomVariable, value: Expression): Rebase {
  const given =
    value instanceof Letter && value.symbol === variable.symbol
      ? variable.symbol
      : `${variable.symbol} = ${texOf(value)}`;
  return planner.remember(`fix ${keyOf(variable)} ${keyOf(value)}`, () =>
    rebasing([[variable, value]], given),
  );
}

/** Its range: exact if its law states it, and otherwise its hull. */
export function spanOf(planner: Planner, variable: RandomVariable): Span {
  const { law, symbol } = variable;
  const { low, high } = hullOf(variable);
  const whole = { symbol, from: low, to: high, isWhole: isWhole(variable) };
  if (!isRoot(variable)) return whole;
  if (law.kind === 'moments') return { ...whole, typical: valueOf(law.mean) };
  if (law.kind === 'typed')
    return { ...whole, from: law.stretches[0]?.from ?? low, to: law.stretches.at(-1)?.to ?? high };
  if (law.kind !== 'family') return whole;
  const distribution = law.family.with(law.parameters);
  if (whole.isWhole)
    return { ...whole, to: law.parameters.m ?? high, typical: valueOf(distribution.mean()) };
  const [from = ZERO, to = ZERO] = [distribution.from, distribution.to].map((end) =>
    settled(planner, toExpression(end)),
  );
  const middle = distribution.formulas.quantile?.(0.5);
  return { ...whole, from, to, typical: middle === undefined ? undefined : valueOf(middle) };
}

const MOST_CLASSES = 200;

function overOne(
  planner: Planner,
  variable: RandomVariable,
  build: (value: Expression) => Expression,
): Expression {
  const { law } = variable;
  if (law.kind === 'table' && law.outcomes.length <= MOST_CLASSES && law.outcomes.every(isKnown)) {
    const results = law.outcomes.map((outcome) => [outcome, build(outcome)] as const);
    return results
      .slice(0, -1)
      .reduceRight<Expression>(
        (others, [outcome, result]) => choiceOf([variable, '=', outcome], result, others),
        results.at(-1)?.[1] ?? ZERO,
      );
  }
  const span = { ...spanOf(planner, variable), isHeld: true };
  const isScale = law.kind === 'moments' && (span.typical ?? 0) > 0;
  const { x, pieces, points } =
    (isScale ? planner.attempt(() => sweep(planner, span, build)) : undefined) ??
    sweep(planner, isScale ? { ...span, from: 0 } : span, build);

  restOnPieces(planner, variable.symbol, pieces);
  const chain = pieces
    .slice(0, -1)
    .reduceRight<Expression>(
      (others, { to, formula }) => choiceOf([x, '≤', to], formula, others),
      pieces.at(-1)?.formula ?? ZERO,
    );

  const ends = [span.from, span.to]
    .map(toExpression)
    .filter((end) => Number.isFinite(valueOf(end)));
  const atoms = isContinuous(variable) ? [] : [...points, ...ends];
  return atoms
    .filter((at) => !span.isWhole || planner.decide(planner.floorOf(at), '=', at))
    .reduce(
      (others, at) => {
        const exact = planner.watch(() => build(at));
        const usual = substituted(chain, x, at);
        const agrees =
          'value' in exact &&
          isKnown(exact.value) &&
          isKnown(usual) &&
          areIdentical(exact.value, usual);
        if (agrees) planner.rest({ guards: exact.guards });
        return agrees ? others : choiceOf([variable, '=', at], planner.replay(exact), others);
      },
      substituted(chain, x, variable),
    );
}

/** `build` is given the value of each variable, and what fixes them all in any formula. */
export function functionOf(
  planner: Planner,
  [first, ...rest]: readonly RandomVariable[],
  build: (values: readonly Expression[]) => Expression,
): Expression {
  if (!first) return build([]);
  return overOne(planner, first, (value) =>
    functionOf(planner, rest, (values) => build([value, ...values])),
  );
}

/** Fixes each variable in turn, descendants first, since fixing an ancestor makes them anew. */
export function fixingAll(
  planner: Planner,
  variables: readonly RandomVariable[],
  values: readonly Expression[],
): Rebase {
  const steps = variables
    .map((variable, at) => [variable, values[at] ?? variable] as const)
    .toSorted(([a], [b]) => b.ancestors.size - a.ancestors.size)
    .map(([variable, value]) => fixing(planner, variable, value));
  return (node) => steps.reduce((fixed, step) => step(fixed), node);
}
