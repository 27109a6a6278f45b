/** Tables stored one row a cell: an origin, a development and a value; or a risk, a year and a value. */
import { daysIn, isYear, periodOf, type Period } from '../text/dates';
import { refuse } from '../text/input-error';
import {
  columnAt,
  filledOn,
  isNumber,
  isPeriod,
  isText,
  mostly,
  offsets,
  plainWords,
  quoted,
  repeats,
  sampled,
  spelledAlike,
  trimRow,
  widthOf,
} from './cells';
import type { Cell, Row } from './cells';
import type { Reading } from './choices';
import { amountsColumn } from './column';
import { dateReader, inOrder, spelled } from './dated';
import { columnNames, type Frame } from './frame';
import type { Labelled } from './labelled';
import { oneSegment, SEGMENT } from './segments';

export interface Entries {
  readonly origins: Row;
  readonly developments: Row;
  readonly values: Row;
  /** The headings of the values and of the developments. */
  readonly measure: string;
  readonly timing: string;
  /** What the file calls the values. */
  readonly wording: string;
  /** Columns that go with the values, such as premiums or exposures, by their headings. */
  readonly companions: ReadonlyMap<string, Row>;
}

export interface Keys {
  readonly origin: number;
  readonly development: number;
}

/** In order of preference. */
const HEADINGS = {
  triangle: {
    origin: [
      /origin|accident|underwriting|^acc\b|^[aup]y$|occurr|incident|loss (date|year)|date of loss/,
      /^(policy )?year$|^period$/,
    ],
    development: [
      /\blag\b|\bage\b|delay|maturity/,
      /dev|calendar|valuation|evaluat|^[dc]y$|as (at|of)|(pa(y|id)|trans|settle).*(date|year|\bon)|date.*\bpa(y|id)/,
      /^date$/,
    ],
  },
  table: {
    origin: [/risk|group|class|policyholder|state|fleet|insured|contract/, /insure|company|^id$/],
    development: [/year|period|quarter|month|time/],
  },
} as const;

const WIDEST_LONG = 60;
const MOST_CELLS = 1_000_000;

function headedAs(
  names: readonly string[],
  patterns: readonly RegExp[],
  not?: number,
): number | undefined {
  return patterns
    .map((pattern) => names.findIndex((name, at) => at !== not && pattern.test(name)))
    .find((at) => at >= 0);
}

const headingWords = (name: string): string => plainWords(name).replace(/\bdt\b/, 'date');

/** Beside a column of years that repeat, names that repeat are the risks, whatever their heading. */
function columnOfNames({ body }: Frame, years: number | undefined): number | undefined {
  const top = body.slice(0, 2000);
  if (years === undefined || !repeats(columnAt(top, years))) return undefined;
  return offsets(widthOf(top)).find(
    (at) => at !== years && mostly(columnAt(top, at), isText) && repeats(columnAt(top, at)),
  );
}

/** Of two columns of dates, the earlier is of accidents and the later of payments. */
function datedColumns({ body }: Frame): Keys | undefined {
  const top = body.slice(0, 200);
  const monthsAt = (at: number) =>
    columnAt(top, at).map((cell) => {
      const text = isNumber(cell) ? String(cell) : cell;
      const date = periodOf(text) ?? periodOf(text, 'mdy');
      return date?.day ? date.month : NaN;
    });
  const totals = offsets(widthOf(top)).map((at) => monthsAt(at).reduce((a, b) => a + b, 0));
  const [origin, development, third] = offsets(totals.length)
    .filter((at) => totals[at])
    .sort((a, b) => (totals[a] ?? 0) - (totals[b] ?? 0));
  const areTwo = origin !== undefined && development !== undefined && third === undefined;
  return areTwo ? { origin, development } : undefined;
}

