/**
 * The inputs inside a notebook's text. A number is at `text.line.position`, and a list of numbers is
 * at `list:line:position`, with its members under that. All count from 0.
 */
import { readNumberText } from '../text/number-text';
import { linesOf, numbersIn, withNumber } from '../text/typed-numbers';
import type { Given } from './givens';

export const TEXT = 'text';

const NUMBER_PATH = /^text\.(\d+)\.(\d+)$/;
const LIST_PATH = /^list:(\d+):(\d+)(?:\.(\d+))?$/;
/** Stands for an empty cell, which a list cannot have. */
const HOLE = '?';

export const isInText = (path: string): boolean => NUMBER_PATH.test(path) || LIST_PATH.test(path);

export const listPath = (line: number, position: number): string => `list:${line}:${position}`;

/** Where the insides of a line's plain lists lie. Brackets that follow a name are not lists. */
export function listsIn(line: string): { from: number; to: number }[] {
  const code = line.replace(/#.*/s, '');
  return [...code.matchAll(/(?<![\p{L}\d_\])])\[([^[\]()]*)\]/gu)].map(
    ({ index, 1: inside = '' }) => ({
      from: index + 1,
      to: index + 1 + inside.length,
    }),
  );
}

function membersOf(inside: string): (string | number | null)[] {
  if (inside.trim() === '') return [];
  // As the notebook reads it, 2,000 is one number.
  return inside.split(/,(?!0\d\d(?!\d))/).map((each) => {
    const member = each.trim();
    return member === HOLE ? null : String(Number(member)) === member ? Number(member) : member;
  });
}

