import { whole, type Axis, type Range } from './axis';
import type { FunctionName } from './functions';
import type { Table } from './table';

/** The one tree from which a step's value, TeX and sources are all read. */
export type Expression =
  Literal | Variable | Reference | Negation | Operation | Call | Series | Integral | Root | Choice;

export type Operand = Expression | number;

export type Operator = '+' | '-' | '*' | '/' | '^';

export interface Literal {
  readonly kind: 'literal';
  readonly value: number;
  /** For a named constant such as π. */
  readonly symbol?: string;
}

/** A bound letter: the index of a sum, or the argument of a function. */
export class Variable {
  readonly kind = 'variable';
  readonly root: Variable;

  /** Stands for `sign × root + offset`, which covers subscripts such as j + 1 and k − i. */
  constructor(
    readonly symbol: string,
    root?: Variable,
    readonly sign: 1 | -1 = 1,
    readonly offset = 0,
  ) {
    this.root = root ?? this;
  }

  plus(amount: number): Variable {
    return new Variable(this.symbol, this.root, this.sign, this.offset + amount);
  }

  takenFrom(amount: number): Variable {
    return new Variable(this.symbol, this.root, this.sign === 1 ? -1 : 1, amount - this.offset);
  }
}

export type Subscript = Variable | number;

/** An input or an earlier step, or one cell of either. */
export interface Reference {
  readonly kind: 'reference';
  readonly table: Table;
  readonly subscripts: readonly Subscript[];
}

/** A reference to one known number. */
export interface Quantity extends Reference {
  readonly value: number;
}

export interface Negation {
  readonly kind: 'negation';
  readonly operand: Expression;
}

export interface Operation {
  readonly kind: 'operation';
  readonly operator: Operator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Call {
  readonly kind: 'call';
  readonly name: FunctionName;
  readonly operands: readonly Expression[];
}

/** A sum or product over a range: one node, whether it has three terms or a million. */
export interface Series {
  readonly kind: 'series';
  readonly operator: '+' | '*';
  readonly index: Variable;
  readonly range: Range;
  readonly term: Expression;
}

/** A definite integral that has no closed form. It is found by quadrature. */
export interface Integral {
  readonly kind: 'integral';
  readonly index: Variable;
  readonly from: Expression;
  readonly to: Expression;
  readonly term: Expression;
}

/** The least value of a letter, between two bounds, at which a monotone term reaches a target. */
export interface Root extends Omit<Integral, 'kind'> {
  readonly kind: 'root';
  readonly target: Expression;
  readonly direction: 'rising' | 'falling';
}

export type Relation = '<' | '≤' | '=';

/** One formula or another, according to a letter whose value is not yet known. */
export interface Choice {
  readonly kind: 'choice';
  readonly left: Expression;
  readonly relation: Relation;
  readonly right: Expression;
  readonly then: Expression;
  readonly otherwise: Expression;
  /** The condition marks an exception, which is not printed in the general formula. */
  readonly rare: boolean;
}

export function toExpression(operand: Operand): Expression {
  return typeof operand === 'number' ? { kind: 'literal', value: operand } : operand;
}

export function operation(operator: Operator, left: Operand, right: Operand): Operation {
  return { kind: 'operation', operator, left: toExpression(left), right: toExpression(right) };
}

export const isLiteral = (node: Expression, value: number): boolean =>
  node.kind === 'literal' && node.value === value;

/** A whole axis, or a letter with the range that it runs over. */
export type Over = Axis | readonly [letter: string, range: Range];

function series(operator: '+' | '*', over: Over, term: (index: Variable) => Operand): Series {
  const [letter, range] = 'count' in over ? [over.letter, whole(over)] : over;
  const index = new Variable(letter);
  return { kind: 'series', operator, index, range, term: toExpression(term(index)) };
}

export const sum = (over: Over, term: (index: Variable) => Operand): Series =>
  series('+', over, term);

export const product = (over: Over, term: (index: Variable) => Operand): Series =>
  series('*', over, term);

type Span = readonly [letter: string, from: Operand, to: Operand];

export function integral([letter, from, to]: Span, term: (index: Variable) => Operand): Integral {
  const index = new Variable(letter);
  const bounds = { from: toExpression(from), to: toExpression(to) };
  return { kind: 'integral', index, ...bounds, term: toExpression(term(index)) };
}

export function root(
  span: Span,
  direction: Root['direction'],
  term: (index: Variable) => Operand,
  target: Operand,
): Root {
  return { ...integral(span, term), kind: 'root', direction, target: toExpression(target) };
}

type Optional = Operand | undefined;

function chain(operator: '+' | '*', operands: readonly Optional[], identity: number): Expression {
  const present = operands.filter((operand) => operand !== undefined).map(toExpression);
  if (present.length === 0) return toExpression(identity);
  return present.reduce((left, right) => operation(operator, left, right));
}

/** a + b + …, leaving out terms that this problem does not have. */
export const plus = (...terms: readonly Optional[]): Expression => chain('+', terms, 0);

/** a × b × …, leaving out factors that this problem does not have. */
export const times = (...factors: readonly Optional[]): Expression => chain('*', factors, 1);

export function childrenOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case 'negation':
      return [node.operand];
    case 'operation':
      return [node.left, node.right];
    case 'call':
      return node.operands;
    case 'series':
      return [node.term];
    case 'integral':
      return [node.from, node.to, node.term];
    case 'root':
      return [node.from, node.to, node.term, node.target];
    case 'choice':
      return [node.left, node.right, node.then, node.otherwise];
    default:
      return [];
  }
}

