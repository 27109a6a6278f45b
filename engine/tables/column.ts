/** Choosing a table's column of amounts. */
import { isYear } from '../text/dates';
import { columnAt, countsUp, isNumber, listed, mostly, plainWords, sampled } from './cells';
import type { Row } from './cells';
import type { Reading } from './choices';
import { columnNames, type Frame } from './frame';

const NOT_AMOUNTS =
  /^(#|x|unnamed: 0)$|(^| )(id|no|number|num|ref|year|yr|month|day|date|index|row)$/;
const ROWS_SAMPLED = 5000;

export const headsLabels = (heading = ''): boolean =>
  NOT_AMOUNTS.test(plainWords(heading)) && !/^number$/i.test(heading);

/** Reference numbers, as amounts never are. */
const areConsecutive = (cells: Row): boolean =>
  cells.length > 5 && cells.every((cell, at) => cell === Number(cells[0]) + at);

/** Of some columns, the one that holds amounts: asked about if there are several. */
export function amountsColumn(
  frame: Frame,
  among: readonly number[],
  reading: Reading,
  more: string[] = [],
) {
  const names = columnNames(frame);
  // The first rows show what a column holds.
  const top = frame.body.slice(0, ROWS_SAMPLED);
  const cellsAt = (at: number) => columnAt(top, at);

  function suggest() {
    // A column that starts late is still one to ask about.
    const startsLate = (at: number) =>
      cellsAt(at).every((cell) => cell === null) && frame.body.some((row) => isNumber(row[at]));
    const numeric = among.filter((at) => mostly(cellsAt(at), isNumber) || startsLate(at));
    const isLabel = (at: number) =>
      headsLabels(names[at]) ||
      (at < Math.max(...numeric) &&
        (areConsecutive(cellsAt(at)) ||
          countsUp(cellsAt(at)) ||
          (!startsLate(at) && sampled(cellsAt(at)).every(isYear))));
    const amounts = numeric.filter((at) => !isLabel(at));
    const unnumbered = numeric.filter((at) => !countsUp(cellsAt(at)));
    const likely = [amounts, unnumbered].find((each) => each.length > 0) ?? numeric;
    const candidates = likely.map((at) => names[at] ?? '');
    if (candidates.length > 1)
      return { question: `Which column holds the values: ${listed(candidates)}?` };
    return candidates[0] ?? names[among[0] ?? 0] ?? '';
  }

  const name = reading.decide('column', suggest, [...among.map((at) => names[at] ?? ''), ...more]);
  return { name, at: names.indexOf(name) };
}

/** Under a heading such as "Change (%)", 4 is 4%. */
export function inItsUnits(cells: Row, heading: string | undefined, reading: Reading): Row {
  const isPercentage = /%|\bper ?cent\b/i.test(heading ?? '');
  if (!isPercentage || !cells.some((cell) => isNumber(cell) && Math.abs(cell) >= 1)) return cells;
  reading.note(`The column “${heading}” was read as percentages.`);
  return cells.map((cell) => (isNumber(cell) ? `${cell}%` : cell));
}
