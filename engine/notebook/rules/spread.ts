/** Variances, covariances and higher central moments. */
import { isLiteral } from '../../expression/expression';
import { formula, type Expression } from '../../working';
import { differenceOf, powerOf, productOf, totalOf } from '../model/arithmetic';
import { isEvent } from '../model/events';
import { isSame } from '../model/keys';
import { labelled, texOf } from '../model/labels';
import { parametersOf } from '../model/rebase';
import { bodyOf, sumOfTerms, termsOf } from '../model/terms';
import { areIndependent, isRandom, isRoot, valueOf, type RandomVariable } from '../model/variable';
import { fixingAll, functionOf } from '../planner/function-of';
import type { Planner, Rule } from '../planner/planner';
import { decline } from '../planner/trail';
import { independentGroups, spelledOut } from './linearity';

export const varianceOfSum: Rule = (goal, planner) => {
  const { kind, of, given } = goal;
  if (kind !== 'variance' || isEvent(of)) return undefined;
  const terms = termsOf(of, isRandom, false).filter(({ factors }) => factors.length > 0);
  const [first, second] = terms;
  const stages = spelledOut(goal);
  if (first && !second) {
    const body = bodyOf(first.factors);
    if (isSame(body, of)) return undefined;
    const inner = planner.variance(body, given);
    if (isLiteral(first.coefficient, 1)) return { is: inner };
    const mistakes = [
      {
        message: 'A factor comes out of a variance squared.',
        is: productOf(first.coefficient, inner),
      },
    ];
    return {
      title: 'A factor comes out squared',
      stages,
      mistakes,
      is: productOf(powerOf(first.coefficient, 2), inner),
    };
  }
  const groups = independentGroups(terms, ({ factors }) => bodyOf(factors));
  if (given || groups.length < 2) return undefined;
  const parts = groups.map((group) => {
    const [only, another] = group;
    return only && !another
      ? productOf(powerOf(only.coefficient, 2), planner.variance(bodyOf(only.factors)))
      : planner.variance(sumOfTerms(group));
  });
  return { title: 'Variances of independent terms add', stages, is: totalOf(parts) };
};

/** E[X | Θ] or Var[X | Θ], as a formula in Θ. */
export function givenVariables(
  planner: Planner,
  kind: 'mean' | 'variance',
  of: Expression,
  variables: readonly RandomVariable[],
): Expression {
  const found = functionOf(planner, variables, (values) =>
    planner.find({ kind, of: fixingAll(planner, variables, values)(of) }),
  );
  const inside = `${texOf(of)} \\mid ${variables.map(texOf).join(', ')}`;
  const isNamed = isRandom(found);
  return isNamed ? labelled(found, `\\mathrm{${kind === 'mean' ? 'E' : 'Var'}}[${inside}]`) : found;
}

export const totalVariance: Rule = ({ kind, of, given }, planner) => {
  const parameter = kind === 'variance' && !given && !isEvent(of) && parametersOf(of).find(isRoot);
  if (!parameter) return undefined;
  const within = planner.mean(givenVariables(planner, 'variance', of, [parameter]));
  const between = planner.variance(givenVariables(planner, 'mean', of, [parameter]));
  const inside = `${texOf(of)} \\mid ${parameter.symbol}`;
  return {
    title: 'The law of total variance',
    stages: [`\\mathrm{E}[\\mathrm{Var}[${inside}]] + \\mathrm{Var}[\\mathrm{E}[${inside}]]`],
    is: totalOf([within, between]),
    mistakes: [{ message: 'The variance of the conditional mean must be added.', is: within }],
  };
};

const TOO_NARROW = 'it is too small beside the square of the mean to be found from the moments';

