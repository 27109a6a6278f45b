/** How a formula of random variables is written, in the student's own letters. */
import { childrenOf, isLiteral, withChildren } from '../../expression/expression';
import { TEX } from '../../expression/notation';
import { print } from '../../expression/print';
import { toExpression, Variable, type Expression, type Operand } from '../../working';
import { SIGN_TEX } from '../syntax/typeset';
import { comparedIn, isEvent, TURNED } from './events';
import { freeIn, isRandom, Letter, RandomVariable, valueOf } from './variable';

export interface Label {
  readonly tex: string;
  /** What has been fixed inside it. */
  readonly given: readonly string[];
}

const labels = new WeakMap<Expression, Label>();

export const labelOf = (node: Expression): Label | undefined => labels.get(node);

/** The same formula under a name. A lone letter or number needs none. */
export function labelled(node: Expression, tex: string, given: readonly string[] = []): Expression {
  if (node.kind === 'variable') return node;
  const copy = { ...node };
  labels.set(copy, { tex, given });
  return copy;
}

export const unlabelled = (node: Expression): Expression =>
  node.kind === 'variable' ? node : { ...node };

const printed = (node: Expression, stage: 'symbols' | 'numbers' = 'symbols'): string =>
  print(node, { notation: TEX, room: Infinity, stage, digits: 7, mostTerms: () => 4 });

/** A formula as it stands, with no names put in. */
export const plainTex = (operand: Operand): string => printed(toExpression(operand));

export const figureTex = (operand: Operand): string => printed(toExpression(operand), 'numbers');

/** With each named part as its name. */
export function withLabels(node: Expression): Expression {
  const label = labels.get(node);
  return label ? new Variable(label.tex) : withChildren(node, withLabels);
}

function limitedTex(node: Expression): string | undefined {
  if (node.kind !== 'call' || node.name !== 'min' || node.operands.length !== 2) return undefined;
  const sides = node.operands.toSorted((a, b) => Number(isRandom(b)) - Number(isRandom(a)));
  const isSum = (side: Expression) =>
    side.kind === 'operation' && '+-'.includes(side.operator) && !labels.has(side);
  const [first, second] = sides.map((side) => {
    const tex = printed(shown(side));
    return isSum(side) ? `(${tex})` : tex;
  });
  return isRandom(node) ? `${first} \\wedge ${second}` : undefined;
}

function shown(node: Expression): Expression {
  // A member of a list says more as its number.
  if (node.kind === 'reference' && node.subscripts.length > 0 && freeIn(node).length === 0)
    return toExpression(valueOf(node));
  const label = labels.get(node);
  if (label) return new Variable(isEvent(node) ? `I(${label.tex})` : label.tex);
  if (isEvent(node)) return new Variable(`I(${eventTex(node)})`);
  const limited = limitedTex(node);
  if (limited) return new Variable(`(${limited})`);
  const [operand, floor] = node.kind === 'call' && node.name === 'max' ? node.operands : [];
  if (operand && floor && isLiteral(floor, 0) && childrenOf(node).length === 2)
    return new Variable(`(${texOf(operand)})_+`);
  return withChildren(node, shown);
}

export function texOf(operand: Operand): string {
  const node = toExpression(operand);
  if (node instanceof RandomVariable) return node.symbol.replace(/^\\left\((.*)\\right\)$/, '$1');
  return labels.get(node)?.tex ?? limitedTex(node) ?? printed(shown(node));
}

/** a < X and X ≤ b, as a < X ≤ b. */
function chainTex(first: Expression, second: Expression): string | undefined {
  const [lower, upper] = [first, second].map((each) => comparedIn(each, isRandom));
  if (!lower || !upper || texOf(lower.subject) !== texOf(upper.subject)) return undefined;
  if (!'>≥'.includes(lower.sign) || !'<≤'.includes(upper.sign)) return undefined;
  return `${texOf(lower.bound)} ${SIGN_TEX[TURNED[lower.sign]]} ${eventTex(second)}`;
}

export function eventTex(node: Expression): string {
  const label = labels.get(node);
  if (label) return label.tex;
  const compared = comparedIn(node, isRandom);
  if (compared)
    return `${texOf(compared.subject)} ${SIGN_TEX[compared.sign]} ${texOf(compared.bound)}`;
  if (node.kind === 'call' && isEvent(node))
    return node.operands.map(eventTex).join(' \\text{ or } ');
  if (node.kind !== 'operation') return texOf(node);
  if (node.operator === '-' && isEvent(node)) return `\\text{not }(${eventTex(node.right)})`;
  if (node.operator !== '*') return texOf(node);
  const parts = [node.left, node.right].map((part) =>
    part.kind === 'call' && !labels.has(part) ? `(${eventTex(part)})` : eventTex(part),
  );
  return chainTex(node.left, node.right) ?? parts.join(',\\ ');
}

/** What has been fixed in any part of a formula. */
export function givensIn(node: Expression): string[] {
  if (node instanceof RandomVariable) return [...node.given];
  if (node instanceof Letter) return node.role === 'held' ? [node.symbol] : [];
  if (freeIn(node).length === 0) return [];
  return [...(labels.get(node)?.given ?? []), ...childrenOf(node).flatMap(givensIn)];
}