/** The same node with each of its children replaced. */
export function withChildren(
  node: Expression,
  replace: (child: Expression) => Expression,
): Expression {
  switch (node.kind) {
    case 'negation':
      return { ...node, operand: replace(node.operand) };
    case 'operation':
      return { ...node, left: replace(node.left), right: replace(node.right) };
    case 'call':
      return { ...node, operands: node.operands.map(replace) };
    case 'series':
      return { ...node, term: replace(node.term) };
    case 'integral':
      return { ...node, from: replace(node.from), to: replace(node.to), term: replace(node.term) };
    case 'root': {
      const from = replace(node.from);
      const to = replace(node.to);
      return { ...node, from, to, term: replace(node.term), target: replace(node.target) };
    }
    case 'choice': {
      const left = replace(node.left);
      const right = replace(node.right);
      return { ...node, left, right, then: replace(node.then), otherwise: replace(node.otherwise) };
    }
    default:
      return node;
  }
}

/** Whether a letter that passes the test stands in the formula, other than as an index of its own. */
function hasLetter(node: Expression, test: (letter: Variable) => boolean): boolean {
  if (node.kind === 'variable') return test(node.root);
  if (node.kind === 'reference') {
    return node.subscripts.some((each) => typeof each !== 'number' && test(each.root));
  }
  const outer =
    'index' in node ? (letter: Variable) => letter !== node.index && test(letter) : test;
  return childrenOf(node).some((child) => hasLetter(child, outer));
}

export const mentions = (node: Expression, variable: Variable): boolean =>
  hasLetter(node, (letter) => letter === variable);

/** Whether it has a value, given those of some letters. */
export const isClosed = (node: Expression, known?: ReadonlyMap<Variable, number>): boolean =>
  !hasLetter(node, (letter) => !known?.has(letter));

/** Whether it needs quadrature or a search, and so cannot be keyed into a calculator. */
export const isNumerical = (node: Expression): boolean =>
  node.kind === 'integral' || node.kind === 'root' || childrenOf(node).some(isNumerical);

export const sizeOf = (node: Expression): number =>
  childrenOf(node).reduce((size, child) => size + sizeOf(child), 1);
