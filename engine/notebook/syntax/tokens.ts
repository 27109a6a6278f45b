/** A line as words, numbers and signs. The editor colours the same tokens that the parser reads. */
import { numbersIn, type TypedNumber } from '../../text/typed-numbers';
import { GREEK_LETTERS, NAME, spelt } from './names';

export interface Token {
  readonly kind: 'number' | 'name' | 'sign' | 'word' | 'power' | 'comment' | 'stray' | 'numbers';
  /** A name spelt out, a sign in its usual form, or what stands between quotes. */
  readonly text: string;
  readonly from: number;
  readonly to: number;
  readonly number?: TypedNumber & { readonly position: number };
  readonly values?: readonly number[];
  /** A name typed as a Greek letter, which is never a family. */
  readonly isGlyph?: boolean;
}

/** What a keyboard or a paste from a PDF gives for each sign. */
const SPELLINGS: Readonly<Record<string, string>> = {
  '<=': '≤', '=<': '≤', '⩽': '≤', '>=': '≥', '⩾': '≥', '!=': '≠', '<>': '≠', '==': '=',
  '−': '-', '–': '-', '—': '-', '×': '*', '·': '*', '⋅': '*', '∗': '*', '÷': '/', '⁄': '/',
  '**': '^', '∼': '~', '˜': '~', '∣': '|', '_+': '₊', '_{+}': '₊', '^+': '₊', '⁺': '₊',
  '...': '..', '…': '..', '∩': '&', '&&': '&',
}; // prettier-ignore

const FRACTIONS: Readonly<Record<string, number>> = { '½': 0.5, '¼': 0.25, '¾': 0.75 };
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const PATTERNS: readonly (readonly [Token['kind'] | 'space', RegExp])[] = [
  ['space', /[\s\u200b\ufeff]+|[$£€](?=[\d.])/y],
  ['name', new RegExp(NAME, 'y')],
  ['comment', /#.*/sy],
  ['word', /"[^"]*"|“[^”]*”/y],
  ['power', /⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/y],
  ['sign', /<=|=<|>=|!=|<>|==|\*\*|&&|_\+|_\{\+\}|\^\+(?![\w(.])|\.{2,3}/y],
  ['sign', /[-+*/^()[\]{},;:|~<>=!.&≤≥≠⩽⩾−–—×·⋅∗÷⁄∼˜∣₊⁺…∩∧√∞]/y],
  ['stray', /./suy],
];

const GLYPH = new RegExp(`[${GREEK_LETTERS}]`);
const PIECES = new RegExp(`[${GREEK_LETTERS}](?:[\\d₀-₉]+|_\\w+)?|[^${GREEK_LETTERS}]+`, 'g');

/** αθ is a product, unless the text defines it. */
function namesIn(typed: string, from: number, defined: ReadonlySet<string>): Token[] {
  const isWhole = !GLYPH.test(typed) || defined.has(spelt(typed));
  const pieces = isWhole ? [{ 0: typed, index: 0 }] : [...typed.matchAll(PIECES)];
  return pieces.map(({ 0: piece, index }) => ({
    kind: 'name',
    text: spelt(piece),
    from: from + index,
    to: from + index + piece.length,
    isGlyph: GLYPH.test(piece),
  }));
}

function textOf(kind: Token['kind'], typed: string): string {
  if (kind === 'word') return typed.slice(1, -1);
  if (kind === 'comment') return typed.slice(1).trim();
  if (kind !== 'power') return SPELLINGS[typed] ?? typed;
  return typed.replace(/./g, (sign) => (sign === '⁻' ? '-' : String(SUPERSCRIPTS.indexOf(sign))));
}

/** In characters. A longer list of plain numbers is one token, which is far quicker to read. */
const LONGEST_SPELT_OUT = 10_000;

function longListIn(line: string): Token | undefined {
  if (line.length < LONGEST_SPELT_OUT) return undefined;
  const start = /^[^#"“]*?\[(?=[-+\d.,e ]{10000})/.exec(line)?.[0].length ?? NaN;
  const end = line.indexOf(']', start);
  const inside = line.slice(start, end);
  // A member that starts with 0 and goes on may follow a thousands comma.
  if (!(end > start) || /,0\d/.test(inside)) return undefined;
  try {
    const values = JSON.parse(`[${inside}]`) as unknown[];
    const isPlain = values.every((each): each is number => Number.isFinite(each));
    return isPlain ? { kind: 'numbers', text: '', from: start, to: end, values } : undefined;
  } catch {
    return undefined;
  }
}

export function tokensOf(line: string, defined: ReadonlySet<string> = new Set()): Token[] {
  const list = longListIn(line);
  if (!list) return tokensOneByOne(line, defined);
  const width = list.to - list.from;
  const others = tokensOf(line.slice(0, list.from) + line.slice(list.to), defined);
  const after = others
    .filter(({ from }) => from >= list.from)
    .map(({ from, to, number, ...rest }) => ({
      ...rest,
      ...{ from: from + width, to: to + width },
      number: number && {
        ...number,
        position: number.position < 0 ? -1 : number.position + (list.values?.length ?? 0),
      },
    }));
  return [...others.filter(({ from }) => from < list.from), list, ...after];
}

function tokensOneByOne(line: string, defined: ReadonlySet<string>): Token[] {
  const numbers = numbersIn(line);
  const tokens: Token[] = [];
  let position = 0;
  for (let from = 0; from < line.length;) {
    while ((numbers[position]?.from ?? Infinity) < from) position++;
    const number = numbers[position];
    const fraction = FRACTIONS[line.charAt(from)];
    if (number?.from === from || fraction) {
      const typed = fraction
        ? { from, to: from + 1, value: fraction, isPercent: false, position: -1 }
        : number && { ...number, position };
      const to = typed?.to ?? from + 1;
      tokens.push({ kind: 'number', text: line.slice(from, to), from, to, number: typed });
      from = to;
      continue;
    }
    for (const [kind, pattern] of PATTERNS) {
      pattern.lastIndex = from;
      const typed = pattern.exec(line)?.[0];
      if (!typed) continue;
      const to = from + typed.length;
      if (kind === 'name') for (const name of namesIn(typed, from, defined)) tokens.push(name);
      else if (kind !== 'space') tokens.push({ kind, text: textOf(kind, typed), from, to });
      from = to;
      break;
    }
  }
  return tokens;
}
