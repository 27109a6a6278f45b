/**
 * mathjs's parser, and nothing else of it. Its own kinds of node can evaluate and print themselves,
 * at a cost of 40 kB, so it is given these plain ones to build.
 */
import { createParse } from 'mathjs/number';

export class ConstantNode {
  constructor(readonly value: unknown) {}
}

export class SymbolNode {
  constructor(readonly name: string) {}

  /** By these two, the parser knows that a bracket after it opens a call. */
  readonly isSymbolNode = true;
  get isNode(): boolean {
    return true;
  }
}

export class ParenthesisNode {
  constructor(readonly content: object) {}
}

export class OperatorNode {
  constructor(
    readonly sign: string,
    readonly name: string,
    readonly operands: readonly object[],
    /** It was written with no sign, as in 2x. */
    readonly implicit = false,
  ) {}
}

export class FunctionNode {
  constructor(
    readonly callee: object,
    readonly operands: readonly object[],
  ) {}
}

type Parse = (text: string) => object;

/** mathjs would choose among a function's signatures by the types of its arguments. We need one. */
const typed = Object.assign((_name: string, signatures: { string: Parse }) => signatures.string, {
  addConversion: () => undefined,
});

const REFUSED = [
  ...['Accessor', 'Array', 'Assignment', 'Block', 'Conditional', 'FunctionAssignment'],
  ...['Index', 'Object', 'Range', 'Relational'],
];

function refuseNode(): never {
  throw new SyntaxError('Only arithmetic is allowed in a formula');
}

export const parse: Parse = createParse({
  ...Object.fromEntries(REFUSED.map((kind) => [`${kind}Node`, refuseNode])),
  ...{ ConstantNode, SymbolNode, ParenthesisNode, OperatorNode, FunctionNode },
  typed,
  numeric: Number,
  config: { number: 'number' },
});
