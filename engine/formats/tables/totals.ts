/** Rows that sum up others: totals, subtotals and summary statistics. */
import { endsInSum, isNumber, isText, offsets, quoted } from './cells';
import type { Reading } from './choices';
import type { Cell, Row } from './sheet';

const SUM = '(grand[ _]|sub[- ]?|row |column )?(totals?|totaux|totaal|sum|summe|gesamt)';
export const TOTAL = new RegExp(`^${SUM}\\b|[ _]${SUM}:?$`, 'i');
/** A spreadsheet names its subtotals "2022 Total". "Total loss" may be a kind of claim. */
const PLAINLY_TOTAL = new RegExp(`(^|[ _])${SUM}( (for )?\\d{4})?:?$`, 'i');
const STATISTIC =
  '(mean|average|avg|median|count|max(imum)?|min(imum)?|variance|s\\.?d\\.?|st(an)?d(ard)?\\.? ?dev(iation)?)';
const SUMMARY = new RegExp(`^((sample |grand |\\d{4} )?${STATISTIC}|all( years)?|overall):?$`, 'i');

/** Fewer figures than this might add up to the next by chance. */
const FEWEST_SUMMED = 5;
const LABELS_LOOKED_AT = 4;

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
  const groups = new Set(body.length < 10_000 ? body.map(labelOf) : []);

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
    let [sum, run, longest] = [0, 0, 0];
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
  const labelled = labelledTotals(body);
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
