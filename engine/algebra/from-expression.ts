/** From the tree to the normal form. */
import { evaluate } from '../expression/evaluate';
import { childrenOf, isClosed, toExpression } from '../expression/expression';
import type { Expression, Operand, Subscript, Variable } from '../expression/expression';
import {
  add,
  call,
  constant,
  divide,
  multiply,
  negate,
  powerOf,
  raise,
  subtract,
} from './normal-form';
import type { Normal } from './normal-form';

const OPERATIONS = { '+': add, '-': subtract, '*': multiply, '/': divide, '^': raise };

export function normalOf(operand: Operand): Normal {
  const node = toExpression(operand);
  switch (node.kind) {
    case 'literal':
      return node.symbol || !Number.isFinite(node.value) ? leafOf(node) : constant(node.value);
    case 'variable':
      return add(multiply(constant(node.sign), leafOf(node.root)), constant(node.offset));
    case 'negation':
      return negate(normalOf(node.operand));
    case 'operation':
      return OPERATIONS[node.operator](normalOf(node.left), normalOf(node.right));
    case 'call':
      return call(node.name, ...node.operands.map(normalOf));
    case 'reference':
      return node.table.identity.unnamed && isClosed(node)
        ? constant(evaluate(node))
        : leafOf(node);
    default:
      return leafOf(node);
  }
}

const leafOf = (node: Expression): Normal =>
  powerOf({ kind: 'leaf', node, key: keyOfNode(node, []) });

const serials = new WeakMap<object, number>();
let issued = 0;

function serialOf(owner: object): number {
  const serial = serials.get(owner) ?? ++issued;
  serials.set(owner, serial);
  return serial;
}

/** The same for two nodes that differ only in the letters that they bind. */
function keyOfNode(node: Expression, bound: readonly Variable[]): string {
  const subscript = (each: Subscript) =>
    typeof each === 'number' ? String(each) : keyOfNode(each, bound);
  if (node.kind === 'literal') return node.symbol ?? String(node.value);
  if (node.kind === 'reference')
    return `t${serialOf(node.table)}[${node.subscripts.map(subscript).join()}]`;
  if (node.kind === 'variable') {
    const name = bound.includes(node.root)
      ? `i${bound.indexOf(node.root)}`
      : `v${serialOf(node.root)}`;
    return `${node.sign}${name}:${node.offset}`;
  }
  const inner = 'index' in node ? [...bound, node.index] : bound;
  const traits = (['operator', 'name', 'relation', 'direction', 'range'] as const).map(
    (trait) => Reflect.get(node, trait) as unknown,
  );
  const children = childrenOf(node).map((child) => keyOfNode(child, inner));
  return `${node.kind}${JSON.stringify(traits)}(${children.join()})`;
}
