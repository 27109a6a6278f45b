/** What a typed formula gives directly. */
import { substituted } from '../../algebra/substitute';
import { formula, toExpression, type Expression } from '../../working';
import { differenceOf, quotientOf, totalOf, ZERO } from '../model/arithmetic';
import { isContinuous, isWhole } from '../model/hull';
import { keyOf } from '../model/keys';
import { texOf } from '../model/labels';
import { valueOf, type LawOf, type Stretch } from '../model/variable';
import { areaOf } from '../planner/area';
import type { Planner, Rule } from '../planner/planner';
import { sweep } from '../planner/sweep';
import { settled } from '../planner/tidy';
import { Variable } from '../../working';
import { averaged, boundIn, isPlain, type Having } from './subject';
import { letterFor } from './wording';

type Typed = LawOf<'typed'>;

/** ∫ of typed formulas, each cut wherever it changes its form. */
export function areaOfStretches(
  planner: Planner,
  letter: Variable,
  stretches: readonly Stretch[],
  symbol = letter.symbol,
) {
  const x = new Variable(symbol);
  const parts = stretches.flatMap(({ formula: term, from, to }) => {
    const swept = sweep(planner, { symbol, from, to }, (at) => substituted(term, letter, at));
    return swept.pieces.map((piece) => ({
      ...piece,
      formula: substituted(piece.formula, swept.x, x),
    }));
  });
  return areaOf(planner, x, parts);
}

export function totalArea(planner: Planner, variable: Having<'typed'>): Expression {
  const { letter, stretches } = variable.law;
  return planner.remember(`area ${keyOf(variable)}`, () =>
    planner.step('area', `A_{${variable.symbol}}`, {
      title: 'The area under the formula',
      ...areaOfStretches(planner, letter, stretches),
    }),
  );
}

export const typedDensity: Rule = (goal, planner) => {
  const { of, given } = goal;
  if (goal.kind !== 'density' || given || !isPlain(of, 'typed') || !isContinuous(of))
    return undefined;
  const { form, letter, stretches } = of.law;
  const stretch = stretches.findLast(
    ({ from, to }) => planner.decide(from, '≤', goal.at) && planner.decide(goal.at, '≤', to),
  );
  if (!stretch) return { is: 0 };
  const height = substituted(stretch.formula, letter, goal.at);
  if (form === 'density')
    return goal.at.kind === 'variable'
      ? { is: height }
      : { title: 'The density, as given', is: height };
  return { title: 'The density', is: quotientOf(height, totalArea(planner, of)) };
};

function cumulativeHazard(planner: Planner, variable: Having<'typed'>, at: Expression): Expression {
  const { letter, stretches } = variable.law;
  const reached = stretches
    .filter(({ from }) => planner.decide(from, '<', at))
    .map((stretch) => (planner.decide(stretch.to, '≤', at) ? stretch : { ...stretch, to: at }));
  const symbol = letterFor(variable, totalOf([variable, at]));
  return planner.remember(`hazard ${keyOf(variable)} ${keyOf(at)}`, () =>
    planner.step('hazard', `H_{${variable.symbol}}(${texOf(at)})`, {
      title: 'The cumulative hazard',
      ...areaOfStretches(planner, letter, reached, symbol),
    }),
  );
}

/** The typed function at a point, or just before it. Between its pieces it stays level. */
function typedValue(planner: Planner, law: Typed, at: Expression, isBefore: boolean) {
  const relation = isBefore ? '<' : '≤';
  const stretch = law.stretches.findLast(({ from }) => planner.decide(from, relation, at));
  if (!stretch) return 'before';
  const hasEnded = planner.decide(stretch.to, relation, at);
  if (hasEnded && stretch === law.stretches.at(-1)) return 'after';
  return settled(planner, substituted(stretch.formula, law.letter, hasEnded ? stretch.to : at));
}

export const typedChance: Rule = (goal, planner) => {
  const compared = boundIn(averaged(goal));
  if (!compared || !isPlain(compared.subject, 'typed') || compared.sign === '≠') return undefined;
  const { subject, sign, bound } = compared;
  const { law } = subject;
  if (isContinuous(subject))
    return sign === '='
      ? { title: 'A continuous variable takes no single value', is: 0 }
      : undefined;
  if (law.form === 'mass') {
    if (sign !== '=') return undefined;
    if (!isWhole(bound) && !planner.decide(planner.floorOf(bound), '=', bound)) return { is: 0 };
    const stretch = law.stretches.find(
      ({ from, to }) => planner.decide(from, '≤', bound) && planner.decide(bound, '≤', to),
    );
    return stretch
      ? { title: 'The probability, as given', is: substituted(stretch.formula, law.letter, bound) }
      : { is: ZERO };
  }
  if (sign === '=') {
    const is = differenceOf(
      planner.chance(subject, '≤', bound),
      planner.chance(subject, '<', bound),
    );
    return {
      title: 'The jump in the distribution function',
      is: Math.abs(valueOf(is)) < 1e-12 ? 0 : is,
    };
  }
  const isBelow = sign === '<' || sign === '≤';
  const value = typedValue(planner, law, bound, sign === '<' || sign === '≥');
  if (typeof value === 'string')
    return { is: toExpression(Number(isBelow === (value === 'after'))) };
  if (law.form === 'hazard') {
    const survival = formula`exp(-${cumulativeHazard(planner, subject, bound)})`;
    return {
      title: 'Survival, from the hazard',
      is: isBelow ? differenceOf(1, survival) : survival,
    };
  }
  const isAsTyped = isBelow === (law.form === 'cdf');
  const title = `From the ${law.form === 'cdf' ? 'distribution' : 'survival'} function`;
  return { title, is: isAsTyped ? value : differenceOf(1, value) };
};
