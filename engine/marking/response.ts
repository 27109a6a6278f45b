/** What a student typed, and how precisely. */
import { readCell } from '../expression/arithmetic';
import { quoted } from '../inputs/read-number';
import { readNumberText, tidy } from '../text/number-text';
import type { Choice } from './mark-scheme';
import { CARRIED, halfUnit } from './rounding';

export interface Figure {
  readonly value: number;
  /** Half a unit in the last place typed. */
  readonly slack: number;
  readonly figures: number;
}

export interface Unreadable {
  readonly unreadable: string;
}

/** Trailing zeros in a whole number may be rounding, but not beyond this many figures. */
const FEWEST_IMPLIED = 3;

export function readFigure(text: string): Figure | Unreadable {
  const reading = readCell(text.trim());
  if ('problem' in reading) return { unreadable: `${quoted(text)} ${reading.problem}.` };
  const { value } = reading;
  // Arithmetic is as precise as the rounded numbers in it, which the tolerance allows for.
  if (readNumberText(text.trim()) === undefined)
    return { value, slack: halfUnit(value, CARRIED + 2), figures: CARRIED + 2 };
  const mantissa = tidy(text)
    .replace(/e[+-]?\d+/i, '')
    .replace(/[^\d.]/g, '');
  const digits = mantissa.replace('.', '').replace(/^0+/, '');
  const least = Math.min(digits.length, FEWEST_IMPLIED);
  const figures = mantissa.includes('.')
    ? digits.length
    : Math.max(digits.replace(/0+$/, '').length, least);
  return { value, slack: halfUnit(value, figures), figures };
}

const YES = /^(true|yes|y|reject(ed)?|significant|possible|adequate)$/;
const NO = /^(false|no|n|(do not|don't|not) \w+)$/;

const plain = (text: string): string =>
  tidy(text).normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** A yes or no where that is what is wanted, and otherwise a name in any case or accent. */
export function readVerdict(
  text: string,
  wanted: Choice,
): { readonly verdict: Choice } | Unreadable {
  const typed = plain(text);
  if (typeof wanted === 'string')
    return typed ? { verdict: typed } : { unreadable: 'Type an answer.' };
  if (YES.test(typed) || NO.test(typed)) return { verdict: YES.test(typed) };
  return { unreadable: `${quoted(text)} is neither yes nor no. Type one of those.` };
}

const letters = (verdict: Choice): string => plain(String(verdict)).replace(/[^\p{L}\p{N}]/gu, '');

export const sameVerdict = (a: Choice, b: Choice | undefined): boolean =>
  b !== undefined && letters(a) === letters(b);
