/** A notebook's text as statements. A line that cannot be read leaves the others whole. */
import { refuse } from '../../text/input-error';
import { linesOf } from '../../text/typed-numbers';
import { Parser, type Definitions } from './expressions';
import { fail, NotebookFault, spanning, type Place } from './fault';
import { LIMITS } from './limits';
import { NAME, spelt } from './names';
import { tokensOf, type Token } from './tokens';
import { partsOf, type Node, type Statement } from './tree';
import { FAMILY_WORDS, isBuiltIn, OPENING_KEYWORDS } from './vocabulary';

export interface Remark {
  readonly line: number;
  readonly text: string;
}

export interface Parsed {
  readonly lines: readonly string[];
  readonly statements: readonly Statement[];
  readonly faults: readonly NotebookFault[];
  /** The names that faulty lines were to define. */
  readonly broken: ReadonlyMap<string, NotebookFault>;
  readonly comments: readonly Remark[];
  readonly warnings: readonly Remark[];
}

const DEFINED = new RegExp(`(?:^|;)\\s*(${NAME})\\s*(?:=|[~∼˜]|[|∣])`, 'g');
const FUNCTION = new RegExp(
  `(?:^|;)\\s*(${NAME})\\(\\s*${NAME}(?:\\s*,\\s*${NAME})*\\s*\\)\\s*=`,
  'g',
);
const LONGEST_SCANNED = 2000;

export function definitionsIn(lines: readonly string[]): Definitions {
  const found = (pattern: RegExp) =>
    lines.flatMap((line) =>
      [...line.slice(0, LONGEST_SCANNED).replace(/#.*/, '').matchAll(pattern)].map(([, name]) =>
        spelt(name ?? ''),
      ),
    );
  const functions = found(FUNCTION).filter((name) => name === 'p' || !isBuiltIn(name));
  return { names: new Set(found(DEFINED)), functions: new Set(functions) };
}

export const mentionsName = (node: Node, name: string): boolean =>
  node.kind === 'name'
    ? node.name === name
    : partsOf(node).some((part) => mentionsName(part, name));

function opening(parser: Parser, keyword: string, start: Place): Statement {
  if (keyword === 'fit') {
    const subject = parser.conditional();
    if (!parser.takes('to'))
      fail(parser.placeOf(), 'Give the data after “to”: fit X to [2, 4, 7].');
    const data = parser.event();
    return { ...parser.since(start), kind: 'fit', subject, data };
  }
  if (keyword === 'require') {
    const value = parser.event();
    return { ...parser.since(start), kind: 'require', value };
  }
  const items = parser.entries();
  if (keyword !== 'unknown')
    return { ...parser.since(start), kind: keyword === 'plot' ? 'plot' : 'letters', items };
  const isWhole = parser.takes('integer');
  return { ...parser.since(start), kind: 'unknown', items, isWhole };
}

function distribution(parser: Parser, [first, ...rest]: Node[], start: Place): Statement {
  const subject = first?.kind === 'given' ? first.left : first;
  if (subject?.kind !== 'name' || (first?.kind !== 'given' && rest.length > 0))
    fail(subject ?? start, 'One name must stand before “~”, as in X ~ Exponential(100).');
  const given = first?.kind === 'given' ? [first.right, ...rest] : [];
  const value = parser.conditional();
  return { ...parser.since(start), kind: 'distribution', name: subject.name, given, value };
}

/** The two sides of an equation. In `Y = X − d | X > d`, the condition belongs to the right. */
function sidesOf(node: Node): [Node, Node] | undefined {
  if (node.kind === 'given' || node.kind === 'and' || node.kind === 'or') {
    const [left, right] = sidesOf(node.left) ?? [];
    return left && right && [left, { ...node, ...spanning(right, node), left: right }];
  }
  if (node.kind !== 'comparison' || node.signs[0] !== '=') return undefined;
  const [left, right, ...more] = node.sides;
  if (!left || !right) return undefined;
  if (more.length === 0) return [left, right];
  const rest = { ...spanning(right, node), sides: [right, ...more], signs: node.signs.slice(1) };
  return [left, { ...rest, kind: 'comparison' }];
}

class Reader {
  private readonly named = new Set<string>();

  constructor(private readonly defined: Definitions) {}

  read(tokens: readonly Token[], line: number, source: string): Statement[] {
    const parser = new Parser(tokens, line, source, this.defined);
    const statements = this.statements(parser);
    parser.end();
    for (const each of statements) if ('name' in each) this.named.add(each.name);
    return statements;
  }

  private statements(parser: Parser): Statement[] {
    const start = parser.placeOf();
    const isName = ['=', '~'].some((sign) => parser.sees(sign, 1));
    const keyword = !isName && OPENING_KEYWORDS.find((each) => parser.takes(each));
    if (keyword) return [opening(parser, keyword, start)];
    const entries = parser.entries();
    if (parser.takes('~')) return [distribution(parser, entries, start)];
    return entries.flatMap((entry) => this.plain(entry));
  }

  private plain(node: Node): Statement[] {
    const place = spanning(node, node);
    const [left, right] = sidesOf(node) ?? [];
    if (!left || !right) {
      if (node.kind !== 'comparison') return [{ ...place, kind: 'question', value: node }];
      return [{ ...place, kind: 'unknown', items: [node], isWhole: false }];
    }
    // a = b = c says both that a = b and that b = c.
    const [middle] = right.kind === 'comparison' ? (sidesOf(right) ?? []) : [];
    if (middle) {
      const first = this.equation(left, middle, spanning(left, middle));
      return [first, ...this.plain(right)];
    }
    return [this.equation(left, right, place)];
  }

  private equation(left: Node, right: Node, place: Place): Statement {
    if (left.kind === 'name' && !this.named.has(left.name) && !mentionsName(right, left.name))
      return { ...place, kind: 'definition', name: left.name, value: right };
    if (
      left.kind === 'call' &&
      this.defined.functions.has(left.name) &&
      !this.named.has(left.name)
    ) {
      const letters = left.operands.flatMap((each) => (each.kind === 'name' ? each.name : []));
      if (letters.length === left.operands.length)
        return { ...place, kind: 'function', name: left.name, letters, value: right };
    }
    return { ...place, kind: 'fact', left, right };
  }
}

function partedAtSemicolons(tokens: readonly Token[]): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (token.kind === 'sign' && token.text === ';') parts.push([]);
    else if (token.kind !== 'comment') parts.at(-1)?.push(token);
  }
  return parts.filter((part) => part.length > 0);
}

