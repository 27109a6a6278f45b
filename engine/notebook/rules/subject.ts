/** What a formula is a function of, and the common forms of such a function. */
import { childrenOf, isLiteral, withChildren } from '../../expression/expression';
import { toExpression, type Expression, type Operand } from '../../working';
import { powerOf } from '../model/arithmetic';
import { comparedIn, type Compared } from '../model/events';
import { isLattice } from '../model/hull';
import { isSame } from '../model/keys';
import { labelled, labelOf } from '../model/labels';
import { termsOf } from '../model/terms';
import { isKnown, isRandom, isRoot, RandomVariable, variablesIn } from '../model/variable';
import type { Law, LawOf } from '../model/variable';
import type { Goal } from '../planner/goal';

/** What a goal asks the mean of, if it has no condition. */
export const averaged = (goal: Goal): Expression | undefined =>
  goal.kind === 'mean' && !goal.given ? goal.of : undefined;

export function replacedIn(node: Expression, part: Expression, by: Operand): Expression {
  if (!isRandom(node)) return node;
  if (isSame(node, part)) return toExpression(by);
  const next = withChildren(node, (child) => replacedIn(child, part, by));
  const label = labelOf(node);
  return label && isRandom(next) ? labelled(next, label.tex, label.given) : next;
}

const isRounding = (node: Expression): boolean =>
  node.kind === 'call' && /floor|ceil/.test(node.name) && !node.operands.every(isLattice);

/** The parts through which all of a formula's randomness passes, from the whole inwards. */
export function funnelsOf(whole: Expression): Expression[] {
  const count = variablesIn(whole).length;
  const funnels: Expression[] = [];
  let node: Expression | undefined = whole;
  while (node) {
    const isFunnel: boolean = node === whole || !isRandom(replacedIn(whole, node, 0));
    if (isFunnel) funnels.push(node);
    node =
      isFunnel && isRounding(node)
        ? undefined
        : childrenOf(node).find((child) => variablesIn(child).length === count);
  }
  return funnels;
}

export const subjectOf = (whole: Expression): Expression => funnelsOf(whole).at(-1) ?? whole;

export type Having<Kind extends Law['kind']> = RandomVariable & { readonly law: LawOf<Kind> };

export const hasLaw = <Kind extends Law['kind']>(
  node: Expression | undefined,
  ...kinds: readonly Kind[]
): node is Having<Kind> =>
  node instanceof RandomVariable && kinds.some((kind) => kind === node.law.kind);

/** The same, for a variable with no random parameter. */
export const isPlain = <Kind extends Law['kind']>(
  node: Expression | undefined,
  ...kinds: readonly Kind[]
): node is Having<Kind> => hasLaw(node, ...kinds) && isRoot(node);

/** An event that sets something random against a number. */
export function boundIn(event: Expression | undefined): Compared | undefined {
  const compared = event && comparedIn(event, isRandom);
  return compared && isKnown(compared.bound) ? compared : undefined;
}

export const limitedTo = (subject: Expression, limit: Operand): Expression => ({
  kind: 'call',
  name: 'min',
  operands: [subject, toExpression(limit)],
});

/** Xᵏ, or (X ∧ u)ᵏ. */
export interface Moment {
  readonly subject: Expression;
  readonly order: number;
  readonly limit?: Expression;
}

export const momentOf = ({ subject, order, limit }: Moment): Expression =>
  powerOf(limit ? limitedTo(subject, limit) : subject, order);

export function momentIn(node: Expression | undefined): Moment | undefined {
  const [term, another] = node ? termsOf(node, isRandom, false) : [];
  const [factor, second] = term?.factors ?? [];
  if (!term || another || !factor || second || !isLiteral(term.coefficient, 1)) return undefined;
  const { base, power: order } = factor;
  const sides = base.kind === 'call' && base.name === 'min' ? base.operands : [];
  const [subject, limit] = [sides.find(isRandom), sides.find(isKnown)];
  return subject && limit && sides.length === 2
    ? { subject, order, limit }
    : { subject: base, order };
}
