/**
 * Reads an expression by recursive descent, from the loosest binding to the tightest. A fixed grammar
 * would not do: whether a bracket calls or multiplies depends on what the text defines.
 */
import type { Operator } from '../../expression/expression';
import { CLOSERS, Cursor } from './cursor';
import { fail, spanning, type Place } from './fault';
import { LIMITS } from './limits';
import { nearest, shownName } from './names';
import type { Token } from './tokens';
import type { Node, Sign } from './tree';
import { distributionCalled, isBuiltIn, JOINING_KEYWORDS, WORDS } from './vocabulary';

const SIGNS: readonly Sign[] = ['<', '≤', '=', '≠', '≥', '>'];
/** After these, a plus cannot be adding anything. */
const ENDS_A_POSITIVE_PART = [...')]}^|,*/:∧+-'.split(''), ...SIGNS, ...JOINING_KEYWORDS];
const BARE_FUNCTIONS = ['ln', 'log', 'exp', 'sqrt'];
const GREEK_FUNCTIONS: Readonly<Record<string, string>> = { Gamma: 'Gammafn', Phi: 'Phi' };

export interface Definitions {
  readonly names: ReadonlySet<string>;
  readonly functions: ReadonlySet<string>;
}

const callOf = (name: string, operands: Node[], place: Place): Node => ({
  ...place,
  kind: 'call',
  name,
  operands,
});

/** `σ² = 4` gives σ. */
function withoutSquare(operand: Node): Node {
  if (operand.kind !== 'comparison' || operand.signs.join() !== '=') return operand;
  const [left, value] = operand.sides;
  if (left?.kind !== 'operation' || left.operator !== '^' || !value) return operand;
  const { left: base, right: power } = left;
  const isSquare =
    base.kind === 'name' && base.name === 'sigma' && power.kind === 'number' && power.value === 2;
  return isSquare ? { ...operand, sides: [base, callOf('sqrt', [value], value)] } : operand;
}

export class Parser extends Cursor {
  private operations = 0;
  private openBars = 0;

  constructor(
    tokens: readonly Token[],
    line: number,
    source: string,
    private readonly defined: Definitions,
  ) {
    super(tokens, line, source);
  }

  entries(): Node[] {
    const entries = [this.entry()];
    while (this.takes(',')) {
      const spent = this.operations;
      entries.push(this.entry());
      this.operations = spent;
    }
    return entries;
  }

  private entry(): Node {
    const left = this.conditional();
    return this.takes(':') ? this.joined('pair', left, this.conditional()) : left;
  }

  conditional(): Node {
    const left = this.event();
    return this.takes('|') ? this.joined('given', left, this.event()) : left;
  }

  event(): Node {
    let node = this.conjunction();
    while (this.takes('or')) node = this.joined('or', node, this.conjunction());
    return node;
  }

  private conjunction(): Node {
    let node = this.denial();
    while (this.takes('and') || this.takes('&')) node = this.joined('and', node, this.denial());
    return node;
  }

  private denial(): Node {
    const start = this.placeOf();
    if (!this.takes('not')) return this.comparison();
    const operand = this.nested(() => this.denial());
    return { ...this.since(start), kind: 'not', operand };
  }

  private takeSign(): Sign | undefined {
    return SIGNS.find((sign) => this.takes(sign));
  }

  private comparison(): Node {
    const start = this.placeOf();
    const bound = this.takeSign();
    const first = this.range();
    if (bound) return { ...this.since(start), kind: 'bound', sign: bound, operand: first };
    if (this.takes('was')) return this.joined('was', first, this.range());
    const sides = [first];
    const signs: Sign[] = [];
    for (let sign = this.takeSign(); sign; sign = this.takeSign()) {
      this.spend();
      signs.push(sign);
      sides.push(this.range());
    }
    return signs.length > 0 ? { ...this.since(start), kind: 'comparison', sides, signs } : first;
  }

  private range(): Node {
    const left = this.sum();
    return this.takes('..') ? this.joined('range', left, this.sum()) : left;
  }

  private sum(): Node {
    let node = this.limited();
    for (;;) {
      const operator = (['+', '-'] as const).find((sign) => this.takes(sign));
      if (!operator) return node;
      node = this.operation(operator, node, this.limited());
    }
  }

  private limited(): Node {
    let node = this.product();
    while (this.takes('∧')) {
      this.spend();
      node = callOf('min', [node, this.product()], this.since(node));
    }
    return node;
  }

  private product(): Node {
    let node = this.signed();
    for (let last: Operator = '*'; ;) {
      const operator = (['*', '/'] as const).find((sign) => this.takes(sign));
      if (!operator && !this.startsAFactor()) return node;
      if (!operator && last === '/' && this.touches()) this.refuseAmbiguous(node, 'divisor');
      last = operator ?? '*';
      node = this.operation(last, node, operator ? this.signed() : this.factorBeside(node));
    }
  }