/** Where the origins and developments seem to be, if the table seems to have one row a cell. */
export function longColumns(frame: Frame, kind: keyof typeof HEADINGS): Partial<Keys> | undefined {
  const { header, body } = frame;
  const width = widthOf(body);
  if (width < 2 || width > WIDEST_LONG) return undefined;
  const names = columnNames(frame);
  const headings = header ? names.map(headingWords) : [];
  const named = headedAs(headings, HEADINGS[kind].origin);
  const development = headedAs(headings, HEADINGS[kind].development, named);
  const origin = named ?? (kind === 'table' ? columnOfNames(frame, development) : undefined);
  // "Accident year, Development" may also head a wide table, whose ages come in the next row.
  const numbered = header?.filter((cell) => /\d/.test(String(cell ?? ''))).length ?? 0;
  const wide = numbered > 1 || names.some((name, at) => at > 0 && name === String(at + 1));
  if (origin !== undefined && development !== undefined && !wide) return { origin, development };

  const dated = kind === 'triangle' && header ? datedColumns(frame) : undefined;
  if (dated) return dated;

  // Two columns that repeat, beside amounts in full rows, are never a wide table.
  const isKey = (at: number) => {
    const cells = columnAt(body, at);
    const small = (cell: Cell) =>
      isText(cell) || (isNumber(cell) && Number.isInteger(cell) && cell <= 2200);
    const dates = mostly(cells, (cell) => isText(cell) && isPeriod(cell));
    return dates || (repeats(cells.slice(0, 2000)) && sampled(cells).every(small));
  };
  const keyed =
    width === 3 && body.length > 2 && body.every((row) => row.length === 3) && isKey(0) && isKey(1);
  const bare = header === undefined || numbered === 0;
  return keyed && bare && (kind === 'triangle' || mostly(columnAt(body, 0), isText))
    ? {}
    : undefined;
}

export function keysOf(frame: Frame, found: Partial<Keys>, reading: Reading): Keys {
  const { body } = frame;
  const names = columnNames(frame);
  const chosen = (choice: 'origin' | 'development', suggest: () => number | undefined) => {
    const question = `This has one row a cell. Which column is the ${choice}?`;
    return names.indexOf(
      reading.decide(choice, () => names[suggest() ?? -1] ?? { question }, names),
    );
  };
  // Of two unheaded columns, the origin is the one with years or names, or the earlier of two dates.
  const first = columnAt(body, 0);
  const second = columnAt(body, 1);
  const dated = [first, second].map((cells) =>
    mostly(cells, (cell) => isText(cell) || isYear(cell)),
  );
  const later = first.every((cell, at) => isNumber(cell) && cell >= Number(second[at]));
  const guess = dated[0] && dated[1] ? Number(later) : dated.indexOf(true);
  const origin = chosen('origin', () => found.origin ?? guess);
  const development = chosen('development', () => found.development ?? Number(origin === 0));
  return { origin, development };
}

export interface Wanted {
  /** Whether a column so headed goes with the values. */
  readonly companion: (heading: string) => boolean;
  /** The rows are payments, so a cell may have several. */
  readonly summable?: boolean;
}

/** A pivot table names an origin only on its first row. */
function withEveryOrigin(frame: Frame, { origin, development }: Keys, reading: Reading): Frame {
  const { body } = frame;
  const isUnnamed = (row: Row) => row[origin] === null;
  const starts = body.filter((row) => !isUnnamed(row)).map((row) => row[origin] ?? null);
  const isPivot =
    body.some(isUnnamed) && !repeats(starts) && body.every((row) => row[development] !== null);
  if (!isPivot) return frame;
  reading.note('A row without an origin was given that of the row above.');
  const origins = filledOn(columnAt(body, origin));
  return { ...frame, body: body.map((row, at) => row.with(origin, origins[at] ?? null)) };
}

