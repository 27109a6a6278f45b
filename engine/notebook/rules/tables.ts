/** Sums over the values of a table, and over the classes or parts of a mixture. */
import { isLiteral } from '../../expression/expression';
import { sum, toExpression, type Axis, type Expression } from '../../working';
import { ONE, productOf, totalOf } from '../model/arithmetic';
import { isEvent } from '../model/events';
import { hullOf } from '../model/hull';
import { keyOf } from '../model/keys';
import { figureTex, labelled, texOf } from '../model/labels';
import { termsOf } from '../model/terms';
import { parametersOf, rebasing } from '../model/rebase';
import { freeIn, lineageOf, valueOf, variablesIn, type RandomVariable } from '../model/variable';
import { fixing } from '../planner/function-of';
import { mapGoal, partsOfGoal, type Goal } from '../planner/goal';
import { column, type Working } from '../planner/plan';
import type { Planner, Rule } from '../planner/planner';
import { settled } from '../planner/tidy';
import { formatNumber } from '../../working';
import { spelledOut } from './linearity';
import { averaged, boundIn, isPlain, replacedIn } from './subject';

/** More terms than this are set out in a table. */
const MOST_IN_LINE = 4;
const MOST_TRIALS = 10;
const MOST_COMBINED = 40;
const MOST_CLASSES = 400;

export interface Atom {
  readonly value: Expression;
  readonly chance: Expression;
  /** Its row in a table. By default, its value. */
  readonly label?: string;
}

/** Its values, if there are few enough to go through. */
export function atomsOf(planner: Planner, variable: RandomVariable): Atom[] | undefined {
  if (isPlain(variable, 'table')) {
    const { outcomes, weights } = variable.law;
    return outcomes.map((value, at) => ({ value, chance: weights[at] ?? toExpression(0) }));
  }
  const { low, high, span } = hullOf(variable);
  if (!isPlain(variable, 'family', 'typed') || span !== 1 || !(high - low <= MOST_TRIALS))
    return undefined;
  return Array.from({ length: high - low + 1 }, (_, at) => ({
    value: toExpression(low + at),
    chance: planner.chance(variable, '=', low + at),
  }));
}

/** Σ chance × amount, in a line or by a table. */
export function weightedSum(
  planner: Planner,
  subject: Expression,
  atoms: readonly (Atom & { readonly amount: Expression })[],
  amountTex: string,
): Expression {
  const rows = atoms.filter(
    ({ amount, chance }) =>
      !isLiteral(amount, 0) && !(freeIn(chance).length === 0 && valueOf(chance) === 0),
  );
  const isClosed = rows.every(
    ({ chance, amount }) => freeIn(chance).length + freeIn(amount).length === 0,
  );
  if (rows.length <= MOST_IN_LINE || !isClosed)
    return totalOf(rows.map(({ chance, amount }) => productOf(amount, chance)));
  const labels = rows.map(({ value, label }) => label ?? formatNumber(valueOf(value)));
  const axis: Axis = { title: 'Value', letter: 'j', first: 1, count: rows.length, labels };
  const key = `chances ${keyOf(subject)} ${labels.join()}`;
  const about = {
    stem: 'chances',
    symbol: 'p_{#}',
    title: 'Probability',
    why: `Of each value of $${texOf(subject)}$.`,
  };
  const chances = planner.remember(key, () =>
    column(
      about,
      axis,
      rows.map(({ chance }) => chance),
    ),
  );
  if (rows.every(({ amount }) => isLiteral(amount, 1))) return sum(axis, (j) => chances.at(j));
  const amounts = column(
    {
      stem: 'amounts',
      symbol: 'g_{#}',
      title: 'Amount',
      why: `What $${amountTex}$ comes to at each.`,
    },
    axis,
    rows.map(({ amount }) => amount),
  );
  return sum(axis, (j) => productOf(amounts.at(j), chances.at(j)));
}

const sumTitle = (of: Expression) =>
  isEvent(of) ? 'Add the probabilities' : 'Weight each value by its probability';

export const tableSum: Rule = (goal, planner) => {
  const of = averaged(goal);
  const [variable, another] = of ? variablesIn(of) : [];
  if (!of || another || !isPlain(variable, 'table')) return undefined;
  const atoms = (atomsOf(planner, variable) ?? []).map((atom) => ({
    ...atom,
    amount: settled(planner, replacedIn(of, variable, atom.value)),
  }));
  return {
    title:
      boundIn(of)?.sign === '=' && boundIn(of)?.subject === variable
        ? 'Its probability, as given'
        : sumTitle(of),
    stages: spelledOut(goal),
    is: weightedSum(planner, variable, atoms, texOf(of)),
  };
};

