/** A list of dated payments, summed into a triangle of increments. */
import { periodText } from '../text/dates';
import { refuse } from '../text/input-error';
import { distinct, isNumber, isPeriod, mostly, offsets } from './cells';
import type { Reading } from './choices';
import { dateReader } from './dated';
import type { Labelled } from './labelled';
import { requireTriangleSize } from './limits';
import type { Entries } from './long';

const LENGTHS = { year: 12, 'half-year': 6, quarter: 3, month: 1 } as const;
const PERIODS = Object.keys(LENGTHS) as (keyof typeof LENGTHS)[];

/** Turns a lag into a number of periods after the origin's own. */
function lagReader({ developments, timing }: Entries, length: number, reading: Reading) {
  if (/\bdays?\b|\bweeks?\b/.test(timing))
    refuse('', 'Lags in days or weeks do not fix the period of a payment. Give its date.');
  const lags = distinct(developments).filter(isNumber);
  // Ages of 12, 24, 36 are months, whatever their heading.
  const inSteps = length > 1 && lags.some(Boolean) && lags.every((lag) => lag % length === 0);
  const unit = /month/.test(timing) || inSteps ? 1 : /quarter|qtr/.test(timing) ? 3 : length;
  const first = Number(reading.decide('lags', () => (lags.includes(0) ? '0' : '1')));
  if (first === 1) reading.note('No lag is 0, so the first was taken for the origin’s own period.');
  return (lag: number) => Math.floor(((lag - first) * unit) / length);
}

export function summed(entries: Entries, reading: Reading): Labelled {
  const { origins, developments, values } = entries;
  const dateOf = dateReader([...origins, ...developments], reading);
  const lagged = !mostly(developments, (cell) => isPeriod(cell) || dateOf(cell) !== undefined);
  // A lag counts the periods that its origin is in.
  const own = PERIODS.find((name) => LENGTHS[name] === dateOf(origins[0] ?? null)?.length);
  const length = LENGTHS[reading.decide('period', () => (lagged && own) || 'year')];
  const lagLength = own ? LENGTHS[own] : length;
  const periodsAfter = lagged ? lagReader(entries, lagLength, reading) : undefined;

  const payments = values.map((amount, at) => {
    const [origin = null, development = null] = [origins[at], developments[at]];
    const fault = (cause: string) =>
      refuse('', `The payment “${origin}, ${development}, ${amount ?? ''}” ${cause}.`);
    const periodIn = (cell: typeof origin) => {
      const period = dateOf(cell) ?? fault('has a date that cannot be read');
      if (period.length > length) fault('is not dated finely enough to be summed by that period');
      return Math.floor(period.month / length);
    };
    const from = periodIn(origin);
    const afterLag = (periods: number) =>
      Math.floor(((dateOf(origin)?.month ?? 0) + periods * lagLength) / length);
    const to =
      periodsAfter && Number.isInteger(development)
        ? afterLag(periodsAfter(Number(development)))
        : periodIn(development);
    if (to < from) fault('is dated before its accident');
    return { from, to, amount: isNumber(amount) ? amount : fault('has no amount') };
  });

  const extreme = (pick: typeof Math.min, side: 'from' | 'to') =>
    payments.reduce((found, payment) => pick(found, payment[side]), payments[0]?.[side] ?? 0);
  const first = extreme(Math.min, 'from');
  const latest = extreme(Math.max, 'from');
  const valued = extreme(Math.max, 'to');
  requireTriangleSize(latest - first + 1, valued - first + 1);
  // A period in which nothing was paid has an increment of 0.
  const rows = offsets(latest - first + 1).map((row) =>
    Array<number>(valued - first - row + 1).fill(0),
  );
  for (const { from, to, amount } of payments) {
    const row = rows[from - first] ?? [];
    row[to - from] = (row[to - from] ?? 0) + amount;
  }
  const name = (period: number) => periodText({ month: period * length, length });
  reading.note(`The payments were summed, up to the end of ${name(valued)}.`);
  return {
    rows: rows.map((row) => row.map((sum) => Number(sum.toPrecision(14)))),
    down: rows.map((_, row) => name(first + row)),
  };
}
