/** The first few probabilities of a total or a sum on a lattice, each as a step. */
import { CountDistribution } from '../../distributions';
import { formula, type Expression, type Operand } from '../../working';
import { productOf, quotientOf, totalOf } from '../model/arithmetic';
import { hullOf, isLattice } from '../model/hull';
import { keyOf } from '../model/keys';
import { bodyOf, sumOfTerms, termsOf } from '../model/terms';
import { freeIn, isKnown, isRandom, RandomVariable, valueOf, type LawOf } from '../model/variable';
import type { Planner, Rule } from '../planner/planner';
import { areNear } from '../planner/trail';
import { familyOf } from './closures';
import { distributionOf } from './family';
import { independentGroups } from './linearity';
import { averaged, boundIn, isPlain, type Having } from './subject';
import { isPlainTotal } from './totals';

/** More steps than this are left to a table. */
export const MOST_STEPS = 16;
const MOST_FOLDS = 5;

/** A multiple of a span, without the noise of multiplying. */
export const multipleOf = (span: number, times: number): number =>
  Number((span * times).toPrecision(15));

export function countLawOf(planner: Planner, count: Expression): LawOf<'family'> | undefined {
  if (isKnown(count)) return undefined;
  return isPlain(count, 'family')
    ? count.law
    : planner.attempt(() => familyOf(planner, count))?.law;
}

const isNil = (node: Expression) => freeIn(node).length === 0 && valueOf(node) === 0;

/** P(X = x), unless it is 0. */
function massAt(planner: Planner, subject: Expression, x: number): Expression | undefined {
  return isNil(planner.quietly(() => planner.chance(subject, '=', x)))
    ? undefined
    : planner.chance(subject, '=', x);
}

function byPanjer(
  planner: Planner,
  total: Having<'compound'>,
  law: LawOf<'family'>,
  span: number,
  steps: number,
) {
  const { term, count } = total.law;
  const distribution = distributionOf(law);
  if (!(distribution instanceof CountDistribution) || !distribution.recursion) return undefined;
  const constant = (name: 'a' | 'b', is: Operand = 0) =>
    is === 0 || (typeof is !== 'number' && is.kind === 'reference')
      ? is
      : planner.remember(`${name} ${keyOf(count)}`, () =>
          planner.step('recursion', name, { title: 'A constant of the recursion', is }),
        );
  const [a, b] = [constant('a', distribution.recursion.a), constant('b', distribution.recursion.b)];
  const terms = Array.from({ length: steps }, (_, at) => at + 1).flatMap((j) => {
    const claim = massAt(planner, term, multipleOf(span, j));
    const rest = claim && massAt(planner, total, multipleOf(span, steps - j));
    const weight = totalOf([a, j === steps ? b : quotientOf(productOf(j, b), steps)]);
    return claim && rest ? productOf(weight, claim, rest) : [];
  });
  const last =
    (law.p0 ?? law.family.id === 'logarithmic')
      ? massAt(planner, term, multipleOf(span, steps))
      : undefined;
  const [none, one] = last ? [0, 1].map((k) => planner.chance(count, '=', k)) : [];
  const first =
    last && none && one ? productOf(formula`${one} - (${a} + ${b}) * ${none}`, last) : 0;
  const nothing = a === 0 ? undefined : massAt(planner, term, 0);
  const is = quotientOf(totalOf([first, ...terms]), nothing ? formula`1 - ${a} * ${nothing}` : 1);
  return { title: 'Panjer’s recursion', is };
}

function convolved(planner: Planner, first: Expression, rest: Expression, total: number) {
  const [own, other] = [hullOf(first), hullOf(rest)];
  const from = Math.ceil(Math.max(own.low, total - other.high) / own.span - 1e-9);
  const to = Math.floor(Math.min(own.high, total - other.low) / own.span + 1e-9);
  if (!(to - from <= 3 * MOST_STEPS)) return undefined;
  const terms = Array.from({ length: Math.max(0, to - from + 1) }, (_, at) => {
    const x = multipleOf(own.span, from + at);
    const chance = massAt(planner, first, x);
    const remainder = chance && massAt(planner, rest, Number((total - x).toPrecision(13)));
    return chance && remainder ? productOf(chance, remainder) : 0;
  });
  return {
    title: 'Convolution',
    why: 'Add over the ways in which the parts can make the total.',
    is: totalOf(terms),
  };
}

/** The total of one copy fewer. */
function shortened(planner: Planner, total: Having<'compound'>, copies: number): Expression {
  const { term } = total.law;
  if (copies === 1) return term;
  const law = { ...total.law, count: productOf(copies) };
  const symbol = `S_{${copies}}`;
  return planner.remember(
    `copies ${keyOf(term)} ${copies}`,
    () => new RandomVariable(symbol, law, total),
  );
}

/** A sum in two independent parts. */
export function halvesOf(subject: Expression): [Expression, Expression] | undefined {
  const terms = termsOf(subject, isRandom, false);
  const [first, ...others] = independentGroups(
    terms.filter(({ factors }) => factors.length > 0),
    ({ factors }) => bodyOf(factors),
  );
  if (!first || others.length === 0) return undefined;
  return [sumOfTerms(first), sumOfTerms(terms.filter((term) => !first.includes(term)))];
}

export const latticeMass: Rule = (goal, planner) => {
  const compared = boundIn(averaged(goal));
  if (compared?.sign !== '=' || !isLattice(compared.subject)) return undefined;
  const { subject, bound } = compared;
  const halves = halvesOf(subject);
  if (!halves && !isPlainTotal(subject)) return undefined;
  const { span, low, high } = hullOf(subject);
  const total = planner.pinned(bound);
  const steps = Math.round(total / span);
  if (!areNear(steps * span, total) || total < low || total > high) return { is: 0 };
  if (halves) return convolved(planner, ...halves, total);
  if (!isPlainTotal(subject)) return undefined;
  const { count, term } = subject.law;
  if (isKnown(count)) {
    const copies = planner.pinned(count);
    if (copies === 1) return { is: planner.chance(term, '=', bound) };
    return copies <= MOST_FOLDS
      ? convolved(planner, term, shortened(planner, subject, copies - 1), total)
      : undefined;
  }
  const law = countLawOf(planner, count);
  return law && low >= 0 && steps <= MOST_STEPS
    ? byPanjer(planner, subject, law, span, steps)
    : undefined;
};