export function entriesOf(given: Frame, keys: Keys, wanted: Wanted, reading: Reading): Entries {
  const { origin, development } = keys;
  const { summable } = wanted;
  const whole = summable ? given : withEveryOrigin(given, keys, reading);
  const names = columnNames(whole);
  const headings = names.map(headingWords);
  const rest = offsets(names.length).filter((at) => at !== origin && at !== development);
  const cells = summable
    ? undefined
    : whole.body.map((row) => `${row[origin]} ${row[development]}`);
  const frame = oneSegment(whole, { among: rest, cells, summable }, reading);
  const { body } = frame;

  const isLabel = (at: number) =>
    /year|\blag\b|\bage\b|date|^dev/.test(headings[at] ?? '') ||
    (SEGMENT.test(headings[at] ?? '') && /code|naic|\b(id|no)$|^\w+$/.test(headings[at] ?? ''));
  const amounts = rest.filter((at) => !isLabel(at) && mostly(columnAt(body, at), isNumber));
  if (amounts.length === 0)
    refuse('', 'The table has origins and developments, but no column of amounts.');
  const beside = amounts.filter((at) => wanted.companion(names[at] ?? ''));
  const others = amounts.filter((at) => !beside.includes(at));
  const among = reading.options.column === undefined && others.length > 0 ? others : amounts;
  const { at: value, name: measure } = amountsColumn(frame, among, reading);
  const unread = rest.filter((at) => at !== value && !beside.includes(at) && !isLabel(at));
  if (unread.length > 0)
    reading.note(
      `The column “${measure}” was read. Left out: ${quoted(unread.map((at) => names[at] ?? ''))}.`,
    );

  const broken = body.find(
    (row) => (row[origin] ?? null) === null || (row[development] ?? null) === null,
  );
  if (broken) refuse('', `The row “${broken.join(', ')}” needs both an origin and a development.`);
  const timesAt = (at: number) =>
    columnAt(body, at).map((cell) =>
      /date|month|\bon$/.test(headings[at] ?? '') ? spelled(cell) : cell,
    );
  const companions = beside.filter((at) => at !== value);
  return {
    origins: spelledAlike(timesAt(origin)),
    developments: timesAt(development),
    values: columnAt(body, value),
    measure,
    timing: headings[development] ?? '',
    wording: [...frame.titles, measure].join(' '),
    companions: new Map(companions.map((at) => [names[at] ?? '', columnAt(body, at)])),
  };
}

/** Valuation dates as ages: in periods where both are of one kind, and otherwise in months. */
function ageAt(origin: Period, valued: Period): number {
  const months = valued.month - origin.month;
  if (valued.length > 0 && valued.length === origin.length) return months / origin.length;
  return months + (valued.length || Number(valued.day === daysIn(valued.month)));
}

/** Where each numbered origin starts at the development of the same number, those are calendar periods. */
function withCountedAges(entries: Entries): Entries {
  const { origins, developments } = entries;
  if (!origins.every(isNumber) || !developments.every(isNumber)) return entries;
  const ages = developments.map((development, at) => development - (origins[at] ?? 0));
  const begun = new Set(origins.filter((_, at) => ages[at] === 0));
  const byCalendar = begun.size > 1 && ages.every((age) => age >= 0);
  return byCalendar ? { ...entries, developments: ages } : entries;
}

export function withAges(entries: Entries, reading: Reading): Entries {
  const { origins, developments } = entries;
  if (!mostly(developments, isPeriod) || !mostly(origins, isPeriod))
    return withCountedAges(entries);
  const dateOf = dateReader([...origins, ...developments], reading);
  const ages = developments.map((development, at) => {
    const from = dateOf(origins[at] ?? null);
    const to = dateOf(development);
    const place = `Origin ${origins[at]}, development ${development}`;
    if (!from || !to) refuse('', `${place} has a date that cannot be read.`);
    if (ageAt(from, to) < 0) refuse('', `${place} is valued before it began.`);
    return ageAt(from, to);
  });
  return { ...entries, developments: ages };
}

/** The first cell that has two rows, if any has. */
export function repeatedIn({ origins, developments }: Entries): string | undefined {
  const seen = new Set<string>();
  for (const [at, origin] of origins.entries()) {
    const place = `${origin}, ${developments[at]}`;
    if (seen.size === seen.add(place).size) return place;
  }
  return undefined;
}

export function pivoted(entries: Entries, reading: Reading): Labelled {
  const twice = repeatedIn(entries);
  if (twice) refuse('', `The cell ${twice} appears twice. Keep one row for each cell.`);
  const [down = [], across = []] = [entries.origins, entries.developments].map((cells) => {
    const distinct = [...new Set(cells)];
    return inOrder(distinct, reading) ?? distinct;
  });
  if (down.length * across.length > MOST_CELLS) {
    refuse('', 'The table would have more than 1,000,000 cells, which is the limit.');
  }
  const [rowOf, columnOf] = [down, across].map(
    (cells) => new Map(cells.map((cell, at) => [cell, at])),
  );
  const rows = down.map(() => across.map((): Cell => null));
  entries.values.forEach((value, at) => {
    const row = rowOf?.get(entries.origins[at] ?? null) ?? 0;
    rows[row]?.splice(columnOf?.get(entries.developments[at] ?? null) ?? 0, 1, value);
  });
  reading.note('The table was read as one row a cell.');
  return { rows: rows.map(trimRow), down, across };
}
