import type { Quantity } from '../expression/expression';
import { digitsOf, formatNumber } from '../text/digits';
import type { Span } from '../text/span';

type Part = { text: string } | { tex: string } | { quantity: Quantity; percent?: boolean };

export interface Sentence {
  readonly parts: readonly Part[];
}

/** A fixed string, with maths between dollar signs; or `prose`, for anything that varies. */
export type Prose = string | Sentence;

type Insert = string | number | Quantity | Sentence | undefined | false;

function authored(text: string): Part[] {
  return text
    .split('$')
    .map((part, position) => (position % 2 ? { tex: part } : { text: part.replace(/\s+/g, ' ') }));
}

function inserted(insert: Insert): readonly Part[] {
  if (insert === undefined || insert === false) return [];
  if (typeof insert === 'string') return [{ text: insert }];
  if (typeof insert === 'number') return [{ text: formatNumber(insert) }];
  return 'parts' in insert ? insert.parts : [{ quantity: insert }];
}

/** A sentence with values in it. An inserted string stays text, whatever the user typed. */
export function prose(strings: TemplateStringsArray, ...inserts: readonly Insert[]): Sentence {
  return {
    parts: strings.raw.flatMap((text, at) => [...authored(text), ...inserted(inserts[at])]),
  };
}

export const percent = (quantity: Quantity): Sentence => ({ parts: [{ quantity, percent: true }] });

export const maths = (tex: string): Sentence => ({ parts: [{ tex }] });

/** Sentences one after another. */
export const joined = (...sentences: readonly Prose[]): Sentence => ({
  parts: sentences.flatMap((each, at) => [
    ...(at > 0 ? [{ text: ' ' }] : []),
    ...(typeof each === 'string' ? authored(each) : each.parts),
  ]),
});

/** "a, b and c". */
export function listOf(items: readonly Insert[]): Sentence {
  const parts = items.flatMap((item, position) => {
    const joiner = position === items.length - 1 ? ' and ' : ', ';
    return position === 0 ? inserted(item) : [{ text: joiner }, ...inserted(item)];
  });
  return { parts };
}

const PERCENT_DIGITS = 4;

/** A clause that was left out leaves the spaces on both sides of it. */
function withoutGaps(parts: readonly Part[]): Part[] {
  const says = (part: Part) => !('text' in part) || part.text.trim() !== '';
  const said = parts.slice(parts.findIndex(says), parts.findLastIndex(says) + 1);
  return said.map((part, position) => {
    if (!('text' in part)) return part;
    const before = said[position - 1];
    const spaced = !before || ('text' in before && before.text.endsWith(' '));
    const text = spaced ? part.text.replace(/^ /, '') : part.text;
    return { text: position === said.length - 1 ? text.trimEnd() : text };
  });
}

export function toSpans(sentence: Prose, digits: number): Span[] {
  const parts = typeof sentence === 'string' ? authored(sentence) : sentence.parts;
  return withoutGaps(parts).map((part) => {
    if (!('quantity' in part)) return part;
    const { value, table, subscripts } = part.quantity;
    const text = part.percent
      ? `${formatNumber(value * 100, Math.min(digits, PERCENT_DIGITS))}%`
      : formatNumber(value, digitsOf(digits, table.identity.years));
    return {
      text: table.identity.years ? text.replace(',', '') : text,
      address: table.address(subscripts.map(Number)),
    };
  });
}
