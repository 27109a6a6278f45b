/** Times: a decimal year, or a date whose conversion is shown in the working. */
import { members } from '../expression/axis';
import { evaluate } from '../expression/evaluate';
import type { Expression, Quantity } from '../expression/expression';
import { formula } from '../expression/formula';
import { List } from '../expression/table';
import { ordersOf, periodOf } from '../text/dates';
import { refuse } from '../text/input-error';
import type { Work } from '../working/work';
import { Field, required, type Labelled } from './field';
import { asArray, isRecord, joinPath } from './raw';
import { givenQuantity, number, type Symbolic } from './scalars';
import type { Dimension } from './spec';
import { records, type Cells } from './tables';

export type Time = (work: Work) => Quantity;

const ISO_DATE = /^\s*(\d{4})-(\d{1,2})-(\d{1,2})\s*$/;
/** 2020-07 and 7/2020 would otherwise be worked out as arithmetic. */
const DATE_LIKE =
  /^\d{4}[-/]\d{1,2}$|^\d{1,2}[-/]\d{4}$|^\d+([-/.])\d+\1\d+$|\p{L}{3}[^()]*[ -]\d+$/u;
/** A spreadsheet's serial number for a date is far beyond this. */
const YEAR = { years: true, atMost: 9999, advice: 'Type a date as year-month-day: 2024-08-01.' };
const DAY = 86_400_000;
const HINT = 'A decimal year, or a date such as 2024-08-01.';
const RULE =
  'The first of a month counts the whole months before it; any other date counts the days.';

/** A date as the year plus the part of it gone by; undefined if `raw` is not written as a date. */
function readDate(raw: unknown, label: string, path: string): Expression | undefined {
  if (typeof raw !== 'string' || !DATE_LIKE.test(raw.trim())) return undefined;
  const [order = 'dmy', other] = ordersOf(raw) ?? [];
  if (other) refuse(path, `${label} could have its day or its month first. ${YEAR.advice}`);
  const period = periodOf(raw, order);
  if (!period?.day && ISO_DATE.test(raw)) {
    refuse(path, `${label} is not a day of the calendar. Type year-month-day: 2024-08-01.`);
  }
  if (!period?.day) refuse(path, `${label} cannot be read in that form. ${YEAR.advice}`);
  const { day } = period;
  const year = Math.floor(period.month / 12);
  const month = (period.month % 12) + 1;
  const date = new Date(Date.UTC(year, month - 1, day));
  const whole = givenQuantity(
    path,
    { label, symbol: '\\text{year}', meaning: '', years: true },
    year,
  );
  if (day === 1) return formula`${whole} + ${month - 1} / 12`;
  const start = Date.UTC(year, 0, 1);
  return formula`${whole} + ${(date.getTime() - start) / DAY} / ${(Date.UTC(year + 1, 0, 1) - start) / DAY}`;
}

export function time(about: Symbolic): Field<Time> {
  const { label, symbol } = about;
  return new Field({
    spec: { kind: 'time', ...required({ hint: HINT, ...about }), symbol },
    read(raw, place) {
      const date = readDate(raw, label, place.path);
      if (!date) {
        const given = number({ ...about, ...YEAR }).read(raw, place);
        return () => given;
      }
      const heading = { title: `${label}, as a decimal year`, symbol, years: true, why: RULE };
      return (work) =>
        work.step(`${place.path.replaceAll('.', '-')}-decimal`, { ...heading, is: date });
    },
  });
}

export interface Dated<Key extends string> {
  /** Earliest first, however they were entered. */
  readonly parts: Readonly<Record<Key, List>>;
  /** Writes the times out, earliest first. */
  readonly times: (work: Work) => List;
}

/** Each cell keeps the path at which it was typed. */
function reordered(list: List, order: readonly number[]): List {
  const pathOf = ([offset = 0]: readonly number[]) => list.path([order[offset] ?? NaN]);
  const values = Float64Array.from(order, (record) => list.value(record));
  return new List({ ...list.identity, pathOf }, list.axis, values);
}

/** Records that each have a `time`, in any order. */
export function datedRecords<Key extends string>(
  dimension: Dimension,
  about: Labelled,
  others: Readonly<Record<Key, Cells>>,
): Field<Dated<Key>> {
  const parts = {
    time: { label: 'Date', symbol: '\\text{date}', meaning: '', ...YEAR },
    ...others,
  };
  const plain = records<Key | 'time'>(dimension, { hint: HINT, ...about }, parts);
  return new Field({
    spec: plain.spec,
    read(raw, place) {
      const rows = asArray(raw);
      const dates = rows.map((row, at) =>
        isRecord(row)
          ? readDate(row.time, 'The date', joinPath(place.path, at, 'time'))
          : undefined,
      );
      const decimal = rows.map((row, at) =>
        dates[at] && isRecord(row) ? { ...row, time: evaluate(dates[at]) } : row,
      );
      const lists = plain.read(Array.isArray(raw) ? decimal : raw, place);
      const { axis } = lists.time;
      const order = members(axis).toSorted((a, b) => lists.time.value(a) - lists.time.value(b));
      const heading = {
        title: 'Dates as decimal years',
        column: 'Time',
        symbol: 't_{#}',
        years: true,
        why: dates.some(Boolean) ? RULE : undefined,
      };
      const timeOf = (k: number) => {
        const record = order[k - axis.first] ?? NaN;
        return dates[record - axis.first] ?? lists.time.at(record);
      };
      const sorted = Object.entries<List>(lists).map(([key, list]) => [
        key,
        reordered(list, order),
      ]);
      return {
        parts: Object.fromEntries(sorted) as Record<Key, List>,
        times: (work) => work.list('times', axis, { ...heading, is: timeOf }),
      };
    },
  });
}