  private startsAFactor(): boolean {
    const token = this.peek();
    if (token?.kind === 'name') return !JOINING_KEYWORDS.some((each) => this.sees(each));
    if (token?.kind === 'number') return this.sees(')', -1) || this.sees(']', -1);
    return ['(', '[', '{', '√'].some((sign) => this.sees(sign));
  }

  /** In 2[x + 1], the square brackets only group. */
  private factorBeside(before: Node): Node {
    const opener = this.peek();
    const last = before.kind === 'operation' ? before.right : before;
    if (
      last.kind === 'name' &&
      this.sees('(') &&
      (this.insideBrackets().includes(',') || this.isMisspelt(last.name))
    )
      this.refuseUnknownFunction(last, last.name);
    return opener && this.sees('[') ? this.power(this.group(opener)) : this.power();
  }

  /** Poison(2) is more likely a slip than an unknown times 2. */
  private isMisspelt(name: string): boolean {
    if (
      name.length < 4 ||
      this.defined.names.has(name) ||
      shownName(name) !== name ||
      !this.touches()
    )
      return false;
    return (
      nearest(
        name,
        WORDS.map((each) => each.name),
      ) !== undefined
    );
  }

  private refuseUnknownFunction(place: Place, name: string): never {
    if (name === 'N') fail(place, 'N: did you mean Normal? It takes σ, or var = ….', 'Normal');
    if (name === 'U') fail(place, 'U: did you mean Uniform?', 'Uniform');
    const meant = nearest(name, [...WORDS.map((each) => each.name), ...this.defined.functions]);
    const cause = meant ? `did you mean ${meant}?` : 'no function or distribution has this name.';
    fail(place, `${this.typed(place)}: ${cause}`, meant);
  }

  private refuseAmbiguous(node: Node, part: string): never {
    const place = spanning(node, this.placeOf());
    fail(place, `“${this.typed(place)}” can be read in two ways. Put the ${part} in brackets.`);
  }

  private signed(): Node {
    const start = this.placeOf();
    if (this.takes('+')) return this.nested(() => this.signed());
    if (!this.takes('-')) return this.power();
    const operand = this.nested(() => this.signed());
    return { ...this.since(start), kind: 'negation', operand };
  }

  private power(first = this.primary()): Node {
    const base = this.suffixed(first);
    if (!this.takes('^')) return base;
    const isBracketed = this.sees('(') || this.sees('{');
    const exponent = this.nested(() => this.signed());
    const node = this.operation('^', base, exponent);
    const isLoose = exponent.kind === 'negation' || (base.kind === 'name' && base.name === 'e');
    if (isLoose && !isBracketed && this.touches() && this.peek()?.kind === 'name')
      this.refuseAmbiguous(node, 'exponent');
    return node;
  }

  private suffixed(first: Node): Node {
    for (let node = first; ; this.spend()) {
      const token = this.peek();
      if (this.takes('!')) node = callOf('factorial', [node], this.since(node));
      else if (this.takesPositivePart()) node = callOf('pos', [node], this.since(node));
      else if (token?.kind === 'power') {
        this.at++;
        node = this.operation('^', node, this.constant(Number(token.text), token));
      } else if (token && this.sees('[') && this.touches() && isIndexable(node)) {
        const at = this.group(token);
        node = { ...this.since(node), kind: 'index', list: node, at };
      } else if (this.sees('.') && this.peek(1)?.kind === 'name') {
        const name = this.peek(1)?.text ?? '';
        this.at += 2;
        node = { ...this.since(node), kind: 'field', record: node, name };
      } else return node;
    }
  }

  private takesPositivePart(): boolean {
    if (this.takes('₊')) return true;
    if (!this.sees('+') || !(this.sees(')', -1) || this.sees(']', -1))) return false;
    const next = this.peek(1);
    const ends = ENDS_A_POSITIVE_PART.some((sign) => this.sees(sign, 1));
    if (this.sees('-', 1) && this.touches() && next?.from === this.peek()?.to)
      fail(this.placeOf(), '“)+-” can be read in two ways. For a positive part, write “)+ -”.');
    return (!next || next.kind === 'power' || ends) && this.touches() && this.takes('+');
  }

  private primary(): Node {
    const token = this.peek();
    if (!token) this.unexpected();
    const place = this.placeOf();
    if (token.kind === 'name') return this.named(token);
    if (this.sees('(')) return this.group(token);
    if (this.sees('{') && !this.sees(':', 2)) return this.group(token);
    const values = this.peek(1)?.values;
    if (values) {
      this.at += 3;
      return { ...this.since(place), kind: 'numbers', values };
    }
    if (this.sees('[') || this.sees('{')) {
      const entries = this.operands(token);
      return { ...this.since(place), kind: token.text === '[' ? 'list' : 'record', entries };
    }
    if (this.takes('∞')) return this.constant(Infinity, token);
    if (this.takes('√')) return callOf('sqrt', [this.bareOperand()], this.since(place));
    if (this.openBars === 0 && this.takes('|')) return this.absolute(token);
    if (token.kind !== 'word' && !token.number) this.unexpected();
    this.at++;
    if (!token.number) return { ...place, kind: 'word', text: token.text };
    const { value, position, comma } = token.number;
    if (!Number.isFinite(value)) fail(place, 'This number is too large.');
    if (comma === 'unclear') {
      const whole = { ...place, to: this.peek(1)?.to ?? place.to };
      const cause = `Is ${this.typed(whole)} one number or two? Leave the comma out, or put a space after it.`;
      fail(whole, cause, this.typed(whole).replace(',', ''));
    }
    return { ...place, kind: 'number', value, position };
  }

