/** Puts a family's variable in place of what is known to have that family. */
import type { Expression } from '../../working';
import { keyOf } from '../model/keys';
import { givensIn, labelOf, texOf } from '../model/labels';
import { polynomialIn } from '../model/terms';
import { isRandom, RandomVariable, type LawOf } from '../model/variable';
import { Variable } from '../../working';
import { conditionTex, type Goal } from '../planner/goal';
import type { Working } from '../planner/plan';
import type { Planner, Rule } from '../planner/planner';
import { familyOf, parameterStep, type Closure } from './closures';
import { funnelsOf, hasLaw, replacedIn } from './subject';
import { factorTex, familyLine, nameOfFamily } from './wording';

export function withFamily(
  planner: Planner,
  goal: Goal,
  part: Expression,
  closure: Closure,
): Working {
  const { variable, law } = planner.remember(`as family ${keyOf(part)}`, () => {
    const { family, parameters } = closure.law;
    const steps = Object.entries(parameters).map(([name, value]) => {
      const symbol = family.parameters[name]?.symbol ?? name;
      return [name, parameterStep(planner, texOf(part), symbol, value)] as const;
    });
    const worked: LawOf<'family'> = { ...closure.law, parameters: Object.fromEntries(steps) };
    return {
      law: worked,
      variable: new RandomVariable(factorTex(part), worked, { given: givensIn(part) }),
    };
  });
  const replaced = (node: Expression) => replacedIn(node, part, variable);
  planner.say(
    `It is ${nameOfFamily(law)}`,
    closure.reasons.join(' '),
    familyLine(texOf(part) + conditionTex(part, undefined), law),
  );
  return {
    is: planner.find({ ...goal, of: replaced(goal.of), given: goal.given && replaced(goal.given) }),
  };
}

function isLowMoment({ kind, of }: Goal, part: Expression): boolean {
  const x = new Variable('x');
  const degree = (polynomialIn(replacedIn(of, part, x), x)?.length ?? Infinity) - 1;
  return (kind === 'mean' && degree <= 2) || (kind === 'variance' && degree <= 1);
}

export const knownFamily: Rule = (goal, planner) => {
  const { of, given } = goal;
  if (goal.kind === 'covariance') return undefined;
  const funnels = funnelsOf(of);
  for (const part of funnels) {
    if (isLowMoment(goal, part) && !given && !hasLaw(part, 'smallest') && part.kind !== 'call')
      continue;
    if (given && isRandom(replacedIn(given, part, 0))) continue;
    // X − d of a normal X is better left as it is, unless it has a name.
    const isShift =
      part.kind === 'operation' && '+-'.includes(part.operator) && part !== funnels.at(-1);
    if (isShift && !labelOf(part) && funnels.at(-1)?.kind === 'variable') continue;
    const closure = planner.attempt(() => familyOf(planner, part));
    if (closure && closure.reasons.length > 0) return withFamily(planner, goal, part, closure);
  }
  return undefined;
};
