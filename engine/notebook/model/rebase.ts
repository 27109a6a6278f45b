/** Formulas with other things in place of some variables. Whatever depends on those is made again. */
import { isLiteral, withChildren } from '../../expression/expression';
import { holds, type Expression, type Variable } from '../../working';
import { differenceOf, ONE, productOf } from './arithmetic';
import { isEvent } from './events';
import { labelled, labelOf } from './labels';
import { freeIn, isRandom, lineageOf, mapLaw, RandomVariable, valueOf } from './variable';

export type Rebase = (node: Expression) => Expression;

/** Without the choices that have been settled, nor what they leave idle in an event. */
function folded(before: Expression, node: Expression): Expression {
  if (node.kind === 'choice') {
    const { left, relation, right } = node;
    if (freeIn(left).length + freeIn(right).length > 0) return node;
    return holds(valueOf(left), relation, valueOf(right)) ? node.then : node.otherwise;
  }
  if (node.kind === 'operation' && node.operator === '*')
    return isEvent(before) || [node.left, node.right].some((each) => isLiteral(each, 0))
      ? productOf(node.left, node.right)
      : node;
  if (!isEvent(before)) return node;
  if (node.kind === 'operation') return differenceOf(node.left, node.right);
  if (node.kind !== 'call') return node;
  if (node.operands.some((each) => isLiteral(each, 1))) return ONE;
  const [only, ...others] = node.operands.filter((each) => !isLiteral(each, 0));
  return only && others.length === 0 ? only : node;
}

/** `given` is TeX for what is being fixed. With `copied`, those variables are made again too. */
export function rebasing(
  replacements: Iterable<readonly [Variable, Expression]>,
  given?: string,
  copied: ReadonlySet<RandomVariable> = new Set(),
): Rebase {
  const made = new Map<Variable, Expression>(replacements);
  const replaced = new Set(made.keys());
  const added = given ? [given] : [];
  const anew = new Set(copied);

  const isTouched = (variable: Variable): boolean =>
    replaced.has(variable) ||
    (variable instanceof RandomVariable &&
      (anew.has(variable) ||
        [...variable.ancestors].some((each) => replaced.has(each) || anew.has(each))));

  function remade(variable: RandomVariable): Expression {
    if (copied.size > 0) for (const each of variable.own) anew.add(each);
    const law = mapLaw(variable.law, visit);
    // A line for each class is a mixture, until the class is known.
    const certain =
      law.kind === 'mixture' ? law.weights.findIndex((each) => isLiteral(each, 1)) : -1;
    const only = law.kind === 'mixture' ? law.outcomes[certain] : undefined;
    const own = [...variable.own].map(visit).filter((each) => each instanceof RandomVariable);
    const conditions = [...variable.given, ...added];
    if (!only) return new RandomVariable(variable.symbol, law, { own, given: conditions });
    return only instanceof RandomVariable
      ? new RandomVariable(variable.symbol, only.law, { own: only.own, given: conditions })
      : only;
  }

  function visit(node: Expression): Expression {
    if (!freeIn(node).some(isTouched)) return node;
    if (node.kind === 'variable') {
      const next = made.get(node) ?? (node instanceof RandomVariable ? remade(node) : node);
      made.set(node, next);
      return next;
    }
    const next = folded(node, withChildren(node, visit));
    const label = labelOf(node);
    return label && isRandom(next) ? labelled(next, label.tex, [...label.given, ...added]) : next;
  }
  return visit;
}

/** An independent copy, which draws afresh all that it is made from except what is `shared`. */
export function copyOf<Parts extends readonly Expression[]>(
  parts: Parts,
  shared: Iterable<RandomVariable> = [],
) {
  const kept = lineageOf(...shared);
  const drawn = new Set([...lineageOf(...parts)].filter((each) => !kept.has(each)));
  const copies = parts.map(rebasing([], undefined, drawn));
  return {
    parts: copies as { readonly [At in keyof Parts]: Expression },
    own: [...lineageOf(...copies)].filter((each) => !kept.has(each)),
  };
}

/** The variables that stand in the laws of a formula's own variables. */
export function parametersOf(...parts: readonly Expression[]): RandomVariable[] {
  return [...new Set([...lineageOf(...parts)].flatMap(parametersBehind))];
}

/** A total is tied to its count, but the count is no parameter: each copy of the total has its own. */
function parametersBehind({ law, ancestors }: RandomVariable): RandomVariable[] {
  const inside = 'count' in law ? lineageOf(law.term) : ancestors;
  return [...ancestors].filter((each) => inside.has(each));
}
