/** The value of each name, given those of some unknowns. A name is read when it is first needed. */
import { List } from '../../expression/table';
import { numbersIn } from '../../text/typed-numbers';
import { formula, toExpression, type Expression } from '../../working';
import { copyOf } from '../model/rebase';
import { isRandom, lettersBehind, RandomVariable, valueOf } from '../model/variable';
import type { Planner } from '../planner/planner';
import type { Watched } from '../planner/trail';
import { fail, type Place } from '../syntax/fault';
import { LIMITS } from '../syntax/limits';
import { shownName, texOfName } from '../syntax/names';
import type { Remark } from '../syntax/statements';
import type { Node, NodeOf, StatementOf } from '../syntax/tree';
import { distributionCalled, functionCalled } from '../syntax/vocabulary';
import { answering, shown, type Call, type Context, type Fitted, type Mark } from './context';
import { hiddenParameters } from './copies';
import { Evaluator, type Names } from './evaluate';
import { underName } from './naming';
import { isClassLine, type Defining, type Program } from './program';
import { byClass } from './tables';
import { atLikelyValues } from './typed-forms';
import { BLANK, isSingle, singlesIn, Word, type Value } from './values';
import { distribution } from './words';

/** Probabilities that were typed to a few places may miss 1 by no more than this. */
const TOTAL_SLACK = 1e-6;

const E: Expression = { kind: 'literal', value: Math.E, symbol: 'e' };

const CONSTANTS: Readonly<Record<string, Value>> = {
  e: E,
  pi: formula`pi`,
  null: BLANK,
  true: new Word(true),
  false: new Word(false),
};

const isOnTrial = (value: Expression): boolean =>
  lettersBehind(value).some(({ role }) => role !== 'kept');

/** What all the scopes of one reading share. */
class Shared {
  readonly inputs = new Map<number, List>();
  readonly underWay: string[] = [];
  readonly lists = new Map<Node, Value>();
  readonly fits: Fitted[] = [];
  readonly warnings = new Map<string, Remark>();
}

export class Scope implements Names {
  readonly context: Context;
  private readonly marked: Mark[] = [];
  /** Totals that must be 1, and hold an unknown. */
  readonly totals = new Map<Call, () => Expression>();
  private readonly read = new Map<string, Watched<Value>>();

  constructor(
    readonly program: Program,
    readonly planner: Planner,
    private readonly values: ReadonlyMap<string, Expression> = new Map(),
    private readonly parent?: Scope,
    private readonly shared = new Shared(),
  ) {
    this.context = new Evaluator(this);
  }

  with(names: readonly string[], values: readonly Expression[]): Scope {
    const given = new Map(names.map((name, at) => [name, values[at] ?? toExpression(NaN)]));
    return new Scope(this.program, this.planner, given, this, this.shared);
  }

  has(unknown: string): boolean {
    return this.values.has(unknown) || (this.parent?.has(unknown) ?? false);
  }

  get fits(): Fitted[] {
    return this.shared.fits;
  }

  readonly marks = (): Mark[] => [...(this.parent?.marks() ?? []), ...this.marked];

  mark(mark: Mark): void {
    this.marked.push(mark);
  }

  get warnings(): Remark[] {
    return [...this.shared.warnings.values()];
  }

  warn({ line }: Place, text: string): void {
    if (!this.shared.warnings.has(text)) this.shared.warnings.set(text, { line, text });
  }

  isBeingRead(name: string): boolean {
    return this.shared.underWay.includes(name);
  }

  typedNumber({ line, position, value }: NodeOf<'number'>): Expression {
    if (position < 0) return toExpression(value);
    const { inputs } = this.shared;
    if (!inputs.has(line)) {
      const values = Float64Array.from(
        numbersIn(this.program.parsed.lines[line] ?? ''),
        (each) => each.value,
      );
      const identity = {
        origin: 'input',
        id: `text.${line}`,
        title: `Line ${line + 1}`,
        name: `A number on line ${line + 1}`,
        symbol: '',
        unnamed: true,
      } as const;
      inputs.set(
        line,
        new List(
          identity,
          { title: 'Number', letter: 'i', first: 1, count: values.length },
          values,
        ),
      );
    }
    return (inputs.get(line) as List).quantity(position + 1);
  }

