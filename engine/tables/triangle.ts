/** A run-off triangle, from any of the layouts that people keep one in. */
import { daysIn, periodOf } from '../text/dates';
import { refuse } from '../text/input-error';
import {
  areYears,
  columnAt,
  isFilled,
  isNil,
  isNumber,
  isPeriod,
  mostly,
  offsets,
  quoted,
  sampled,
  widthOf,
} from './cells';
import type { Row } from './cells';
import type { Doubt, Reading } from './choices';
import { dateReader, inOrder, spelled } from './dated';
import { atValuation, withoutFuture, withoutIdleYears, type Triangle } from './diagonal';
import type { Frame } from './frame';
import { requireDistinctLabels, upright, withColumns, withRows, type Labelled } from './labelled';
import { requireTriangleSize } from './limits';
import { entriesOf, keysOf, longColumns, pivoted, repeatedIn, withAges } from './long';
import type { Entries, Keys } from './long';
import { onePart, partsOf } from './parts';
import { summed } from './payments';
import { ageInWords, isPremium, withoutColumn, withoutStrayColumns } from './strays';

export interface TriangleTable extends Triangle {
  /** What the file calls it. */
  readonly wording: string;
  readonly layout: 'wide' | 'long' | 'payments';
  /** Its only blanks are cells that a list has no row for. */
  readonly unlisted?: boolean;
}

/** Valuations fall at the turn of a month, and payments on any day. */
function arePayments({ body }: Frame, { development }: Keys): boolean {
  const days = sampled(columnAt(body, development)).flatMap((cell) => {
    const readings = [periodOf(spelled(cell), 'dmy'), periodOf(spelled(cell), 'mdy')];
    return readings.some((date) => date?.day) ? [readings] : [];
  });
  return days.some((readings) =>
    readings.every((date) => !date || (date.day !== 1 && date.day !== daysIn(date.month))),
  );
}

function longLayoutOf(entries: Entries): 'long' | Doubt {
  const twice = repeatedIn(entries);
  return twice
    ? { question: `The cell ${twice} appears twice. Are the rows payments, to be summed?` }
    : 'long';
}

export function triangleTable(frame: Frame, reading: Reading): TriangleTable {
  const found = longColumns(frame, 'triangle');
  const { layout: wanted } = reading.options;
  const isLong = wanted === undefined ? found !== undefined : wanted !== 'wide';
  const table = isLong
    ? longTriangle(frame, keysOf(frame, found ?? {}, reading), reading)
    : wideTriangle(frame, reading);
  requireTriangleSize(table.rows.length, widthOf(table.rows));
  requireEvenAges(table);
  const past = table.layout === 'payments' ? table : withoutFuture(table, reading);
  return { ...table, ...withoutIdleYears(atValuation(past, reading), reading) };
}

function longTriangle(frame: Frame, keys: Keys, reading: Reading): TriangleTable {
  const { layout: wanted } = reading.options;
  const payments = wanted === undefined ? arePayments(frame, keys) : wanted === 'payments';
  const entries = entriesOf(frame, keys, { companion: isPremium, summable: payments }, reading);
  const layout = reading.decide('layout', () => (payments ? 'payments' : longLayoutOf(entries)));
  const { wording, companions } = entries;
  if (layout === 'payments') {
    if (companions.size > 0) reading.note(`Left out: ${quoted([...companions.keys()])}.`);
    return { ...summed(entries, reading), wording, layout };
  }
  const aged = withAges(entries, reading);
  // A premium stands on each row of its year, or only on the first.
  const byYear = (values: Row) =>
    pivoted({ ...aged, values }, reading).rows.map((row) => row.findLast(isFilled) ?? null);
  const premiums = new Map([...companions].map(([name, values]) => [name, byYear(values)]));
  const unlisted = !entries.values.includes(null);
  return { ...pivoted(aged, reading), premiums, wording, layout, unlisted };
}

/** Rows of headings, totals and premiums. */
const SPARE_LINES = 4;

function wideTriangle(frame: Frame, reading: Reading): TriangleTable {
  const layout = reading.decide('layout', () => 'wide');
  const origins = new Set(columnAt(frame.body, 0));
  requireTriangleSize(
    frame.body.length > MOST_STACKED ? frame.body.length : origins.size - SPARE_LINES,
    0,
  );
  const { name, table: part } = onePart(partsOf(frame, true, reading), reading);
  const given = withoutStrayColumns(part, true, reading);
  const { down = [], across = [] } = given;
  const yearsAcross = across.length > 1 && mostly(across, isPeriod) && !mostly(down, isPeriod);
  const turned = upright(given, yearsAcross && down.length > 0, reading);
  const table = withoutOtherRows(
    turned === given ? given : withoutStrayColumns(turned, true, reading),
    reading,
  );
  requireDistinctLabels(table);
  const { premiums, ...claims } = withPremiumsApart(oldestFirst(table, reading));
  const aged = byAge(youngestAgeFirst(withNumberedAges(claims), reading), reading);
  const wording = name || [...frame.titles, frame.header, frame.body[0]].flat().join(' ');
  return { ...aged, premiums, wording, layout };
}

