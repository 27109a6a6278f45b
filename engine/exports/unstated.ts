/** The inputs that a statement leaves out, and that a handout must therefore list. */
import { cellsOf, type Given } from '../inputs/givens';
import { readNumberText } from '../text/number-text';

/** A longer table is easier to read as one. */
const MOST_CELLS_IN_WORDS = 6;
/** Enough to match “rounded” with “Rounding”. */
const STEM = 5;

const stemsOf = (text: string): string[] =>
  (text.toLowerCase().match(/\p{L}{4,}/gu) ?? []).map((word) => word.slice(0, STEM));

const isNumber = (given: Given): boolean => given.kind === 'value' && given.symbol !== undefined;

/** `isUsed` says whether the route to the answer refers to an input. */
export function unstated(
  givens: readonly Given[],
  statement: string,
  isUsed: (given: Given) => boolean,
): readonly Given[] {
  const figures = new Set(
    statement.match(/[-−]?\d+(,\d{3})*(\.\d+)?%?/g)?.map((text) => readNumberText(text)),
  );
  const stems = new Set(stemsOf(statement));
  const isQuoted = ({ text }: { readonly text: string }) =>
    text === '' || figures.has(readNumberText(text) ?? NaN);

  // One number could be there by chance, so a statement counts only if it has most of them.
  const numbers = givens.filter((given) => isNumber(given) && !given.isInText);
  const quoted = numbers.flatMap(cellsOf).filter(isQuoted);
  if (statement === '' || (numbers.length > 0 && 2 * quoted.length <= numbers.length))
    return givens;

  // A notebook's lines give the route away, so they are shown only if the statement lacks a figure.
  const isSmall = ({ text }: { readonly text: string }) => /^[0-4]$/.test(text);
  const needsLines = givens
    .filter(({ isInText }) => isInText)
    .flatMap(cellsOf)
    .some((cell) => !isQuoted(cell) && !isSmall(cell));

  function isStated(given: Given): boolean {
    if (given.isLine) return !needsLines;
    const cells = cellsOf(given);
    if (given.kind === 'table') return cells.length <= MOST_CELLS_IN_WORDS && cells.every(isQuoted);
    if (isNumber(given)) return isQuoted(given) || !isUsed(given);
    // The choices in a group, such as a distribution's family, go with its numbers.
    const fellows = numbers.filter(({ group }) => group !== '' && group === given.group);
    if (fellows.length > 0) return fellows.every(isStated);
    const words = stemsOf(/^(yes|no)$/i.test(given.text) ? given.label : given.text);
    return words.length > 0 && 2 * words.filter((stem) => stems.has(stem)).length >= words.length;
  }
  return givens.filter((given) => !isStated(given));
}
