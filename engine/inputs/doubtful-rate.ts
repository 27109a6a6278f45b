import type { Table } from '../expression/table';
import { formatNumber } from '../text/digits';
import type { Place } from './field';
import { valueAt } from './raw';

/** Warns of the first rate of 100% or more that was typed without its sign. */
export function doubtRates(rates: Table, { root, warn }: Place): void {
  const pathAt = (slot: number) => rates.path(rates.subscriptsAt(slot));
  const slot = rates.values.findIndex(
    (value, at) => value >= 1 && !String(valueAt(root, pathAt(at))).includes('%'),
  );
  const rate = rates.values[slot];
  if (rate === undefined) return;
  const place = rates.place(rates.subscriptsAt(slot));
  const name = place ? `${rates.identity.title} (${place})` : rates.identity.title;
  const [typed, meaning] = [rate, 100 * rate].map((each) => formatNumber(each));
  warn?.(
    `${name} is ${typed}, which means ${meaning}%. For ${typed}%, type the sign.`,
    pathAt(slot),
  );
}
