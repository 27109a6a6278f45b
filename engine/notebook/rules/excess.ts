/** Families that keep their kind above a threshold. */
import type { Expression } from '../../working';
import { productOf, totalOf } from '../model/arithmetic';
import { substituted } from '../../algebra/substitute';
import { sumOfTerms, termsOf } from '../model/terms';
import { factorsOf, isEvent } from '../model/events';
import { texOf } from '../model/labels';
import { rebasing } from '../model/rebase';
import { isRandom, RandomVariable, soleVariable, variablesIn, type LawOf } from '../model/variable';
import { isOpen, mapGoal } from '../planner/goal';
import type { Planner, Rule } from '../planner/planner';
import { keyOf } from '../model/keys';
import { parameterStep } from './closures';
import { distributionOf } from './family';
import { shapeOf } from './shape';
import { isPlain, type Having } from './subject';
import { familyLine } from './wording';
import { isLiteral } from '../../expression/expression';

/** Whether the excess is the quickest way to a payment of some degree above a deductible. */
export function hasExcessOfItsKind(subject: Expression, degree: number): boolean {
  const id = isPlain(subject, 'family') ? subject.law.family.id : '';
  return id === 'exponential' || (id === 'pareto' && degree > 1);
}

const REASONS: Readonly<Record<string, string>> = {
  exponential: 'The exponential has no memory: its excess is the same exponential.',
  pareto: 'The excess of a Pareto over $d$ is Pareto, with $\\theta + d$ for $\\theta$.',
  'single-pareto': 'Above $d$, a single-parameter Pareto is another, with $d$ for $\\theta$.',
  uniform: 'Above $d$, a uniform is uniform on what is left of its range.',
};

function above(planner: Planner, variable: Having<'family'>, threshold: Expression) {
  const { law, symbol } = variable;
  const { id } = law.family;
  const isShifted = id === 'exponential' || id === 'pareto';
  const name = `{${symbol}}'`;
  const changed = { uniform: { a: threshold }, 'single-pareto': { theta: threshold } }[id];
  const parameters = { ...law.parameters, ...changed } as Record<string, Expression>;
  if (id === 'pareto')
    parameters.theta = parameterStep(
      planner,
      name,
      '\\theta',
      totalOf([law.parameters.theta ?? 0, threshold]),
    );
  const next: LawOf<'family'> = { kind: 'family', family: law.family, parameters };
  const excess = new RandomVariable(name, next, { given: variable.given });
  const meaning = `${isShifted ? `${symbol} - ${texOf(threshold)}` : symbol} \\mid ${symbol} > ${texOf(threshold)}`;
  return {
    rebase: rebasing(
      [[variable, isShifted ? totalOf([excess, threshold]) : excess]],
      `${symbol} > ${texOf(threshold)}`,
    ),
    excess,
    line: familyLine(`${name} = (${meaning})`, next),
  };
}

/** Past the threshold, a payment often has no corner left. */
function inOnePiece(planner: Planner, node: Expression, variable: RandomVariable): Expression {
  if (soleVariable(node) !== variable || isEvent(node)) return node;
  const {
    pieces: [only, another],
    x,
  } = shapeOf(planner, node, variable);
  return only && !another
    ? sumOfTerms(termsOf(substituted(only.formula, x, variable), isRandom, false))
    : node;
}

export const excess: Rule = (goal, planner) => {
  const { given } = goal;
  const [variable, another] = given ? variablesIn(given) : [];
  if (!given || another || factorsOf(given).length > 1 || !isPlain(variable, 'family'))
    return undefined;
  const why = REASONS[variable.law.family.id];
  if (!why) return undefined;
  const [before, after, more] = shapeOf(planner, given, variable).pieces;
  if (!before || !after || more || !isLiteral(before.formula, 0) || !isLiteral(after.formula, 1))
    return undefined;
  const key = `excess ${keyOf(variable)} ${keyOf(after.from)}`;
  const {
    rebase,
    line,
    excess: over,
  } = planner.remember(key, () => above(planner, variable, after.from));
  planner.say(`The excess of the ${distributionOf(variable.law).name}`, why, line);
  const is = planner.find(
    mapGoal({ ...goal, given: undefined }, (part) => inOnePiece(planner, rebase(part), over)),
  );
  if (goal.kind !== 'mean' || isOpen(goal)) return { is };
  const perLoss = productOf(
    is,
    planner.quietly(() => planner.mean(given)),
  );
  return {
    is,
    mistakes: [{ message: 'Divide by the probability of the condition.', is: perLoss }],
  };
};
