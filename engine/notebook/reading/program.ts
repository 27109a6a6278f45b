/** Which line defines each name, which names no line defines, and what rests on what. */
import { fail, NotebookFault, type Place } from '../syntax/fault';
import { shownName } from '../syntax/names';
import type { Parsed } from '../syntax/statements';
import { letterOfRange, namedOperand, partsOf } from '../syntax/tree';
import type { Node, NodeOf, Statement, StatementOf } from '../syntax/tree';
import { distributionCalled, functionCalled } from '../syntax/vocabulary';

export type Defining = StatementOf<'definition' | 'function' | 'distribution'>;

const CONSTANTS = ['e', 'pi', 'null', 'true', 'false'];
export const INDEPENDENT = 'independent';

const TYPED_FORMS = ['Density', 'Proportional', 'CDF', 'Survival', 'Hazard', 'Mass'];

/** The name of a typed distribution's form, if the call is one. */
export function typedFormOf({ name, operands }: NodeOf<'call'>): string | undefined {
  const form = distributionCalled(name)?.name ?? '';
  const isQuestion = functionCalled(name) !== undefined && operands[1]?.kind !== 'comparison';
  return TYPED_FORMS.includes(form) && !isQuestion ? form : undefined;
}

/** The letter that a call binds within itself. */
export function letterOf(call: NodeOf<'call'>): string | undefined {
  const [first, second] = call.operands;
  const name = functionCalled(call.name);
  if (name === 'least') return first?.kind === 'name' ? first.name : undefined;
  const binds = typedFormOf(call) !== undefined || /^(integral|sum|product)$/.test(name ?? '');
  return binds ? letterOfRange(second) : undefined;
}

export const callsIn = (node: Node | Statement): NodeOf<'call'>[] => [
  ...(node.kind === 'call' ? [node] : []),
  ...partsOf(node).flatMap(callsIn),
];

export const isClassLine = ({ given }: StatementOf<'distribution'>): boolean =>
  given.some(({ kind }) => kind !== 'name');

/** Its parts, other than a record's keys and a kernel's shape. */
function withoutWords(node: Node | Statement): readonly Node[] {
  if (node.kind === 'record')
    return node.entries.map((each) => (each.kind === 'pair' ? each.right : each));
  const isKernel = node.kind === 'call' && distributionCalled(node.name)?.name === 'Kernel';
  return isKernel ? node.operands.toSpliced(1, 1) : partsOf(node);
}

export class Program {
  readonly definitions = new Map<string, Defining[]>();
  /** Each with the place where it first stands. */
  readonly unknowns = new Map<string, Place>();
  /** The names that stay as letters in the answers. */
  readonly letters = new Set<string>();
  readonly faults: NotebookFault[];
  readonly broken: Map<string, NotebookFault>;

  private readonly mentions = new Map<Node | Statement, Map<string, Place>>();
  private readonly behind = new Map<string, ReadonlySet<string>>();

  constructor(readonly parsed: Parsed) {
    this.faults = [...parsed.faults];
    this.broken = new Map(parsed.broken);
    for (const statement of parsed.statements) if ('name' in statement) this.define(statement);
    for (const statement of parsed.statements)
      if (statement.kind === 'letters') for (const item of statement.items) this.keep(item);
    for (const statement of parsed.statements) {
      for (const [name, place] of this.namesIn(statement)) {
        const isOwn =
          this.definitions.has(name) ||
          this.broken.has(name) ||
          this.letters.has(name) ||
          CONSTANTS.includes(name);
        if (!isOwn && !this.unknowns.has(name)) this.unknowns.set(name, place);
      }
    }
  }

  /** The names that stand free in it. */
  namesIn(root: Node | Statement): ReadonlyMap<string, Place> {
    const known = this.mentions.get(root);
    if (known) return known;
    const names = new Map<string, Place>();
    const visit = (node: Node | Statement, bound: readonly (string | undefined)[]): void => {
      const isOwnCall = node.kind === 'call' && this.isOwnCall(node);
      const name =
        node.kind === 'name' || isOwnCall ? (node as NodeOf<'name' | 'call'>).name : undefined;
      if (name && !bound.includes(name) && !names.has(name)) names.set(name, node);
      if (node.kind === 'function') return visit(node.value, node.letters);
      const letter =
        node.kind === 'plot'
          ? letterOfRange(node.items.at(-1))
          : node.kind === 'call'
            ? letterOf(node)
            : undefined;
      const hasKeys =
        node.kind === 'call' && !letter && /^(buhlmann)?$/.test(functionCalled(node.name) ?? '');
      const word =
        node.kind === 'call' &&
        /^(compound|largest|smallest)$/.test(functionCalled(node.name) ?? '')
          ? INDEPENDENT
          : undefined;
      const inner = letter || word ? [...bound, letter, word] : bound;
      for (const part of withoutWords(node))
        visit((hasKeys && namedOperand(part)?.value) || part, inner);
    };
    visit(root, []);
    this.mentions.set(root, names);
    return names;
  }

  /** The unknowns and letters that a name rests on, however indirectly. */
  parametersBehind(name: string): ReadonlySet<string> {
    const known = this.behind.get(name);
    if (known) return known;
    const reached = new Set([name]);
    for (const each of reached)
      for (const statement of this.definitions.get(each) ?? [])
        for (const next of this.namesIn(statement).keys()) reached.add(next);
    const found = new Set(
      [...reached].filter((each) => this.unknowns.has(each) || this.letters.has(each)),
    );
    this.behind.set(name, found);
    return found;
  }

  parametersIn(node: Node | Statement): string[] {
    const names = new Set(
      [...this.namesIn(node).keys()].flatMap((name) => [...this.parametersBehind(name)]),
    );
    return [...this.unknowns.keys(), ...this.letters].filter((name) => names.has(name));
  }

  unknownsIn(node: Node | Statement): string[] {
    return this.parametersIn(node).filter((name) => this.unknowns.has(name));
  }

  private keep(item: Node): void {
    const [defining] = item.kind === 'name' ? (this.definitions.get(item.name) ?? []) : [];
    if (item.kind === 'name' && !defining) return void this.letters.add(item.name);
    const cause = defining
      ? `${shownName(defining.name)} is defined on line ${defining.line + 1}, so it cannot stay a letter.`
      : 'List only names, parted by commas. Give a range in a line such as: unknown α > 1';
    this.faults.push(new NotebookFault({ line: item.line, from: item.from, to: item.to }, cause));
  }

  /** It may call a function of the text's own, or take a member of one of its lists. */
  private isOwnCall({ name, isSquare }: NodeOf<'call'>): boolean {
    const kind = this.definitions.get(name)?.[0]?.kind;
    const isBuiltIn = functionCalled(name) !== undefined || distributionCalled(name) !== undefined;
    return kind === 'function' || (isSquare === true && (kind === 'definition' || !isBuiltIn));
  }

  private define(statement: Defining): void {
    const earlier = this.definitions.get(statement.name) ?? [];
    const [first] = earlier;
    const isClass = (each: Defining) => each.kind === 'distribution' && isClassLine(each);
    try {
      if (first && !(isClass(first) && isClass(statement)))
        fail(
          statement,
          `${shownName(statement.name)} is already defined on line ${first.line + 1}. Give this one another name.`,
        );
      this.definitions.set(statement.name, [...earlier, statement]);
    } catch (error) {
      if (!(error instanceof NotebookFault)) throw error;
      this.faults.push(error);
    }
  }
}
