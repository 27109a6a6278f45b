/** What follows a bar. */
import type { Expression } from '../../working';
import type { Node } from '../syntax/tree';
import { asEvent, type Context } from './context';
import type { Program } from './program';

export const conjuncts = (node: Node): Node[] =>
  node.kind === 'and' ? [node.left, node.right].flatMap(conjuncts) : [node];

/** It holds past data, so it is a weight and no event. */
export function isEvidence(node: Node, program: Program, depth = 0): boolean {
  if (node.kind === 'and') return conjuncts(node).some((each) => isEvidence(each, program, depth));
  const [definition] =
    node.kind === 'name' && depth < 5 ? (program.definitions.get(node.name) ?? []) : [];
  return (
    node.kind === 'was' ||
    (definition?.kind === 'definition' && isEvidence(definition.value, program, depth + 1))
  );
}

export const asCondition = (value: Expression, node: Node, { program }: Context): Expression =>
  isEvidence(node, program) ? value : asEvent(value, node);