function commaWarning(tokens: readonly Token[], source: string): string | undefined {
  // Gamma(2,500) can be read in only one way.
  const isPair = (at: number) =>
    FAMILY_WORDS.some(
      ({ name, operands }) => name === tokens[at - 2]?.text && operands.split(',').length === 2,
    ) && tokens[at + 3]?.text === ')';
  const at = tokens.findIndex(({ number }, each) => number?.comma === 'parting' && !isPair(each));
  const [first, , second] = at < 0 ? [] : tokens.slice(at, at + 3);
  if (first && second) {
    const typed = source.slice(first.from, second.to);
    return `${typed} was read as two numbers, ${first.text} and ${second.text}. If it is one, leave the comma out.`;
  }
  const grouped = tokens.find(({ number }) => number?.comma === 'grouping');
  return (
    grouped && `${grouped.text} was read as one number. If it is two, put a space after the comma.`
  );
}

export function parse(text: string): Parsed {
  if (text.length > LIMITS.characters)
    refuse('text', 'A notebook is limited to 2,000,000 characters.');
  const lines = linesOf(text.trimEnd());
  if (lines.length > LIMITS.lines)
    refuse('text', `A notebook is limited to ${LIMITS.lines} lines.`);
  const defined = definitionsIn(lines);
  const reader = new Reader(defined);
  const statements: Statement[] = [];
  const faults: NotebookFault[] = [];
  const broken = new Map<string, NotebookFault>();
  const comments: Remark[] = [];
  const warnings: Remark[] = [];

  for (const [line, source] of lines.entries()) {
    const tokens = tokensOf(source, defined.names);
    const last = tokens.at(-1);
    if (last?.kind === 'comment' && last.text) comments.push({ line, text: last.text });
    const warning = commaWarning(tokens, source);
    if (warning) warnings.push({ line, text: warning });
    for (const part of partedAtSemicolons(tokens)) {
      try {
        for (const statement of reader.read(part, line, source)) statements.push(statement);
      } catch (error) {
        if (!(error instanceof NotebookFault)) throw error;
        faults.push(error);
        const name = part[0]?.text ?? '';
        if (defined.names.has(name) || defined.functions.has(name)) broken.set(name, error);
      }
    }
    if (statements.length > 2 * LIMITS.lines)
      refuse('text', `A notebook is limited to ${2 * LIMITS.lines} statements.`);
  }
  return { lines, statements, faults, broken, comments, warnings };
}
