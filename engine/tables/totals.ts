/** Rows that sum up others: totals, subtotals and summary statistics. */
import { distinct, endsInSum, isNumber, isText, offsets, quoted, shapeOf } from './cells';
import type { Cell, Row } from './cells';
import type { Reading } from './choices';

const SUM = '(grand[ _]|sub[- ]?|row |column )?(totals?|totaux|totaal|sum|summe|gesamt)';
export const TOTAL = new RegExp(`^${SUM}\\b|[ _]${SUM}:?$`, 'i');
/** A spreadsheet names its subtotals "2022 Total". "Total loss" may be a kind of claim. */
const PLAINLY_TOTAL = new RegExp(`(^|[ _])${SUM}( (for )?\\d{4})?:?$`, 'i');
const STATISTIC =
  '(mean|average|avg|median|count|max(imum)?|min(imum)?|variance|s\\.?d\\.?|st(an)?d(ard)?\\.? ?dev(iation)?)';
const SUMMARY = new RegExp(`^((sample |grand |\\d{4} )?${STATISTIC}|all( years)?|overall):?$`, 'i');

const STATISTIC_WORD = new RegExp(
  `\\b(${STATISTIC}|n|number|largest|smallest|highest|lowest|range|mode|skew(ness)?|kurtosis|(percent|quart|quant)ile|cv|coefficient|var)\\b`,
  'i',
);

export const isSummaryLabel = (cell: Cell | undefined): boolean =>
  isText(cell) && (TOTAL.test(cell) || SUMMARY.test(cell));

/** Fewer figures than this might add up to the next by chance. */
const FEWEST_SUMMED = 5;
const LABELS_LOOKED_AT = 4;
/** Nobody adds statistics by hand to a longer table. */
const MOST_SUMMARISED = 10_000;

/** A last row with no label of its own, in which every figure is the sum of those above. */
function endsInSums(body: readonly Row[]): boolean {
  const last = body.at(-1) ?? [];
  const figured = offsets(last.length).filter((at) => isNumber(last[at]));
  const enough = body.length > 2 && figured.length * (body.length - 1) >= FEWEST_SUMMED;
  const sumsFrom = (top: number) =>
    figured.every((column) => endsInSum(body.length - top, (row) => body[top + row]?.[column]));
  // The first row may be of ages.
  return enough && (sumsFrom(0) || (!isNumber(last[0]) && sumsFrom(1)));
}

/** Tests each distinct label once, since a million rows share a few. */
function remembered(test: (label: string) => boolean): (cell: Cell | undefined) => boolean {
  const known = new Map<string, boolean>();
  return (cell) => {
    if (!isText(cell) || !/[a-z]{2}/i.test(cell)) return false;
    if (!known.has(cell) && known.size < 10_000) known.set(cell, test(cell));
    return known.get(cell) ?? test(cell);
  };
}

function labelledTotals(body: readonly Row[]): Row[] {
  const isPlain = remembered((label) => PLAINLY_TOTAL.test(label));
  const isSummary = remembered((label) => SUMMARY.test(label));
  const mayBe = remembered((label) => TOTAL.test(label));
  const labelOf = (row: Row) => row.find((cell) => cell !== null);
  const lastData = body.findLastIndex((row) => !mayBe(labelOf(row)) && !isSummary(labelOf(row)));
  const groups = new Set(body.length < MOST_SUMMARISED ? body.map(labelOf) : []);

  return body.filter((row, at) => {
    const label = labelOf(row);
    const isHeading = at === 0 && body.length > 1;
    if (isPlain(label) || (isSummary(label) && !isHeading)) return row.some(isNumber) || at > 0;
    if (!isHeading && row.slice(1, LABELS_LOOKED_AT).some(isPlain) && row.some(isNumber))
      return true;
    if (!mayBe(label) || !row.some(isNumber)) return false;
    // "Total Motor" under Motor's rows, or "Total paid" at the foot.
    const rest = String(label)
      .replace(TOTAL, '')
      .replace(/^\W*(for )?/, '');
    const repeated = body.some((other) => other !== row && labelOf(other) === label);
    return groups.has(rest) || (at > lastData && lastData >= 0 && !repeated);
  });
}

/** Under a list, the rows of one figure each that describe it. */
function statisticsAtFoot(body: readonly Row[]): Row[] {
  const isStatistic = (row: Row) =>
    row.filter(isNumber).length === 1 &&
    row.filter(isText).length === 1 &&
    STATISTIC_WORD.test(row.find(isText) ?? '');
  const end = body.findLastIndex((row) => !isStatistic(row)) + 1;
  const isList = end > 2 && !body.slice(end - 3, end).some(isStatistic);
  return isList ? body.slice(end) : [];
}

const placesIn = (value: number): number => String(value).split('.')[1]?.length ?? 0;