  /** A list of plain numbers is read once, however many values of the unknowns are tried. */
  typedList(node: Node, read: () => Value): Value {
    if (this.program.namesIn(node).size > 0) return read();
    const list = this.shared.lists.get(node) ?? read();
    this.shared.lists.set(node, list);
    return list;
  }

  addsToOne(place: Call, find: () => Expression, fault: (total: string) => string): void {
    const isOpen = this.program.unknownsIn(place).some((name) => this.isOpen(name));
    if (isOpen) return void this.totals.set(place, this.totals.get(place) ?? find);
    const total = answering(place, () =>
      atLikelyValues(this.planner, this.planner.quietly(find), 0.31),
    );
    if (!total || isOnTrial(total) || Math.abs(valueOf(total) - 1) <= TOTAL_SLACK) return;
    fail(place, fault(valueOf(total) === Infinity ? 'infinity' : shown(total)));
  }

  named(name: string, place: Place): Value {
    const own = this.values.get(name);
    const { program, parent, planner } = this;
    // An unknown that was settled in letters brings its algebra with it.
    const entry = own && planner.entryFor(own);
    if (entry && !entry.table) planner.rest({ uses: [entry] });
    if (own) return own;
    if (parent && ![...program.parametersBehind(name)].some((each) => this.values.has(each)))
      return parent.named(name, place);
    const broken = program.broken.get(name);
    if (broken) throw broken;
    const lines = program.definitions.get(name);
    if (!lines?.[0]) {
      const constant = Object.hasOwn(CONSTANTS, name) ? CONSTANTS[name] : undefined;
      return constant ?? fail(place, `${shownName(name)} has no value.`);
    }
    const watched =
      this.read.get(name) ??
      this.reading(name, lines[0], () => planner.watch(() => this.define(lines)));
    this.read.set(name, watched);
    return planner.replay(watched);
  }

  private isOpen(unknown: string): boolean {
    const value = this.values.get(unknown);
    return value ? isOnTrial(value) : (this.parent?.isOpen(unknown) ?? false);
  }

  private reading<Found>(name: string, place: Place, read: () => Found): Found {
    const { underWay } = this.shared;
    const start = underWay.indexOf(name);
    if (start >= 0)
      fail(
        place,
        `${[...underWay.slice(start), name].map(shownName).join(' needs ')}: a definition cannot rest on itself.`,
      );
    if (underWay.length >= LIMITS.nesting)
      fail(
        place,
        `Definitions rest on each other more than ${LIMITS.nesting} deep, which is the limit.`,
      );
    underWay.push(name);
    try {
      return read();
    } finally {
      underWay.pop();
    }
  }

  private define(lines: readonly Defining[]): Value {
    const first = lines[0] as Defining;
    const symbol = texOfName(first.name);
    if (first.kind === 'function')
      fail(first, `${shownName(first.name)} is a function. Give it a value in brackets.`);
    if (first.kind === 'definition')
      return underName(this.planner, first, symbol, () => this.context.value(first.value, symbol));
    if (isClassLine(first))
      return byClass(lines as StatementOf<'distribution'>[], this.context, symbol);
    return underName(this.planner, first, symbol, () => this.distributed(first, symbol));
  }

  private distributed(
    { value: node, given, name }: StatementOf<'distribution'>,
    symbol: string,
  ): Value {
    for (const each of given) this.context.value(each);
    const isOwn =
      node.kind === 'call' && this.program.definitions.get(node.name)?.[0]?.kind === 'function';
    const isLaw =
      node.kind === 'call' &&
      !isOwn &&
      (distributionCalled(node.name) !== undefined || !functionCalled(node.name));
    if (isLaw && !(node.name === 'exp' && singlesIn(this.context.value(node)).some(isRandom)))
      return distribution(node, this.context, symbol);
    const value = this.context.value(node, symbol);
    if (!singlesIn(value).every(isRandom))
      fail(
        node,
        `A distribution must follow “~”, as in ${shownName(name)} ~ Exponential(100). For a number, use “=”.`,
      );
    if (node.kind !== 'name' || !isSingle(value)) return value;
    const [copy] = copyOf([value] as const, hiddenParameters(value)).parts;
    return copy instanceof RandomVariable ? new RandomVariable(symbol, copy.law, copy) : copy;
  }
}
