/** The figures that a statement quotes, and those that its problem holds. */
import { isBlank, isRecord, joinPath } from '../inputs/raw';
import { readNumberText } from '../text/number-text';
import { skeletonOf, TEXT } from '../inputs/in-text';
import { linesOf, numbersIn } from '../text/typed-numbers';
import type { Problem } from './problem';

export interface Quote {
  readonly text: string;
  readonly index: number;
  readonly value: number;
  /** A year, a small count or a part's number, which tells nothing of any one input. */
  readonly incidental: boolean;
}

const WORDS = 'two three four five six seven eight nine ten eleven twelve'.split(' ');
const FIGURE = /(?<![\w.,])[-−]?\d+(,\d{3}(?!\d))*(\.\d+)?(?: ?%|(?:k|m|bn)\b)?/.source;
const QUOTED = new RegExp(`${FIGURE}|\\b(${WORDS.join('|')})\\b`, 'gi');

export function quotesIn(statement: string): Quote[] {
  return [...statement.matchAll(QUOTED)].map(({ 0: text, index }) => ({
    text,
    index,
    value: readNumberText(text) ?? WORDS.indexOf(text.toLowerCase()) + 2,
    incidental: /^(\d|1[0-2]|(19|20)\d\d|[a-z]+)$/i.test(text),
  }));
}

/** A statement may say "a fall of 5%" for −0.05. */
export const isQuoteOf = ({ value }: Quote, figure: number | undefined): boolean =>
  figure !== undefined && Math.abs(Math.abs(value) - Math.abs(figure)) <= 1e-9 * Math.abs(figure);

export const figureOf = (raw: unknown): number | undefined =>
  typeof raw === 'string' ? readNumberText(raw) : typeof raw === 'number' ? raw : undefined;

/** No statement quotes a longer list. */
const LONGEST_QUOTED = 500;

/** Every value that is given, by its path. A long list counts as one. */
export function valuesIn({ inputs, solveFor }: Problem): Map<string, unknown> {
  const values = new Map<string, unknown>();
  function add(raw: unknown, path: string): void {
    if (isRecord(raw) || (Array.isArray(raw) && raw.length <= LONGEST_QUOTED)) {
      for (const [key, each] of Object.entries(raw)) add(each, joinPath(path, key));
    } else if (!isBlank(raw)) values.set(path, raw);
  }
  const text = inputs[TEXT];
  const parts = typeof text === 'string' && {
    [TEXT]: {
      words: `notebook ${skeletonOf(text)}`,
      numbers: linesOf(text).map((line) => numbersIn(line).map(({ value }) => value)),
    },
  };
  add({ inputs: { ...inputs, ...parts }, solveFor }, '');
  return values;
}

/** The quotes that are none of a problem's values. They are derived from them, or out of date. */
export function unexplained(quotes: readonly Quote[], values: ReadonlyMap<string, unknown>) {
  const figures = [...values.values()].map(figureOf);
  return quotes.filter((quote) => !figures.some((figure) => isQuoteOf(quote, figure)));
}
