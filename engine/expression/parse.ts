import { toExpression, type Expression, type Operator } from './expression';
import type { FunctionName } from './functions';
import {
  ConstantNode,
  FunctionNode,
  OperatorNode,
  ParenthesisNode,
  parse,
  SymbolNode,
} from './syntax';

/** Builds an expression from the operands that fill a parsed text's slots. */
export type Template = (operands: readonly Expression[]) => Expression;

/** The names that a text may use. Anything else is refused. */
export interface Vocabulary {
  readonly symbol: (name: string) => Template | undefined;
  readonly call: (name: string, operandCount: number) => FunctionName | undefined;
}

const OPERATORS: Readonly<Record<string, Operator>> = {
  add: '+',
  subtract: '-',
  multiply: '*',
  divide: '/',
  pow: '^',
};

export function parseTemplate(text: string, vocabulary: Vocabulary): Template {
  function convert(node: object): Template {
    const template = convertAllowed(node);
    if (!template)
      throw new SyntaxError(`"${text}" has something that is not allowed in a formula`);
    return template;
  }

  function convertAllowed(node: object): Template | undefined {
    if (node instanceof ConstantNode) {
      const { value } = node;
      return typeof value === 'number' ? () => toExpression(value) : undefined;
    }
    if (node instanceof ParenthesisNode) return convert(node.content);
    if (node instanceof SymbolNode) return vocabulary.symbol(node.name);
    if (node instanceof OperatorNode) return convertOperator(node);
    return node instanceof FunctionNode ? convertCall(node) : undefined;
  }

  function convertOperator({ name, operands, implicit }: OperatorNode): Template | undefined {
    const [left, right] = operands.map(convert);
    if (!left || implicit) return undefined;
    if (name === 'unaryPlus') return left;
    if (name === 'unaryMinus') return (slots) => ({ kind: 'negation', operand: left(slots) });
    const operator = OPERATORS[name];
    if (!operator || !right) return undefined;
    return (slots) => ({ kind: 'operation', operator, left: left(slots), right: right(slots) });
  }

  function convertCall({ callee, operands }: FunctionNode): Template | undefined {
    const name = callee instanceof SymbolNode && vocabulary.call(callee.name, operands.length);
    if (!name) return undefined;
    const parts = operands.map(convert);
    return (slots) => ({ kind: 'call', name, operands: parts.map((part) => part(slots)) });
  }

  return convert(parse(text));
}
