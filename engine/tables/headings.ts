/** The heading of a two-way table, which may be made of numbers and may take several rows. */
import { isYear } from '../text/dates';
import {
  areYears,
  ascending,
  columnAt,
  countsUp,
  distinct,
  hasDigits,
  isNumber,
  isPeriod,
  isText,
  mostly,
  plainWords,
  quoted,
  repeats,
  widthOf,
} from './cells';
import type { Row } from './cells';
import type { Reading } from './choices';
import { headed, type Frame } from './frame';

/** What stands over a table's labels. */
export const CORNER =
  /(^| )(year|yr|origin|period|quarter|month|ay|uy|risk|group|class|policyholder|state|id|limit)\b\D*$/;

const figuresOf = (row: Row): number[] => distinct(ascending(row));

/** A first row of ages or years is a heading, although it is made of numbers. */
function hasNumericHeader({ header, body }: Frame, bare: boolean): boolean {
  const [first = [], ...rest] = body;
  const [corner = null] = first;
  if (rest.length === 0) return false;
  const figures = figuresOf(first);
  const isHeaded = header && header.length >= widthOf(body) && !header.includes(null);
  // Over rows that are labelled by year, a row that is not cannot be one of them.
  if (!isNumber(corner) && !isPeriod(corner) && mostly(columnAt(rest, 0), isPeriod))
    return !isHeaded || countsUp(figures) || !header.some(hasDigits);
  if (isHeaded) return corner === null && (areYears(figures) || countsUp(figures));

  if (CORNER.test(plainWords(corner)) && areYears(figures)) return true;
  const marked = !isNumber(corner) || (bare && figures.length > 2) || figures.every(isYear);
  // Claims may repeat a few small numbers. A heading repeats each as often as the others.
  const evenly = ascending(first).length % figures.length === 0;
  const once = !repeats(ascending(first));
  return marked && countsUp(figures) && (once || (evenly && (!!header || areYears(figures))));
}

/** Ages again in another unit, the years that 1, 2, 3 stand for, or words under each year. */
function isFurtherHeading(row: Row, below: readonly Row[]): boolean {
  const [corner = null, ...cells] = row;
  if (below.length === 0 || isNumber(corner) || isPeriod(corner) || cells.length < 2) return false;
  if (!cells.some(isNumber))
    return cells.filter(isText).length > 1 && below.some((each) => each.some(isNumber));
  const figures = figuresOf(cells);
  const isRun =
    (countsUp(figures) || areYears(figures)) && figures.length === ascending(cells).length;
  const named =
    corner === null ||
    /\b(age|dev|lag|months?)/.test(plainWords(corner)) ||
    CORNER.test(plainWords(corner));
  return isRun && (mostly(columnAt(below, 0), isPeriod) || (named && !/ \w$/.test(String(corner))));
}

/** Years say more than months, and months than a count or a word. */
function worthOf(heading: Row): number {
  const cells = heading.slice(1);
  const [first = 0, second = 0] = figuresOf(cells);
  if (mostly(cells, isPeriod)) return 3;
  return second - first > 1 ? 2 : Number(mostly(cells, hasDigits));
}

/** With `bare`, a run such as 0, 1, 2 is taken for a heading even when nothing else marks it. */
export function underHeadings(given: Frame, bare: boolean, reading: Reading): Frame {
  let frame = headed(given, reading, hasNumericHeader(given, bare));
  for (;;) {
    const { header, body } = frame;
    const [next = [], ...below] = body;
    if (!header || !isFurtherHeading(next, below)) return frame;
    const lower = [next[0] ?? header[0] ?? null, ...next.slice(1)];
    if (repeats(next.slice(1).filter((cell) => cell !== null))) {
      frame = { ...frame, upper: header, header: lower, body: below };
      continue;
    }
    const [kept, dropped] = worthOf(header) > worthOf(lower) ? [header, lower] : [lower, header];
    const spelled = dropped.filter((cell) => cell !== null).join(', ');
    reading.note(`A second row of headings was left out: ${quoted([spelled])}.`);
    frame = { ...frame, header: kept, body: below };
  }
}
