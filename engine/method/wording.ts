/** A statement is plain text: paragraphs, and tables with bars between their cells. */
import { formatNumber } from '../text/digits';

type Cell = string | number | null | undefined;

const DIGITS = 10;

const written = (cell: Cell | false): string =>
  typeof cell === 'number' ? formatNumber(cell, DIGITS) : cell || '';

/** A paragraph, with its numbers written as in a textbook. */
export const say = (parts: TemplateStringsArray, ...inserts: readonly (Cell | false)[]): string =>
  parts
    .map((part, at) => part + written(inserts[at]))
    .join('')
    .replace(/\s+/g, ' ')
    .trim();

export const pc = (share: number): string => `${formatNumber(100 * share, DIGITS)}%`;

/** "a, b and c". With thousands grouped by commas, semicolons part the items. */
export function listed(items: readonly Cell[]): string {
  const texts = items.map(written);
  const separator = texts.some((text) => text.includes(',')) ? '; ' : ', ';
  return texts.length < 2
    ? texts.join('')
    : `${texts.slice(0, -1).join(separator)} and ${texts.at(-1)}`;
}

export function table(header: readonly Cell[], ...rows: readonly (readonly Cell[])[]): string {
  const line = (cells: readonly Cell[]) =>
    `| ${header.map((_, at) => written(cells[at])).join(' | ')} |`;
  return [line(header), line(header.map(() => '---')), ...rows.map(line)].join('\n');
}

/** 1, 2, 3… or any other run, as headings whose digits are not grouped. */
export const numbered = (count: number, first = 1): string[] =>
  Array.from({ length: count }, (_, at) => String(first + at));