/** An unlabelled mean, and what follows it. It has more decimals than the figures that it is of. */
function meanAtFoot(body: readonly Row[]): Row[] {
  const values =
    body.length < MOST_SUMMARISED ? body.map((row) => row.findLast(isNumber) ?? NaN) : [];
  const start = [3, 2, 1]
    .map((count) => values.length - count)
    .find((at) => {
      const [above, value = NaN] = [values.slice(0, Math.max(0, at)), values[at]];
      const mean = above.reduce((a, b) => a + b, 0) / at;
      const places = placesIn(value);
      const agrees = Math.abs(value - mean) <= Math.max(0.51 / 10 ** places, 1e-9 * mean);
      return at >= FEWEST_SUMMED && agrees && above.every((each) => placesIn(each) < places);
    });
  return start === undefined ? [] : body.slice(start);
}

/** In a grid, rows that are labelled unlike the rest and are the sums of those since the last such. */
function subtotalsInGrid(body: readonly Row[]): Row[] {
  const usual = shapeOf(body[1]?.[0]);
  const found: Row[] = [];
  let run: Row[] = [];
  for (const row of body.length < MOST_SUMMARISED ? body : []) {
    if (row[0] !== null && shapeOf(row[0]) === usual) {
      run.push(row);
      continue;
    }
    const columns = offsets(row.length).filter(
      (at) => at > 0 && isNumber(row[at]) && row[at] !== 0,
    );
    const rows = [...run, row];
    const adds = (column: number) => endsInSum(rows.length, (at) => rows[at]?.[column]);
    if (run.length > 1 && columns.length > 1 && columns.every(adds)) found.push(row);
    run = [];
  }
  return found;
}

/** Which cells of a row are blank, words or figures. */
const patternOf = (row: Row): number =>
  row.reduce<number>(
    (code, cell) => (code * 4 + (cell === null ? 1 : isText(cell) ? 2 : 3)) % 2 ** 40,
    0,
  );

/** Rows unlike the rest, each of which is the sum of the run above it; or each, of the run below. */
function unlabelledSubtotals(body: readonly Row[]): Row[] {
  const counts = new Map<number, number>();
  const patterns = body.map(patternOf);
  for (const pattern of patterns) counts.set(pattern, (counts.get(pattern) ?? 0) + 1);
  const [usual, count = 0] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  if (count < 3 || count === body.length || count * 2 < body.length) return [];
  const isOdd = (row: Row) => patternOf(row) !== usual;
  const column = body.find((row) => !isOdd(row))?.findLastIndex(isNumber) ?? -1;
  const amountOf = (row: Row) => (isNumber(row[column]) ? row[column] : NaN);
  const whole = body.reduce((sum, row) => sum + (isOdd(row) ? 0 : amountOf(row)), 0);
  const agrees = (row: Row, sum: number) => Math.abs(amountOf(row) - sum) <= 1e-6 * Math.abs(sum);

  function closingRuns(rows: readonly Row[]): Row[] {
    const found: Row[] = [];
    let sum = 0;
    let run = 0;
    let longest = 0;
    for (const row of rows) {
      if (!isOdd(row)) [sum, run] = [sum + amountOf(row), run + 1];
      else if (!Number.isNaN(amountOf(row))) {
        if (!agrees(row, sum) && !agrees(row, whole)) return [];
        found.push(row);
        [sum, run, longest] = [0, 0, Math.max(longest, run)];
      }
    }
    return longest > 1 ? found : [];
  }

  const below = closingRuns(body);
  return below.length > 0 ? below : closingRuns(body.toReversed());
}

export function withoutTotals(body: readonly Row[], reading: Reading): readonly Row[] {
  const without = (rows: readonly Row[], dropped: readonly Row[]) => {
    const unwanted = new Set(dropped);
    return dropped.length > 0 ? rows.filter((row) => !unwanted.has(row)) : rows;
  };
  const named = labelledTotals(body);
  const unnamed = [statisticsAtFoot, subtotalsInGrid, meanAtFoot].flatMap((find) =>
    find(without(body, named)),
  );
  const labelled = distinct([...named, ...unnamed]);
  const rest = without(body, labelled);
  const last = labelled.length === 0 && endsInSums(rest) ? rest.slice(-1) : [];
  const subtotals = unlabelledSubtotals(rest);
  const totals = [...labelled, ...(subtotals.length > 0 ? subtotals : last)];
  if (totals.length === 0 || reading.decide('totals', () => 'drop') === 'keep') return body;
  const names = totals.map((row) => row.filter(isText).join(' ') || (row.findLast(isNumber) ?? ''));
  const what = totals.length > 1 ? 'Rows of totals were' : 'A row of totals was';
  reading.note(`${what} left out: ${quoted(names)}.`);
  return without(body, totals);
}