/** Goes through every combination of a few small tables, where multiplying out would be longer. */
export const jointTable: Rule = (goal, planner) => {
  const of = averaged(goal);
  const variables = of ? variablesIn(of) : [];
  if (!of || variables.length < 2 || !variables.every((each) => isPlain(each, 'table')))
    return undefined;
  const size = variables.reduce((count, { law }) => count * law.outcomes.length, 1);
  const terms = termsOf(of);
  const isTangled = terms.some(({ factors }) =>
    factors.some(({ base }) => variablesIn(base).length > 1),
  );
  if (
    size > MOST_COMBINED ||
    (!isTangled && terms.length <= 2 * variables.length) ||
    boundIn(of)?.sign === '='
  )
    return undefined;
  let rows = [{ value: ONE, chance: ONE, amount: of, label: '' }];
  for (const variable of variables) {
    rows = rows.flatMap(({ chance, amount, label }) =>
      (atomsOf(planner, variable) ?? []).map((atom) => ({
        value: atom.value,
        chance: productOf(chance, atom.chance),
        amount: replacedIn(amount, variable, atom.value),
        label: [label, formatNumber(valueOf(atom.value))].filter(Boolean).join('; '),
      })),
    );
  }
  const all = labelled(totalOf(variables), `(${variables.map(texOf).join('; ')})`);
  const atoms = rows.map((row) => ({ ...row, amount: settled(planner, row.amount) }));
  const why =
    'Go through each combination of values. The variables are independent, so their probabilities multiply.';
  return { title: sumTitle(of), why, is: weightedSum(planner, all, atoms, texOf(of)) };
};

const isLinearInLaw = ({ kind, given }: Goal): boolean =>
  !given && (kind === 'mean' || kind === 'density');

export const lawTitle = ({ kind, of }: Goal): string =>
  kind === 'mean' && !isEvent(of) ? 'The law of total expectation' : 'The law of total probability';

function overValues(planner: Planner, goal: Goal, variable: RandomVariable): Working | undefined {
  const atoms = atomsOf(planner, variable);
  if (!atoms || atoms.length > MOST_CLASSES) return undefined;
  const cases = atoms
    .filter(({ chance }) => freeIn(chance).length > 0 || valueOf(chance) !== 0)
    .map((atom) => ({
      ...atom,
      amount: planner.find(mapGoal(goal, fixing(planner, variable, atom.value))),
    }));
  const is = weightedSum(
    planner,
    variable,
    cases,
    `\\mathrm{E}[${texOf(goal.of)} \\mid ${variable.symbol}]`,
  );
  return { title: lawTitle(goal), why: `Condition on $${variable.symbol}$.`, is };
}

/** Over the values of a random parameter. */
export const classes: Rule = (goal, planner) => {
  const parameter =
    isLinearInLaw(goal) && parametersOf(goal.of).find((each) => isPlain(each, 'table'));
  return parameter ? overValues(planner, goal, parameter) : undefined;
};

/** Over the values of any variable that has few. */
export const cases: Rule = (goal, planner) => {
  if (!isLinearInLaw(goal)) return undefined;
  const variables = [...lineageOf(goal.of)].filter(
    (each) => each !== goal.of || goal.kind === 'mean',
  );
  const variable = variables.find((each) => planner.quietly(() => atomsOf(planner, each)));
  return variable && overValues(planner, goal, variable);
};

export const mixture: Rule = (goal, planner) => {
  const variable =
    isLinearInLaw(goal) &&
    [...lineageOf(...partsOfGoal(goal))].find((each) => isPlain(each, 'mixture'));
  if (!variable || !isPlain(variable, 'mixture')) return undefined;
  const { outcomes, weights } = variable.law;
  const terms = outcomes.map((outcome, at) => {
    const weight = weights[at] ?? toExpression(0);
    if (freeIn(weight).length === 0 && valueOf(weight) === 0) return toExpression(0);
    const given = `${variable.symbol} = ${freeIn(outcome).length > 0 ? texOf(outcome) : figureTex(outcome)}`;
    const rebase = planner.remember(`part ${keyOf(variable)} ${at}`, () =>
      rebasing([[variable, outcome]], given),
    );
    return productOf(weight, planner.find(mapGoal(goal, rebase)));
  });
  return { title: 'Weight the parts of the mixture', stages: spelledOut(goal), is: totalOf(terms) };
};