  private absolute(bar: Token): Node {
    this.openBars++;
    const operand = this.nested(() => this.sum());
    this.openBars--;
    this.close(bar);
    return callOf('abs', [operand], this.since(bar));
  }

  private named(token: Token): Node {
    const place = this.placeOf();
    if (JOINING_KEYWORDS.some((each) => this.sees(each))) this.unexpected();
    this.at++;
    const isOwn = this.defined.names.has(token.text);
    const name = (token.isGlyph && !isOwn && GREEK_FUNCTIONS[token.text]) || token.text;
    const opener = this.peek();
    const isSquare = this.sees('[') && (this.touches() || (!isOwn && isBuiltIn(name)));
    if (opener && (isSquare || (this.sees('(') && this.calls(token)))) {
      const operands = this.operands(opener).map((each) =>
        distributionCalled(name) ? withoutSquare(each) : each,
      );
      return { ...this.since(place), kind: 'call', name, operands, isSquare };
    }
    if (!isOwn && BARE_FUNCTIONS.includes(name) && (this.peek()?.number || this.startsAFactor()))
      return callOf(name, [this.bareOperand()], this.since(place));
    if (!isOwn && /^inf(inity)?$/i.test(name)) return this.constant(Infinity, token);
    return { ...place, kind: 'name', name: token.text };
  }

  /** As in `ln 2` and `√x`. */
  private bareOperand(): Node {
    const isBracketed = this.sees('(');
    const operand = this.nested(() => (isBracketed ? this.primary() : this.power()));
    if (!isBracketed && this.touches() && this.startsAFactor())
      this.refuseAmbiguous(operand, 'operand');
    return operand;
  }

  private calls({ text, isGlyph }: Token): boolean {
    if (this.defined.functions.has(text)) return true;
    if (isGlyph) return text in GREEK_FUNCTIONS && !this.defined.names.has(text);
    const inside = this.insideBrackets(true);
    if (/^p$/i.test(text)) return SIGNS.some((sign) => inside.includes(sign)) || this.isEvent();
    if (/^(beta|gamma)$/.test(text)) return inside.includes(',') || !this.defined.names.has(text);
    return isBuiltIn(text) || this.isMethodCall();
  }

  /** P(A), where the text defines A and not P. */
  private isEvent(): boolean {
    return this.peek(-1)?.text === 'P' && !this.defined.names.has('P');
  }

  private isMethodCall(): boolean {
    return this.touches() && this.peek(1)?.kind === 'name' && this.sees('=', 2);
  }

  /** The signs in the bracket that opens next; with `deep`, in those within it too. */
  private insideBrackets(deep = false): string[] {
    const signs: string[] = [];
    for (let ahead = 0, depth = 0; ahead === 0 || depth > 0; ahead++) {
      const token = this.peek(ahead);
      if (!token) break;
      if (token.kind !== 'sign') continue;
      if (token.text in CLOSERS) depth++;
      else if (')]}'.includes(token.text)) depth--;
      else if (deep || depth === 1) signs.push(token.text);
    }
    return signs;
  }

  private bracketed<Value>(opener: Token, read: () => Value): Value {
    const { openBars } = this;
    this.at++;
    this.openBars = 0;
    const value = this.nested(read);
    this.openBars = openBars;
    this.close(opener);
    return value;
  }

  private group(opener: Token): Node {
    return { ...this.bracketed(opener, () => this.conditional()), ...this.since(opener) };
  }

  private operands(opener: Token): Node[] {
    return this.bracketed(opener, () =>
      this.sees(CLOSERS[opener.text] ?? '') ? [] : this.entries(),
    );
  }

  private constant(value: number, token: Token): Node {
    return { ...this.placeOf(token), kind: 'number', value, position: -1 };
  }

  private operation(operator: Operator, left: Node, right: Node): Node {
    this.spend();
    return { ...spanning(left, right), kind: 'operation', operator, left, right };
  }

  private joined(kind: 'and' | 'or' | 'given' | 'was' | 'range' | 'pair', left: Node, right: Node) {
    this.spend();
    return { ...spanning(left, right), kind, left, right } satisfies Node;
  }

  private spend(): void {
    if (++this.operations > LIMITS.operations)
      fail(
        this.placeOf(),
        `A line is limited to ${LIMITS.operations} operations. Use a list, or more lines.`,
      );
  }
}

const isIndexable = (node: Node): boolean =>
  ['list', 'index', 'field'].includes(node.kind) ||
  (node.kind === 'call' && /^cum|^[^EP]\w*$/.test(node.name));