/** Rows of all the triangles in a file. */
const MOST_STACKED = 20_000;

/** Among rows by year, one such as "Prior" is not a year's development. */
function withoutOtherRows(table: Labelled, reading: Reading): Labelled {
  const { down = [] } = table;
  const isOther = (at: number) => /prior|earlier|before|older|^pre\b|[<≤]/i.test(String(down[at]));
  const others = offsets(down.length).filter(isOther);
  if (others.length === 0 || !mostly(down, isPeriod)) return table;
  reading.note(
    `Left out, as not one origin’s claims: ${quoted(others.map((at) => down[at] ?? ''))}.`,
  );
  return withRows(
    table,
    offsets(down.length).filter((at) => !isOther(at)),
  );
}

function withPremiumsApart(table: Labelled): Triangle {
  const { across = [], rows } = table;
  const places = offsets(across.length).filter((at) => isPremium(across[at]));
  const cellsAt = (at: number) => columnAt(rows, at).map((cell) => (isNil(cell) ? null : cell));
  const premiums = new Map(places.map((at) => [String(across[at]), cellsAt(at)]));
  return { ...places.reduceRight(withoutColumn, table), premiums };
}

function withNumberedAges(table: Labelled): Labelled {
  const ages = table.across?.map(ageInWords);
  return ages?.every((age) => age !== undefined) ? { ...table, across: ages } : table;
}

function oldestFirst(table: Labelled, reading: Reading): Labelled {
  const { down, rows } = table;
  const sorted = down && inOrder(down, reading);
  const lengths = rows.map((row) => row.findLastIndex(isFilled));
  const grows =
    rows.length > 1 &&
    lengths.every((length, at) => length >= 0 && (at === 0 || length > (lengths[at - 1] ?? 0)));
  const order = down && sorted ? sorted.map((label) => down.indexOf(label)) : [...rows.keys()];
  if (!sorted && grows) order.reverse();
  if (order.every((from, to) => from === to)) return table;
  reading.note('The rows were put oldest first.');
  return withRows(table, order);
}

/** A pivot table sorts 12, 120, 24 as text. */
function youngestAgeFirst(table: Labelled, reading: Reading): Labelled {
  const { across } = table;
  const sorted = across && new Set(across).size === across.length && inOrder(across, reading);
  if (!sorted || sorted.every((label, at) => label === across[at])) return table;
  reading.note('The columns were put in order.');
  return withColumns(
    table,
    sorted.map((label) => across.indexOf(label)),
  );
}

/** Rows and columns numbered alike, where each row starts in its own column, are by calendar period. */
function byNumberedAge(table: Labelled, reading: Reading): Labelled {
  const { down = [], across = [], rows } = table;
  const startsInOwn = (row: Row, at: number) =>
    down[at] === across[at] && row.findIndex(isFilled) === at;
  if (rows.length < 2 || down.length === 0 || !rows.every(startsInOwn)) return table;
  reading.note('The calendar periods were turned into ages.');
  return { ...table, rows: rows.map((row, at) => row.slice(at)), across: undefined };
}

/** With calendar periods across the top, each row starts further right than the last. */
function byAge(table: Labelled, reading: Reading): Labelled {
  const { down, across, rows } = table;
  if (!down?.every(isPeriod) || !across?.every(isPeriod)) return byNumberedAge(table, reading);
  const dateOf = dateReader([...down, ...across], reading);
  const endOf = (label: (typeof across)[number]) =>
    (dateOf(label)?.month ?? 0) + (dateOf(label)?.length || 1);
  const starts = down.map((label) =>
    across.findIndex((each) => endOf(each) > (dateOf(label)?.month ?? 0)),
  );
  const staggered = rows.every((row, at) => row.slice(0, starts[at]).every((cell) => !cell));
  if (starts.includes(-1) || !staggered) return { ...table, across: undefined };
  if (areYears(down) && Number(down[0]) < Number(across[0])) {
    refuse(
      '',
      `The calendar years start at ${across[0]}, so the first ages of ${down[0]} are missing.`,
    );
  }
  reading.note('The calendar periods were turned into ages.');
  return { ...table, rows: rows.map((row, at) => row.slice(starts[at])), across: undefined };
}

/** A missing age would otherwise join two years' development into one step, unseen. */
function requireEvenAges({ across: headings = [] }: Labelled): void {
  // The last may be "Ult".
  const across = isNumber(headings.at(-1)) ? headings : headings.slice(0, -1);
  if (!across.every(isNumber)) return;
  const steps = across.slice(1).map((age, at) => age - (across[at] ?? 0));
  const least = Math.min(...steps);
  const gap = steps.findIndex((step) => step > least * 1.5);
  if (gap >= 0) {
    refuse(
      '',
      `The ages jump from ${across[gap]} to ${across[gap + 1]}. Add the columns between them.`,
    );
  }
}
