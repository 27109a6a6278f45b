/** A piece of the text, as a value. */
import { childrenOf, operation } from '../../expression/expression';
import { formula, toExpression, type Expression } from '../../working';
import { ZERO } from '../model/arithmetic';
import { both, comparison, complementOf, eitherOf } from '../model/events';
import { freeIn, valueOf } from '../model/variable';
import type { Planner } from '../planner/planner';
import { fail, type Place } from '../syntax/fault';
import { LIMITS } from '../syntax/limits';
import { shownName } from '../syntax/names';
import type { Node, NodeOf } from '../syntax/tree';
import { isBuiltIn } from '../syntax/vocabulary';
import { asEvent, Unanswered, type Call, type Context, type Mark } from './context';
import { conditionedVariable } from './copies';
import { listOf, memberOf } from './lists';
import type { Program } from './program';
import { broadcast, isSingle, Word, type Value } from './values';
import { builtIn } from './words';
import { plainText } from '../../text/plain-text';
import { asCondition } from './conditions';
import { evidenceOf } from './evidence';
import { fieldOf, methodCalled, recordOf, runMethod } from './methods';

/** What the whole text gives to each piece of it. */
export interface Names extends Pick<
  Context,
  'planner' | 'program' | 'addsToOne' | 'mark' | 'warn' | 'marks' | 'fits'
> {
  named(name: string, place: Place): Value;
  with(names: readonly string[], values: readonly Expression[]): Names;
  isBeingRead(name: string): boolean;
  typedNumber(node: NodeOf<'number'>): Expression;
  typedList(node: Node, read: () => Value): Value;
}

const extents = new WeakMap<Expression, number>();

/** A formula that names another twice is twice its size, so a few lines can make a vast one. */
function extentOf(node: Expression): number {
  const children = childrenOf(node);
  if (children.length === 0) return 1;
  const extent = extents.get(node) ?? children.reduce((total, child) => total + extentOf(child), 1);
  extents.set(node, extent);
  return extent;
}

export class Evaluator implements Context {
  readonly planner: Planner;
  readonly program: Program;
  readonly fits: Context['fits'];
  readonly marks = () => this.names.marks();

  constructor(
    private readonly names: Names,
    private readonly letters: ReadonlyMap<string, Value> = new Map(),
    /** Of calls to the text's own functions. */
    private readonly depth = 0,
  ) {
    ({ planner: this.planner, program: this.program, fits: this.fits } = names);
  }

  binding(name: string, value: Value): Context {
    return new Evaluator(this.names, new Map(this.letters).set(name, value), this.depth);
  }

  withUnknowns(names: readonly string[], values: readonly Expression[]): Context {
    return new Evaluator(this.names.with(names, values), this.letters, this.depth);
  }

  addsToOne(...given: Parameters<Context['addsToOne']>): void {
    this.names.addsToOne(...given);
  }

  mark(mark: Mark): void {
    if (this.letters.size === 0) this.names.mark(mark);
  }

  warn(place: Place, text: string): void {
    this.names.warn(place, text);
  }

  value(node: Node, symbol?: string): Value {
    const value = this.read(node, symbol);
    if (isSingle(value) && extentOf(value) > LIMITS.extent)
      fail(
        node,
        'With each name written out, this formula is too long. The limit is 20,000 terms.',
      );
    return value;
  }

  private read(node: Node, symbol?: string): Value {
    switch (node.kind) {
      case 'number':
        return this.names.typedNumber(node);
      case 'name':
        return this.letters.get(node.name) ?? this.names.named(node.name, node);
      case 'negation':
        return this.each(node, [node.operand], (operand = ZERO) => ({ kind: 'negation', operand }));
      case 'operation':
        return this.arithmetic(node);
      case 'comparison':
        return this.each(node, node.sides, (...sides) =>
          node.signs
            .map((sign, at): Expression =>
              comparison(sides[at] ?? ZERO, sign, sides[at + 1] ?? ZERO),
            )
            .reduce(both),
        );
      case 'and':
      case 'or': {
        const [join, as] = node.kind === 'and' ? [both, asCondition] : [eitherOf, asEvent];
        return this.each(node, [node.left, node.right], (a = ZERO, b = ZERO) =>
          join(as(a, node.left, this), as(b, node.right, this)),
        );
      }
      case 'not':
        return this.each(node, [node.operand], (event = ZERO) =>
          complementOf(asEvent(event, node.operand)),
        );
      case 'given':
        return conditionedVariable(node, this, symbol);
      case 'list':
      case 'numbers':
        return this.names.typedList(node, () => listOf(node, this));
      case 'index':
        return memberOf(this.value(node.list), this.value(node.at), node, this);
      case 'range':
        return this.run(node);
      case 'call':
        return this.call(node, symbol);
      case 'pair':
        return fail(node, 'A colon belongs in a list of data, or in Discrete(…) or Mixture(…).');
      case 'bound':
        return fail(node, `Something is missing before “${node.sign}”.`);
      case 'was':
        return evidenceOf(node, this);
      case 'word':
        return new Word(node.text);
      case 'record':
        return recordOf(node, this);
      case 'field':
        return fieldOf(node, this);
    }
  }

