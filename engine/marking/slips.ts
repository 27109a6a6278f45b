/** Slips that any formula allows, read from its tree. */
import { childrenOf, isLiteral, operation, withChildren } from '../expression/expression';
import type { Expression } from '../expression/expression';
import { evaluate, formula, isClosed } from '../working';

export interface Slip {
  readonly id: string;
  /** Follows "In <the step>, ". */
  readonly clause: string;
  /** The node as it is miswritten, if the slip can be made there. */
  readonly at: (node: Expression) => Expression | undefined;
}

const isOperation = (
  node: Expression,
  operator: string,
): node is Extract<Expression, { kind: 'operation' }> =>
  node.kind === 'operation' && node.operator === operator;

const isGivenProbability = (node: Expression): boolean =>
  node.kind === 'reference' &&
  node.table.identity.origin === 'input' &&
  isClosed(node) &&
  evaluate(node) > 0 &&
  evaluate(node) < 1;

export const SLIPS: readonly Slip[] = [
  {
    id: 'sign',
    clause: 'a sign is wrong',
    at(node) {
      if (node.kind === 'negation') return node.operand;
      if (node.kind !== 'operation' || !'+-'.includes(node.operator)) return undefined;
      return operation(node.operator === '+' ? '-' : '+', node.left, node.right);
    },
  },
  {
    id: 'square',
    clause: 'a square has been dropped',
    at: (node) => (isOperation(node, '^') && isLiteral(node.right, 2) ? node.left : undefined),
  },
  {
    id: 'root',
    clause: 'a square root has been dropped',
    at: (node) => (node.kind === 'call' && node.name === 'sqrt' ? node.operands[0] : undefined),
  },
  {
    id: 'inverted',
    clause: 'a ratio is upside down',
    at: (node) => (isOperation(node, '/') ? operation('/', node.right, node.left) : undefined),
  },
  {
    id: 'complement',
    clause: 'a probability or a weight stands where 1 minus it should',
    at: (node) => (isOperation(node, '-') && isLiteral(node.left, 1) ? node.right : undefined),
  },
  {
    id: 'percent',
    clause: 'a percentage has been used as if it were a whole number',
    at: (node) => (isGivenProbability(node) ? formula`100 * ${node}` : undefined),
  },
];

/** The slips that can be made with a finished value. */
export const FINAL_SLIPS = [
  {
    id: 'percent',
    message: 'Your answer is 100 times too large. For a percentage, type the % sign.',
    of: (x: number) => 100 * x,
  },
  {
    id: 'percent',
    message: 'Your answer is 100 times too small. Type either a decimal or a % sign, not both.',
    of: (x: number) => x / 100,
  },
  { id: 'sign', message: 'Your answer has the wrong sign.', of: (x: number) => -x },
  {
    id: 'complement',
    message: 'Your answer is 1 minus the right one.',
    of: (x: number) => (x > 0 && x < 1 ? 1 - x : NaN),
  },
  {
    id: 'inverted',
    message: 'Your answer is the reciprocal of the right one: a ratio is upside down.',
    of: (x: number) => 1 / x,
  },
] as const;

export const placesFor = (slip: Slip, node: Expression): number =>
  childrenOf(node).reduce((count, child) => count + placesFor(slip, child), slip.at(node) ? 1 : 0);

/** A formula with the slip made at one of the places that allow it, counted from the root. */
export function slipped(slip: Slip, root: Expression, place: number): Expression {
  let passed = 0;
  const visit = (node: Expression): Expression => {
    const miswritten = slip.at(node);
    return miswritten && passed++ === place ? miswritten : withChildren(node, visit);
  };
  return visit(root);
}
