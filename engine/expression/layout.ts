import type { Figure } from '../text/digits';
import type { Relation } from './expression';
import { FUNCTIONS, type FunctionName } from './functions';
import type { Notation } from './notation';

/** How tightly a piece holds together. One that is looser than its place needs gets brackets. */
export const Binding = {
  sum: 1,
  /** Σ a and a / b on one line: whatever is written next would seem to belong to them. */
  open: 2,
  product: 3,
  /** A power or a stacked fraction: whole, except as the base of a power. */
  stacked: 4,
  atom: 5,
} as const;

/** A printed part of a formula, with what its neighbours need to know about it. */
export interface Piece {
  readonly text: string;
  readonly binding: number;
  /** Estimated, in widths of a digit. */
  readonly width: number;
  readonly tall?: boolean;
  readonly starts?: 'minus' | 'digit' | 'fraction';
  /** For a lone symbol: its power is set over its subscript, so must go inside its address. */
  readonly lone?: { readonly text: string; readonly address?: string };
}

const OPERATOR_WIDTH = 2.6;
const CALL_WIDTH = 5;
const SCRIPT_SCALE = 0.7;
const RELATIONS: Readonly<Record<Relation, string>> = { '<': '<', '≤': '\\le', '=': '=' };

export function symbolWidth(tex: string): number {
  const letters = tex
    .replace(/\\(hat|bar|tilde|text|mathrm|operatorname)/g, '')
    .replace(/\\[a-zA-Z]+/g, 'x')
    .replace(/[{}^_ ]/g, '');
  return 0.8 + letters.length * 0.9;
}

/** Joins pieces with the brackets that they need, and no more. */
export class Layout {
  constructor(
    private readonly notation: Notation,
    /** The room on a line. Anything wider is written in a form that can break. */
    private room: number,
  ) {}

  /** Lays out a function's operands in the room that its name and brackets leave. */
  inside(operands: () => Piece[]): Piece[] {
    this.room -= CALL_WIDTH;
    const pieces = operands();
    this.room += CALL_WIDTH;
    return pieces;
  }

  figure(figure: Figure, address?: string): Piece {
    const { mantissa, exponent } = figure;
    const negative = mantissa.startsWith('-');
    return {
      text: this.traced(this.notation.figure(figure), address),
      binding: negative || exponent !== undefined ? Binding.product : Binding.atom,
      width: mantissa.length + (exponent === undefined ? 0 : 7),
      starts: negative ? 'minus' : 'digit',
    };
  }

  symbol(tex: string, address?: string): Piece {
    const text = this.notation.symbol(tex);
    return {
      text: this.traced(text, address),
      lone: { text, address },
      binding: tex.includes('^') ? Binding.stacked : Binding.atom,
      width: symbolWidth(tex),
    };
  }

  ellipsis(): Piece {
    return { text: this.notation.ellipsis, binding: Binding.atom, width: 2.5 };
  }

  bracketed(piece: Piece): Piece {
    const width = piece.width + (piece.tall ? 3 : 1.6);
    const tallForm = width <= this.room * 0.85 ? 'tall' : 'tall-breakable';
    const text = this.notation.brackets(piece.text, piece.tall ? tallForm : 'plain');
    return this.whole({ text, binding: Binding.atom, width, tall: piece.tall });
  }

  negated(piece: Piece): Piece {
    const operand = this.following(piece, Binding.open);
    return {
      tall: operand.tall,
      text: `-${operand.text}`,
      binding: Math.min(operand.binding, Binding.product),
      width: operand.width + 1.6,
      starts: 'minus',
    };
  }

  added(left: Piece, operator: '+' | '-', right: Piece): Piece {
    const term = this.following(right, operator === '-' ? Binding.open : Binding.sum);
    return this.joined(left, ` ${operator} `, term, Binding.sum);
  }

  multiplied(left: Piece, right: Piece, symbolic: boolean): Piece {
    const first = this.atLeast(left, Binding.product);
    const second = this.following(right, Binding.open);
    // 2 then ½ side by side would read as two and a half.
    const ambiguous = second.starts === 'digit' || second.starts === 'fraction';
    // A line cannot break between juxtaposed factors.
    const tooLong = first.width + second.width > this.room * 0.75;
    const sign =
      symbolic && !ambiguous && !tooLong ? this.notation.juxtaposed : this.notation.times;
    return this.whole(this.joined(first, sign, second, Math.min(second.binding, Binding.product)));
  }

  divided(top: Piece, bottom: Piece, inline: boolean): Piece {
    const width = Math.max(top.width, bottom.width) + 1;
    if (this.notation.stacks && !inline && width <= this.room) {
      const text = `\\frac{${top.text}}{${bottom.text}}`;
      return { text, binding: Binding.stacked, width, tall: true, starts: 'fraction' };
    }
    const slash = this.notation.stacks && !inline ? ' \\div ' : ' / ';
    const divisor = this.following(bottom, Binding.stacked);
    return this.joined(this.atLeast(top, Binding.product), slash, divisor, Binding.open);
  }

  raised(base: Piece, exponent: Piece): Piece {
    const bottom = this.atLeast(base, Binding.atom);
    const top = this.notation.stacks ? exponent : this.atLeast(exponent, Binding.atom);
    const { text, address } = bottom.lone ?? { text: bottom.text };
    return {
      tall: bottom.tall,
      starts: bottom.starts,
      text: this.traced(this.notation.power(text, top.text), address),
      binding: Binding.stacked,
      width: bottom.width + top.width * SCRIPT_SCALE,
    };
  }

