/** The numbers in a line of a notebook. Each is an input, at the path `text.line.position`. */

export interface TypedNumber {
  readonly from: number;
  readonly to: number;
  readonly value: number;
  readonly isPercent: boolean;
  /** Inside brackets, how a comma that might be a thousands mark was taken. */
  readonly comma?: 'grouping' | 'parting' | 'unclear';
}

const DIGITS = String.raw`(?:\d+(?:\.(?!\.)\d*)?|(?<!\.)\.\d+)(?:[eE][+-]?\d+)?`;
const GROUPED = /[1-9]\d{0,2}(?:,\d{3})+(?!\d)(?:\.(?!\.)\d*)?/y;
const PERCENT = / ?%/y;

/** These take one operand, so a comma between their brackets can only group digits. */
const TAKES_ONE = /(?:^|[^\p{L}\d_])(?:p|pr|e|var|sd|exp|ln|log|sqrt|pos|exponential|poisson)$/iu;

function matchAt(pattern: RegExp, line: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(line)?.[0] ?? '';
}

function partsOperands(line: string, at: number): boolean {
  const before = line.slice(Math.max(0, at - 12), at);
  if (TAKES_ONE.test(before)) return false;
  return line[at] !== '(' || /[\p{L}\d_] *$/u.test(before);
}

function commaIn(grouped: string, isSpacedElsewhere: boolean): TypedNumber['comma'] {
  // No number starts with 0 and goes on, so 2,000 is one number wherever it stands.
  if (grouped.includes(',0')) return 'grouping';
  return isSpacedElsewhere ? 'unclear' : 'parting';
}

export function numbersIn(line: string): TypedNumber[] {
  const scanner = new RegExp(
    String.raw`#.*|"[^"]*"|\p{L}[\p{L}\d_]*|[([{]|[)\]}]|(${DIGITS})`,
    'gu',
  );
  const numbers: TypedNumber[] = [];
  const brackets: { parts: boolean; from: number }[] = [];
  for (let match = scanner.exec(line); match; match = scanner.exec(line)) {
    const [text, digits] = match;
    const from = match.index;
    if ('([{'.includes(text)) brackets.push({ parts: partsOperands(line, from), from });
    if (')]}'.includes(text)) brackets.pop();
    if (!digits) continue;

    const grouped = matchAt(GROUPED, line, from);
    const open = brackets.at(-1);
    const nearby = () => line.slice(Math.max(open?.from ?? 0, from - 80), from + 80);
    const isSpaced = () => nearby().split(/[)\]]/)[0]?.includes(', ') ?? false;
    const comma = grouped && open?.parts ? commaIn(grouped, isSpaced()) : undefined;
    const figure = grouped && (comma ?? 'grouping') === 'grouping' ? grouped : digits;
    const percent = matchAt(PERCENT, line, from + figure.length);
    const size = Number(figure.replaceAll(',', ''));
    const to = from + figure.length + percent.length;
    const value = percent ? Number((size / 100).toPrecision(15)) : size;
    numbers.push({ from, to, value, isPercent: percent !== '', comma });
    scanner.lastIndex = to;
  }
  return numbers;
}

export const linesOf = (text: string): string[] => text.split(/\r\n|[\r\n]/);

/** The text with another value for one of its numbers. */
export function withNumber(text: string, line: number, position: number, value: number): string {
  const lines = linesOf(text);
  const old = lines[line] ?? '';
  const typed = numbersIn(old)[position];
  if (!typed) return text;
  const size = typed.isPercent ? `${Number((100 * value).toPrecision(15))}%` : String(value);
  const figure = value < 0 ? `(${size})` : size;
  return lines.with(line, old.slice(0, typed.from) + figure + old.slice(typed.to)).join('\n');
}