  private each(
    place: Place,
    nodes: readonly Node[],
    apply: (...singles: Expression[]) => Expression,
  ): Value {
    return broadcast(
      place,
      nodes.map((node) => this.value(node)),
      apply,
    );
  }

  private arithmetic(node: NodeOf<'operation'>): Value {
    const { operator, left, right } = node;
    const isNatural =
      left.kind === 'name' &&
      left.name === 'e' &&
      !this.program.definitions.has('e') &&
      !this.letters.has('e');
    if (operator === '^' && isNatural)
      return this.each(node, [right], (power = ZERO) => formula`exp(${power})`);
    return this.each(node, [left, right], (a = ZERO, b = ZERO) => {
      if (operator === '/' && freeIn(b).length === 0 && valueOf(b) === 0)
        throw new Unanswered(right, 'it divides by 0');
      return operation(operator, a, b);
    });
  }

  /** 1..4 is the list [1, 2, 3, 4]. */
  private run(node: NodeOf<'range'>): Value {
    const [first = NaN, last = NaN] = [node.left, node.right].map((end) => {
      const value = this.value(end);
      return isSingle(value) && freeIn(value).length === 0 ? valueOf(value) : NaN;
    });
    if (
      !Number.isInteger(first) ||
      !Number.isInteger(last) ||
      last < first ||
      last - first >= LIMITS.members
    )
      fail(
        node,
        'Outside a list of data, a..b is the whole numbers from a up to b, of which there may be 200,000.',
      );
    return Array.from({ length: last - first + 1 }, (_, at) => toExpression(first + at));
  }

  private call(call: Call, symbol?: string): Value {
    const { name, operands, isSquare } = call;
    const [own] = this.program.definitions.get(name) ?? [];
    if (own?.kind === 'function') {
      if (operands.length !== own.letters.length)
        fail(call, `Write it as ${shownName(name)}(${own.letters.map(shownName).join(', ')}).`);
      if (this.depth >= LIMITS.nesting)
        fail(
          call,
          `${shownName(name)} calls itself more than ${LIMITS.nesting} deep, which is the limit.`,
        );
      this.planner.spend();
      const letters = new Map(
        own.letters.map((letter, at) => [letter, this.value(operands[at] as Node)]),
      );
      return new Evaluator(this.names, letters, this.depth + 1).value(own.value, symbol);
    }
    const method = isSquare ? undefined : methodCalled(call);
    if (method) return runMethod(method, call, this, symbol && plainText(symbol));
    const mayBeList =
      this.letters.has(name) ||
      !isBuiltIn(name) ||
      (own?.kind === 'definition' &&
        !this.names.isBeingRead(name) &&
        !this.asksWith(own.value, name));
    const whole = isSquare && mayBeList ? this.value({ ...call, kind: 'name' }) : undefined;
    if (whole && !isSingle(whole))
      return operands.reduce<Value>(
        (list, at) => memberOf(list, this.value(at), call, this),
        whole,
      );
    if (whole && !isBuiltIn(name) && operands.length === 1)
      return broadcast(call, [whole, this.value(operands[0] as Node)], (a = ZERO, b = ZERO) =>
        operation('*', a, b),
      );
    return builtIn(call, this, symbol);
  }

  /** In E = 2 m, with m = E[X], the bracket cannot be taking a member of E. */
  private asksWith(definition: Node, name: string): boolean {
    const reached = new Set(this.program.namesIn(definition).keys());
    for (const each of reached)
      for (const statement of this.program.definitions.get(each) ?? [])
        for (const next of this.program.namesIn(statement).keys()) reached.add(next);
    return reached.has(name);
  }
}
