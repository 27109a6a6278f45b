/** The inputs that a statement leaves out, and that a handout must therefore list. */
import { cellsOf, type Given } from '../inputs/givens';
import { readNumberText } from '../text/number-text';

/** A longer table is easier to read as one. */
const MOST_CELLS_IN_WORDS = 2;
/** Enough to match “rounded” with “Rounding”. */
const STEM = 5;

const stemsOf = (text: string): string[] =>
  (text.toLowerCase().match(/\p{L}{4,}/gu) ?? []).map((word) => word.slice(0, STEM));

export function unstated(givens: readonly Given[], statement: string): readonly Given[] {
  const figures = new Set(
    statement.match(/[-−]?\d+(,\d{3})*(\.\d+)?%?/g)?.map((text) => readNumberText(text)),
  );
  const stems = new Set(stemsOf(statement));
  const isQuoted = ({ text }: { readonly text: string }) =>
    figures.has(readNumberText(text) ?? NaN);

  // A number alone could be there by chance, so they go only if all of them are.
  const numbers = givens.filter((given) => given.kind === 'value' && given.symbol !== undefined);
  const quotesAll = statement !== '' && numbers.flatMap(cellsOf).every(isQuoted);
  const covered = new Set(numbers.map(({ group }) => group).filter(Boolean));

  function isStated(given: Given): boolean {
    if (given.kind === 'table') {
      const cells = cellsOf(given);
      return quotesAll && cells.length <= MOST_CELLS_IN_WORDS && cells.every(isQuoted);
    }
    if (numbers.includes(given)) return quotesAll;
    const words = stemsOf(given.text);
    const isNamed = !given.group && words.length > 0 && words.every((stem) => stems.has(stem));
    return quotesAll && (covered.has(given.group) || isNamed);
  }
  return givens.filter((given) => !isStated(given));
}