export const varianceFromMoments: Rule = ({ kind, of, given }, planner) => {
  if (kind !== 'variance') return undefined;
  const mean = planner.mean(of, given);
  if (isEvent(of))
    return { title: 'Variance of an indicator', is: formula`${mean} * (1 - ${mean})` };
  const second = planner.mean(powerOf(of, 2), given);
  if (valueOf(second) === Infinity)
    return {
      title: 'Variance',
      why: 'The second moment is infinite.',
      is: productOf(second, 1),
      from: [mean],
    };
  const is = differenceOf(second, powerOf(mean, 2));
  const share = Math.abs(valueOf(is) / valueOf(second));
  if (share > 1e-14 && share < 1e-10) decline(TOO_NARROW);
  const mistakes = [
    { message: 'That is the second moment. Take off the square of the mean.', is: second },
  ];
  return {
    title: 'Variance, from the moments',
    is: share <= 1e-14 ? 0 : is,
    from: [second, mean],
    mistakes,
  };
};

export const covariance: Rule = (goal, planner) => {
  if (goal.kind !== 'covariance') return undefined;
  const { of, at: other, given } = goal;
  if (!given && areIndependent(of, other))
    return { title: 'Independent variables have no covariance', is: 0 };
  if (isSame(of, other)) return { is: planner.variance(of, given) };
  const [left = [], right = []] = [of, other].map((side) =>
    termsOf(side, isRandom, false).filter(({ factors }) => factors.length > 0),
  );
  if (left.length * right.length > 1) {
    const terms = left.flatMap((a) =>
      right.map((b) => {
        const inner = planner.find({ ...goal, of: bodyOf(a.factors), at: bodyOf(b.factors) });
        return productOf(a.coefficient, b.coefficient, inner);
      }),
    );
    return { title: 'Covariance is linear in each side', is: totalOf(terms) };
  }
  const [joint, first, second] = [productOf(of, other), of, other].map((each) =>
    planner.mean(each, given),
  );
  return {
    title: 'Covariance, from the moments',
    is: differenceOf(joint ?? 0, productOf(first ?? 0, second ?? 0)),
  };
};

export const centralOfSum: Rule = (goal, planner) => {
  if (goal.kind !== 'central' || goal.given) return undefined;
  const { of, order } = goal;
  const terms = termsOf(of, isRandom, false).filter(({ factors }) => factors.length > 0);
  const bodies = terms.map(({ factors }) => bodyOf(factors));
  const areApart = independentGroups(bodies, (each) => each).length === terms.length;
  if (!areApart || (order > 3 && terms.length > 1) || bodies.some((body) => isSame(body, of)))
    return undefined;
  const parts = terms.map(({ coefficient, factors }) =>
    productOf(powerOf(coefficient, order), planner.find({ ...goal, of: bodyOf(factors) })),
  );
  return {
    title: terms.length > 1 ? 'Third central moments of independent terms add' : 'Scaling',
    is: totalOf(parts),
  };
};

export const centralFromMoments: Rule = (goal, planner) => {
  if (goal.kind !== 'central') return undefined;
  const raw = (order: number) => planner.mean(powerOf(goal.of, order), goal.given);
  const [mean, second, third, highest] = [raw(1), raw(2), raw(3), raw(goal.order)];
  const title = `${goal.order === 3 ? 'Third' : 'Fourth'} central moment`;
  if (!Number.isFinite(valueOf(highest)))
    return { title, why: 'The raw moment is infinite.', is: highest };
  if (valueOf(second) - valueOf(mean) ** 2 < 10 ** (-20 / goal.order) * valueOf(second)) {
    const gap = differenceOf(goal.of, mean);
    return {
      title,
      is: planner.mean(
        formula`abs(${gap})^${goal.order - 1} * ${goal.order === 3 ? gap : formula`abs(${gap})`}`,
        goal.given,
      ),
    };
  }
  const is =
    goal.order === 3
      ? formula`${third} - 3 * ${second} * ${mean} + 2 * ${mean}^3`
      : formula`${highest} - 4 * ${third} * ${mean} + 6 * ${second} * ${mean}^2 - 3 * ${mean}^4`;
  return { title, is };
};
