/** Text that is the same for two formulas of the same shape and value. */
import { childrenOf } from '../../expression/expression';
import type { Expression, Variable } from '../../working';
import { freeIn, valueOf } from './variable';

const serials = new WeakMap<object, number>();
const keys = new WeakMap<Expression, string>();
let issued = 0;

export function serialOf(owner: object): number {
  const serial = serials.get(owner) ?? ++issued;
  serials.set(owner, serial);
  return serial;
}

const variableKey = ({ root, sign, offset }: Variable) => `v${serialOf(root)}:${sign}:${offset}`;

function traitOf(node: Expression): string {
  if (node.kind === 'operation') return node.operator;
  if (node.kind === 'call') return node.name;
  if (node.kind === 'choice') return node.relation;
  return node.kind === 'negation' ? '-' : `n${serialOf(node)}`;
}

export function keyOf(node: Expression): string {
  if (node.kind === 'variable') return variableKey(node);
  if (freeIn(node).length === 0) return String(valueOf(node));
  let key = keys.get(node);
  if (!key) keys.set(node, (key = `${traitOf(node)}(${childrenOf(node).map(keyOf).join()})`));
  return key;
}

export const isSame = (a: Expression, b: Expression): boolean => keyOf(a) === keyOf(b);
