/** A place among one statement's tokens. */
import { fail, type Place } from './fault';
import { LIMITS } from './limits';
import type { Token } from './tokens';

export const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

export class Cursor {
  protected at = 0;
  private depth = 0;

  constructor(
    protected readonly tokens: readonly Token[],
    protected readonly line: number,
    protected readonly source: string,
  ) {}

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.at + ahead];
  }

  /** Whether a sign or a keyword comes next. */
  sees(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    if (token?.kind === 'sign') return token.text === text;
    return token?.kind === 'name' && text.length > 1 && token.text.toLowerCase() === text;
  }

  takes(text: string): boolean {
    const found = this.sees(text);
    if (found) this.at++;
    return found;
  }

  /** Whether the next token follows the last with no space. */
  touches(): boolean {
    return this.peek()?.from === this.peek(-1)?.to;
  }

  placeOf(token = this.peek() ?? this.peek(-1)): Place {
    return { line: this.line, from: token?.from ?? 0, to: token?.to ?? 0 };
  }

  /** From some place to the last token that was taken. */
  since({ from }: Pick<Place, 'from'>): Place {
    return { line: this.line, from, to: this.peek(-1)?.to ?? from };
  }

  typed({ from, to }: Pick<Place, 'from' | 'to'>): string {
    const text = this.source.slice(from, to);
    return text.length > 40 ? `${text.slice(0, 40)}…` : text;
  }

  close(opener: Token): void {
    const closer = CLOSERS[opener.text] ?? opener.text;
    if (this.takes(closer)) return;
    const next = this.peek();
    if (!next)
      fail(this.placeOf(opener), `This “${opener.text}” is never closed. Add “${closer}”.`);
    if (Object.values(CLOSERS).includes(next.text))
      fail(
        this.placeOf(),
        `“${opener.text}” needs “${closer}” before this “${next.text}”.`,
        closer + next.text,
      );
    this.unexpected();
  }

  end(): void {
    if (this.peek()) this.unexpected();
  }

  unexpected(): never {
    const next = this.peek();
    const last = this.placeOf(this.peek(-1));
    if (!next) fail(last, `Something is missing after “${this.typed(last)}”.`);
    const typed = this.typed(next);
    if (next.kind === 'stray') fail(this.placeOf(), `“${typed}” has no meaning here.`);
    if (next.kind === 'number')
      fail(this.placeOf(), `An operator, such as * or +, is missing before ${typed}.`);
    fail(this.placeOf(), `“${typed}” is not expected here.`);
  }

  nested<Value>(read: () => Value): Value {
    if (++this.depth > LIMITS.nesting)
      fail(this.placeOf(), `This is nested more than ${LIMITS.nesting} deep, which is the limit.`);
    const value = read();
    this.depth--;
    return value;
  }
}