function memberText(member: unknown): string {
  if (typeof member === 'number') return String(member);
  if (typeof member !== 'string' || member.trim() === '') return HOLE;
  // What is half typed, such as “12.” or “0.0”, must stay as it is. An opening bracket is a minus.
  const isPlain = /^[-\d.e]+$|%/.test(member);
  const value = isPlain ? undefined : readNumberText(member);
  if (value !== undefined) return String(value);
  return (
    member
      .replace(/^\s*\(/, '-')
      .replace(/[[\]()#;,\r\n]/g, ' ')
      .trim() || HOLE
  );
}

export const listText = (members: readonly unknown[]): string =>
  members
    .slice(0, members.findLastIndex((each) => memberText(each) !== HOLE) + 1)
    .map(memberText)
    .join(', ');

export function valueInText(text: string, path: string): unknown {
  const [, line = '', position = '', member] = NUMBER_PATH.exec(path) ?? LIST_PATH.exec(path) ?? [];
  const source = linesOf(text)[Number(line)] ?? '';
  if (NUMBER_PATH.test(path)) {
    const typed = numbersIn(source)[Number(position)];
    return typed?.isPercent ? source.slice(typed.from, typed.to) : typed?.value;
  }
  const list = listsIn(source)[Number(position)];
  const members = list && membersOf(source.slice(list.from, list.to));
  return member === undefined ? members : members?.[Number(member)];
}

export function withValueInText(text: string, path: string, value: unknown): string {
  const [, line = '', position = '', member] = NUMBER_PATH.exec(path) ?? LIST_PATH.exec(path) ?? [];
  if (NUMBER_PATH.test(path)) {
    const number = typeof value === 'string' ? readNumberText(value) : value;
    return typeof number === 'number'
      ? withNumber(text, Number(line), Number(position), number)
      : text;
  }
  const lines = linesOf(text);
  const source = lines[Number(line)] ?? '';
  const list = listsIn(source)[Number(position)];
  if (!list) return text;
  let members: unknown[] = Array.isArray(value) ? value : [];
  if (member !== undefined)
    members = Array.from(
      Object.assign(membersOf(source.slice(list.from, list.to)), { [member]: value }),
    );
  return lines
    .with(Number(line), source.slice(0, list.from) + listText(members) + source.slice(list.to))
    .join('\n');
}

/** The text without its numbers. While that stays the same, it is the same problem with other figures. */
export const skeletonOf = (text: string): string =>
  text
    .replace(/(?<![\p{L}\d_])\d[\d.,]*%?/gu, '0')
    .replace(/[^\S\n]+/g, '')
    .trimEnd();

/** A comment that is only a number notes an answer, and is no part of the question. */
export const isFigure = (comment: string): boolean => /^[\s=≈\d.,%−-]*$/.test(comment);

export const withoutComments = (text: string, isDropped: (comment: string) => boolean): string =>
  text.replace(/[^\S\r\n]*#(.*)/g, (whole, comment: string) => (isDropped(comment) ? '' : whole));

const SPOT = '\0';

/** Its lines, with a mark in place of each of the things that `find` finds. */
const outlineOf = (text: string, find: (line: string) => readonly { from: number; to: number }[]) =>
  linesOf(text).map((line) => {
    const spans = find(line);
    const between = [...spans, undefined].map((span, at) =>
      line.slice(spans[at - 1]?.to ?? 0, span?.from),
    );
    return between.map((part) => part.replace(/[\d\0]/g, '')).join(SPOT);
  });

const spotsIn = (outline: string): number => outline.split(SPOT).length - 1;

/** Where a number or a list stands after the text is edited. Undefined if it has gone. */
export function movedPath(path: string, before: string, after: string): string | undefined {
  const isNumber = NUMBER_PATH.test(path);
  const [, line, position] = (NUMBER_PATH.exec(path) ?? LIST_PATH.exec(path) ?? []).map(Number);
  if (line === undefined || position === undefined || before === after) return path;
  const pathTo = (row: number, at: number) =>
    isNumber ? `${TEXT}.${row}.${at}` : listPath(row, at);
  const [old = [], now = []] = [before, after].map((text) =>
    outlineOf(text, isNumber ? numbersIn : listsIn),
  );
  const own = old[line] ?? '';
  const isUnique = (lines: readonly string[]) => lines.filter((each) => each === own).length === 1;
  if (isUnique(old) && isUnique(now)) return pathTo(now.indexOf(own), position);

  const [was, is] = [old.join('\n'), now.join('\n')];
  const ordinal = spotsIn(old.slice(0, line).join('')) + position;
  const offset = was.split(SPOT, ordinal + 1).join(SPOT).length;
  const isAhead = is.startsWith(was.slice(0, offset + 1));
  if (!isAhead && !is.endsWith(was.slice(offset))) return undefined;
  const above = is.slice(0, isAhead ? offset : offset + is.length - was.length).split('\n');
  return pathTo(above.length - 1, spotsIn(above.at(-1) ?? ''));
}

const MOST_SINGLE = 12;
const LONGEST_LISTED = 2000;
const CONTEXT = 28;

/** A number, by what stands around it. */
export function numberInContext(line: string, { from, to }: { from: number; to: number }): string {
  const [before, after] = [
    line.slice(0, from).trimStart(),
    line.slice(to).replace(/#.*/s, '').trimEnd(),
  ];
  const start = before.length > CONTEXT ? `…${before.slice(-CONTEXT)}` : before;
  return `${start}□${after.length > CONTEXT / 2 ? `${after.slice(0, CONTEXT / 2)}…` : after}`;
}

/** Each line, and then its numbers. */
export function givensInText(text: string, group: string, mostRows: number): Given[] {
  return linesOf(text).flatMap((line, at): Given[] => {
    if (line.trim() === '') return [];
    const path = `${TEXT}.${at}`;
    const asked = withoutComments(line, isFigure);
    const shown = asked.length > LONGEST_LISTED ? `${asked.slice(0, LONGEST_LISTED)}…` : asked;
    const whole = {
      kind: 'value',
      label: `Line ${at + 1}`,
      group,
      path: `${path}.line`,
      text: shown,
    } as const;
    const numbers = numbersIn(line);
    const cells = numbers.map((each, position) => ({
      path: `${path}.${position}`,
      text: line.slice(each.from, each.to),
    }));
    if (numbers.length <= MOST_SINGLE) {
      const labelled = numbers.map((each, position) => ({
        ...cells[position],
        label: numberInContext(line, each),
      }));
      return [
        { ...whole, isLine: true },
        ...labelled.map((each) => ({ ...whole, ...each, symbol: '\\square', isInText: true })),
      ];
    }
    const rows = cells
      .slice(0, mostRows)
      .map((cell, position) => ({ heading: String(position + 1), cells: [cell] }));
    const table = {
      label: `The numbers on line ${at + 1}`,
      corner: 'Number',
      columns: ['Value'],
      rows,
    };
    return [
      { ...whole, isLine: true },
      { kind: 'table', ...table, group, path, omitted: cells.length - rows.length, isInText: true },
    ];
  });
}
