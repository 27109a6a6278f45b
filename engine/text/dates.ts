/** Dates and periods as people write them: 31/12/2023, 31 Dec 2023, 2023Q4, Dec-23, AY 2023. */

export type DateOrder = 'dmy' | 'mdy';

export interface Period {
  /** Its first month, counted from January of year 0. */
  readonly month: number;
  /** In months. A single day has 0. */
  readonly length: 0 | 1 | 3 | 6 | 12;
  readonly day?: number;
}

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const NAME = `(${MONTHS.join('|')})[a-z]{0,6}\\.?`;
const LONGEST = 48;
/** A two-digit year from this on is in the 1900s. */
const PIVOT = 50;

export const isYear = (cell: unknown): cell is number =>
  typeof cell === 'number' && Number.isInteger(cell) && cell >= 1900 && cell <= 2200;

export function yearIn(digits = ''): number {
  const year = Number(digits);
  if (digits.length !== 2) return year;
  return year + (year < PIVOT ? 2000 : 1900);
}

const monthIn = (text = ''): number => MONTHS.indexOf(text) + 1 || Number(text);

function span(
  year: number,
  part: number,
  length: Exclude<Period['length'], 0>,
): Period | undefined {
  const fits = isYear(year) && part >= 1 && part * length <= 12;
  return fits ? { month: 12 * year + (part - 1) * length, length } : undefined;
}

export const daysIn = (month: number): number =>
  new Date(Date.UTC(Math.floor(month / 12), (month % 12) + 1, 0)).getUTCDate();

function dayOf(year?: string, month?: string, day?: string): Period | undefined {
  const within = span(yearIn(year), monthIn(month), 1);
  const exists =
    within && Number(day) >= 1 && (Number(day) <= 28 || Number(day) <= daysIn(within.month));
  return exists ? { month: within.month, length: 0, day: Number(day) } : undefined;
}

const form = (pattern: string): RegExp => new RegExp(`^${pattern}$`);
const YEAR = '(\\d{4}|\\d\\d)';
const ALL_NUMBERS = form(`(\\d\\d?)[-/.](\\d\\d?)[-/.]${YEAR}`);

type Reader = (parts: readonly (string | undefined)[], order: DateOrder) => Period | undefined;

/** 2022Q3, Q3 2022 and 3Q22; and likewise with T for a trimestre, and H or S for half a year. */
function partsOfYear(letter: string, length: 3 | 6): (readonly [RegExp, Reader])[] {
  const gap = "[-/_ .']*";
  const yearFirst: Reader = ([year, part]) => span(yearIn(year), Number(part), length);
  const yearLast: Reader = ([part, year], order) => yearFirst([year, part], order);
  return [
    [form(`${YEAR}${gap}${letter} ?([1-4])`), yearFirst],
    [form(`(\\d{4})[-/_ .]([1-4])${letter}`), yearFirst],
    [form(`${letter} ?([1-4])${gap}${YEAR}`), yearLast],
    [form(`([1-4])${letter}${gap}${YEAR}`), yearLast],
  ];
}

/** A year of account, as 98/99. */
const straddling: Reader = ([from, to]) =>
  (Number(from) + 1) % 100 === Number(to) ? span(yearIn(from), 1, 12) : undefined;

const FORMS: readonly (readonly [RegExp, Reader])[] = [
  [form('(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)'), ([y, m, d]) => dayOf(y, m, d)],
  [ALL_NUMBERS, ([a, b, y], order) => (order === 'dmy' ? dayOf(y, b, a) : dayOf(y, a, b))],
  [form(`(\\d\\d?)(?:st|nd|rd|th|\\.)?[-/ ]?${NAME}[-/, ]*${YEAR}`), ([d, m, y]) => dayOf(y, m, d)],
  [form(`${NAME}[-/ ](\\d\\d?)(?:st|nd|rd|th)?[-/, ]+${YEAR}`), ([m, d, y]) => dayOf(y, m, d)],
  [form(`(\\d{4})[-/ ]${NAME}[-/ ](\\d\\d?)`), ([y, m, d]) => dayOf(y, m, d)],
  [form('(\\d{4})(\\d\\d)(\\d\\d)'), ([y, m, d]) => dayOf(y, m, d)],
  ...partsOfYear('(?:q|qtr|quarter|t)', 3),
  ...partsOfYear('(?:h|hy|half|s|sem|semester)', 6),
  [form(`${NAME}[-/ ']*${YEAR}`), ([m, y]) => span(yearIn(y), monthIn(m), 1)],
  [form(`(\\d{4})[-/ ]${NAME}`), ([y, m]) => span(yearIn(y), monthIn(m), 1)],
  [form('(\\d{4})(?:[-/]| ?m)(\\d\\d?)'), ([y, m]) => span(yearIn(y), monthIn(m), 1)],
  [form('(\\d\\d?)[-/](\\d{4})'), ([m, y]) => span(yearIn(y), monthIn(m), 1)],
  [form("(?:[aupfc]y[- ]?'?|['’‘])(\\d\\d)"), ([y]) => span(yearIn(y), 1, 12)],
  [form('(\\d\\d)/(\\d\\d)'), straddling],
  // R writes a column headed 2021 as X2021. A year of account may be 2021/22.
  [form('[a-z ]{0,18}(\\d{4})(?:[-/](?:\\d\\d|\\d{4}))?\\*?'), ([y]) => span(yearIn(y), 1, 12)],
];

const TIME = /[ t]\d\d?:\d\d(:\d\d(\.\d+)?)? ?([ap]m|z|utc|[+-]\d\d:?\d\d)?$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /;

const plain = (text: string): string =>
  text.toLowerCase().replace(/\s+/g, ' ').trim().replace(TIME, '').replace(WEEKDAY, '');

export function periodOf(cell: unknown, order: DateOrder = 'dmy'): Period | undefined {
  if (isYear(cell)) return span(cell, 1, 12);
  if (typeof cell !== 'string' || cell.length > LONGEST) return undefined;
  const text = plain(cell);
  for (const [pattern, read] of FORMS) {
    const parts = pattern.exec(text);
    const period = parts && read(parts.slice(1), order);
    if (period) return period;
  }
  return undefined;
}

/** The orders of day and month under which a date is one. Both, for 01/02/2024; none to choose, for 1 Feb 2024. */
export function ordersOf(cell: unknown): DateOrder[] | undefined {
  if (typeof cell !== 'string' || cell.length > LONGEST) return undefined;
  const [, first, second] = ALL_NUMBERS.exec(plain(cell)) ?? [];
  if (first === undefined || Number(first) === Number(second)) return undefined;
  // Nobody who writes dates with points puts the month first.
  const orders: DateOrder[] = /^\s*\d+\./.test(cell) ? ['dmy'] : ['dmy', 'mdy'];
  return orders.filter((order) => periodOf(cell, order));
}

const twoDigits = (value: number): string => String(value).padStart(2, '0');

export function periodText({ month, length, day }: Period): string {
  const year = Math.floor(month / 12);
  const inYear = month % 12;
  if (length === 12) return String(year);
  if (length > 1) return `${year}${length === 3 ? 'Q' : 'H'}${inYear / length + 1}`;
  return [year, twoDigits(inYear + 1), ...(day ? [twoDigits(day)] : [])].join('-');
}

/** For sorting. */
export const timeOf = ({ month, day = 1 }: Period): number => month + (day - 1) / 31;