  called(name: FunctionName, operands: readonly Piece[]): Piece {
    const [first, ...rest] = operands;
    if (!first) throw new TypeError(`${name} needs an operand`);
    if (name === 'factorial') {
      const operand = this.atLeast(first, Binding.atom);
      const text = `${operand.text}!`;
      return {
        ...operand,
        text,
        lone: undefined,
        binding: Binding.stacked,
        width: operand.width + 1,
      };
    }
    const stacked = this.notation.stacks && this.stackedCall(name, first, rest[0]);
    if (stacked) return stacked;

    const { symbol, parametrised } = FUNCTIONS[name];
    const space = this.notation.stacks ? '\\allowbreak\\ ' : ' ';
    const list = rest.reduce((start, operand, position) => {
      const separator = parametrised && position === rest.length - 1 ? ';' : ',';
      return this.joined(start, separator + space, operand, Binding.sum);
    }, first);
    const head = this.symbol(symbol);
    const tail = this.bracketed(list);
    const width = head.width + tail.width + 1;
    // Not an atom: ln(x)² could be read in two ways.
    const text = this.notation.unbroken(head.text) + tail.text;
    return { text, binding: Binding.stacked, width, tall: tail.tall };
  }

  /** Σ or Π with its limits, before a term. */
  series(operator: '+' | '*', below: string, above: string, term: Piece): Piece {
    const body = this.following(term, Binding.open);
    const sign = operator === '+' ? '\\sum' : '\\prod';
    const head = this.notation.stacks
      ? `${sign}_{${below}}${above && `^{${above}}`}`
      : this.notation.symbol(`${sign}_{${below}${above && `..${above}`}}`);
    const width = body.width + 3 + symbolWidth(below) / 2;
    return { text: `${head} ${body.text}`, binding: Binding.open, width, tall: true };
  }

  integral(letter: string, from: string, to: string, term: Piece): Piece {
    const body = this.following(term, Binding.open);
    const text = this.notation.stacks
      ? `\\int_{${from}}^{${to}} ${body.text}\\,d${letter}`
      : `∫[${from}..${to}] ${body.text} d${this.notation.symbol(letter)}`;
    return { text, binding: Binding.open, width: body.width + 7 + symbolWidth(to) / 2, tall: true };
  }

  /** "The x at which a term reaches a target". */
  root(letter: string, term: Piece, target: Piece): Piece {
    const head = this.symbol(`\\operatorname{root}_{${letter}}`);
    return this.joined(head, '', this.bracketed(this.related(term, '=', target)), Binding.stacked);
  }

  related(left: Piece, relation: Relation, right: Piece): Piece {
    return this.joined(left, ` ${this.notation.symbol(RELATIONS[relation])} `, right, 0);
  }

  chosen(then: Piece, condition: Piece, otherwise: Piece): Piece {
    const words = (text: string) => (this.notation.stacks ? `\\allowbreak\\text{${text}}` : text);
    const first = this.joined(then, words(' if '), condition, 0);
    return this.bracketed(this.joined(first, words(', else '), otherwise, 0));
  }

  private stackedCall(name: FunctionName, operand: Piece, second?: Piece): Piece | undefined {
    const fits = operand.width + 3 <= this.room;
    const around = { binding: Binding.stacked, width: operand.width + 2, tall: operand.tall };
    if (name === 'choose' && second) {
      return {
        ...around,
        tall: true,
        starts: 'fraction',
        text: `\\binom{${operand.text}}{${second.text}}`,
      };
    }
    if (name === 'sqrt' && fits) return { ...around, text: `\\sqrt{${operand.text}}` };
    if (name === 'sqrt') return this.raised(operand, this.symbol('1/2'));
    if (name === 'floor') return { ...around, text: `\\lfloor ${operand.text}\\rfloor` };
    if (name === 'ceil') return { ...around, text: `\\lceil ${operand.text}\\rceil` };
    if (name === 'abs' && fits) return { ...around, text: `\\left|${operand.text}\\right|` };
    return undefined;
  }

  private traced(text: string, address?: string): string {
    return address ? this.notation.traced(text, address) : text;
  }

  private atLeast(piece: Piece, binding: number): Piece {
    return piece.binding < binding ? this.bracketed(piece) : piece;
  }

  /** A piece after an operator, where a minus sign needs brackets too. */
  private following(piece: Piece, binding: number): Piece {
    return piece.starts === 'minus' ? this.bracketed(piece) : this.atLeast(piece, binding);
  }

  private joined(left: Piece, sign: string, right: Piece, binding: number): Piece {
    const gap = sign === this.notation.juxtaposed ? 0.4 : OPERATOR_WIDTH;
    return {
      text: left.text + sign + right.text,
      binding,
      width: left.width + gap + right.width,
      tall: left.tall || right.tall,
      starts: left.starts,
    };
  }

  /** Lines then break between terms, and inside one only when it is long. */
  private whole(piece: Piece): Piece {
    const short = Number.isFinite(this.room) && piece.width <= this.room * 0.8;
    return short ? { ...piece, text: this.notation.unbroken(piece.text) } : piece;
  }
}
