/** Bayes' theorem: by a table, by a kernel that is recognised, or by the density itself. */
import {
  algebra,
  formatNumber,
  sum,
  type Axis,
  type Expression,
  type Variable,
} from '../../working';
import { bodyOf, termsOf } from '../model/terms';
import { ONE, productOf, quotientOf, totalOf } from '../model/arithmetic';
import { both, factorsOf, isEvent } from '../model/events';
import { isContinuous } from '../model/hull';
import { keyOf } from '../model/keys';
import { eventTex, labelled } from '../model/labels';
import { rebasing } from '../model/rebase';
import {
  freeIn,
  has,
  isRandom,
  RandomVariable,
  soleVariable,
  valueOf,
  type Law,
} from '../model/variable';
import { spanOf } from '../planner/function-of';
import { mapGoal, type Goal } from '../planner/goal';
import { column, type Working } from '../planner/plan';
import type { Planner, Rule } from '../planner/planner';
import { sweep } from '../planner/sweep';
import { settled, tidy, withFigures } from '../planner/tidy';
import { decline } from '../planner/trail';
import { parameterStep } from './closures';
import { recognised } from './kernel';
import { independentGroups } from './linearity';
import { isPlain, replacedIn, type Having } from './subject';
import { familyLine, letterFor, nameOfFamily } from './wording';

export const IMPOSSIBLE = 'its condition has probability 0, or one too small to work with';

type Update = (
  planner: Planner,
  variable: RandomVariable,
  weight: Expression,
  seen: string,
) => Law | undefined;

/** Puts a parameter's posterior in place of its prior, where some of the evidence bears on it alone. */
function updating(update: Update): Rule {
  return (goal: Goal, planner): Working | undefined => {
    const { given } = goal;
    if (!given || isEvent(given)) return undefined;
    const seen = eventTex(given);
    const groups = independentGroups(factorsOf(given).filter(isRandom), (each) => each).map(
      (group) => group.reduce(both),
    );
    for (const group of groups) {
      const weight = groups.length === 1 ? given : group;
      const variable = soleVariable(weight);
      if (!variable) continue;
      const rebase = planner.remember(`${update.name} ${keyOf(weight)}`, () => {
        const law = update(planner, variable, weight, seen);
        return (
          law &&
          rebasing(
            [
              [
                variable,
                new RandomVariable(variable.symbol, law, { given: [...variable.given, seen] }),
              ],
            ],
            seen,
          )
        );
      });
      const rest = groups.filter((each) => each !== group);
      const next = {
        ...goal,
        given: rest.length > 0 ? labelled(both(rest.reduce(both), ONE), seen) : undefined,
      };
      if (rebase) return { is: planner.find(mapGoal(next, rebase)) };
    }
    return undefined;
  };
}

function tabulated(
  { symbol, law }: Having<'table'>,
  likelihoods: readonly Expression[],
): Expression[] {
  const labels = law.outcomes.map((each) => formatNumber(valueOf(each)));
  const axis: Axis = { title: 'Class', letter: 'j', first: 1, count: labels.length, labels };
  const rows = labels.map((_, at) => at + 1);
  const prior = column(
    {
      stem: 'prior',
      symbol: '\\pi_{#}',
      title: 'Prior',
      from: likelihoods,
      why: `Bayes’ table, with a row for each value of $${symbol}$.`,
    },
    axis,
    law.weights,
  );
  const likelihood = column(
    { stem: 'likelihood', symbol: 'L_{#}', title: 'Likelihood' },
    axis,
    likelihoods,
  );
  const joint = column(
    { stem: 'joint', symbol: 'w_{#}', title: 'Prior times likelihood' },
    axis,
    rows.map((j) => productOf(prior.at(j), likelihood.at(j))),
  );
  const shares = rows.map((j) =>
    quotientOf(
      joint.at(j),
      sum({ ...axis, letter: 'i' }, (i) => joint.at(i)),
    ),
  );
  const posterior = column(
    { stem: 'posterior', symbol: '\\pi^*_{#}', title: 'Posterior' },
    axis,
    shares,
  );
  return rows.map((j) => posterior.quantity(j));
}

const byTable: Update = (planner, variable, weight) => {
  if (!isPlain(variable, 'table')) return undefined;
  const { outcomes, weights } = variable.law;
  const likelihoods = outcomes.map((outcome) =>
    settled(planner, replacedIn(weight, variable, outcome)),
  );
  const joint = likelihoods.map((each, at) => productOf(weights[at] ?? 0, each));
  const total = totalOf(joint);
  if (valueOf(total) === 0) decline(IMPOSSIBLE);
  const isClosed = [total, ...outcomes].every((each) => freeIn(each).length === 0);
  return {
    kind: 'table',
    outcomes,
    weights: isClosed
      ? tabulated(variable, likelihoods)
      : joint.map((each) => tidy(quotientOf(each, total))),
  };
};

const byKernel: Update = (planner, variable, weight, seen) => {
  if (!isPlain(variable, 'family', 'typed') || !isContinuous(variable)) return undefined;
  const span = { ...spanOf(planner, variable), symbol: letterFor(variable, weight) };
  const { x, pieces } = sweep(planner, span, (at) =>
    productOf(
      settled(planner, replacedIn(weight, variable, at)),
      planner.find({ kind: 'density', of: variable, at }),
    ),
  );
  const [only, more] = pieces.filter(
    ({ formula }) => freeIn(formula).length > 0 || valueOf(formula) !== 0,
  );
  const found = only && !more ? recognised(only, x) : undefined;
  if (!only || !found) return undefined;
  planner.rest({ uses: only.uses });
  const worked = Object.entries(found.parameters).map(([name, value]) => {
    const symbol = found.family.parameters[name]?.symbol ?? name;
    return [name, parameterStep(planner, '*', symbol, value)] as const;
  });
  const law = { ...found, parameters: Object.fromEntries(worked) };
  planner.say(
    `The posterior is ${nameOfFamily(law)}`,
    'It is in proportion to the likelihood times the prior, and that has the family’s form.',
    algebra`\pi(${x} \mid ${seen}) \propto ${kernelOf(tidy(withFigures(only.formula)), x)}`,
    familyLine(`${variable.symbol} \\mid ${seen}`, law),
  );
  return law;
};

/** Without its constant factors. */
function kernelOf(density: Expression, x: Variable): Expression {
  const [term, another] = termsOf(density, (part) => has(part, x), false);
  return term && !another ? bodyOf(term.factors) : density;
}

export const bayesTable = updating(byTable);
export const conjugate = updating(byKernel);

export const posteriorDensity: Rule = (goal, planner) => {
  const { of, given } = goal;
  if (goal.kind !== 'density' || !given || soleVariable(given) !== of) return undefined;
  const whole = planner.mean(given);
  if (valueOf(whole) === 0) decline(IMPOSSIBLE);
  const joint = productOf(
    settled(planner, replacedIn(given, of, goal.at)),
    planner.find({ ...goal, given: undefined }),
  );
  return {
    title: isEvent(given) ? 'The conditional density' : 'The posterior density',
    is: quotientOf(joint, whole),
  };
};
