/** Columns of dates, read with one order of day and month for the whole table. */
import { ordersOf, periodOf, timeOf, type DateOrder, type Period } from '../text/dates';
import { refuse } from '../text/input-error';
import { isNumber, type Cell, type Row } from './cells';
import type { Doubt, Reading } from './choices';

/** Day numbers of the years 1955 to 2119 in a spreadsheet, whose day 0 is 30 December 1899. */
const SERIALS = { least: 20_000, most: 80_000, epoch: Date.UTC(1899, 11, 30) };
const DAY = 86_400_000;

/** A date that a spreadsheet has left as a number. */
export function spelled(cell: Cell): Cell {
  if (!isNumber(cell) || cell < SERIALS.least) return cell;
  if (cell <= SERIALS.most) return new Date(SERIALS.epoch + cell * DAY).toISOString().slice(0, 10);
  return String(cell)
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3')
    .replace(/^(\d{4})(\d\d)$/, '$1-$2');
}

/** Periods are labelled by their first or last days, which shows which number is the month. */
function suggestOrder(cells: Row, possible: readonly DateOrder[]): DateOrder | Doubt {
  const [only, other] = possible;
  if (only === undefined) refuse('', 'The dates mix day-first and month-first spellings. Use one.');
  if (other === undefined) return only;
  const firsts = possible.filter((order) =>
    cells.every((cell) => periodOf(cell, order)?.day === 1),
  );
  if (firsts[0] && cells.length > 1) return firsts[0];
  return { question: `Does “${cells[0]}” have its day or its month first?` };
}

/** Reads each distinct cell once, since a million payments share a few thousand dates. */
export function dateReader(cells: Row, reading: Reading): (cell: Cell) => Period | undefined {
  const distinct = [...new Set(cells)];
  const orders = distinct.map(ordersOf);
  const open = distinct.filter((_, at) => orders[at]?.length);
  const possible = (['dmy', 'mdy'] as const).filter((order) =>
    orders.every((each) => !each?.length || each.includes(order)),
  );
  const order =
    open.length > 0 ? reading.decide('dates', () => suggestOrder(open, possible)) : 'dmy';
  const periods = new Map(distinct.map((cell) => [cell, periodOf(spelled(cell), order)]));
  return (cell) => periods.get(cell);
}

const collator = new Intl.Collator('en', { numeric: true });

/** Labels in order of time, or of number; undefined if they are only names. */
export function inOrder(labels: Row, reading: Reading): Cell[] | undefined {
  if (labels.every(isNumber)) return labels.toSorted((a, b) => a - b);
  const dateOf = dateReader(labels, reading);
  const periods = labels.map(dateOf);
  if (periods.every((period) => period !== undefined)) {
    const times = new Map(
      labels.map((label, at) => [label, periods[at] ? timeOf(periods[at]) : 0]),
    );
    return labels.toSorted((a, b) => (times.get(a) ?? 0) - (times.get(b) ?? 0));
  }
  // "Year 2" and "Year 10", or "12 months" and "24 months".
  const stems = new Set(labels.map((label) => String(label).replace(/\d+/, '#')));
  const numbered = stems.size === 1 && [...stems].join().includes('#');
  return numbered ? labels.toSorted((a, b) => collator.compare(String(a), String(b))) : undefined;
}
