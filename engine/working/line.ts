import { lengthOf } from '../expression/axis';
import { evaluate, type Lens } from '../expression/evaluate';
import { childrenOf, isClosed, sizeOf } from '../expression/expression';
import type { Expression, Series } from '../expression/expression';
import { symbolWidth } from '../expression/layout';
import type { Notation } from '../expression/notation';
import { keyedValue, print, type PrintOptions } from '../expression/print';
import { symbolOf } from '../expression/symbols';
import type { Table } from '../expression/table';
import { digitsOf, MOST_DIGITS, toFigure, ungrouped, type Figure } from '../text/digits';
import type { Line } from './view';

export interface Display {
  readonly notation: Notation;
  /** Significant figures of a value. Its operands get more where the arithmetic needs them. */
  readonly digits: number;
  /** The room on a line, in widths of a digit. */
  readonly room: number;
  /** Write every term of every sum. */
  readonly unabridged?: boolean;
}

/** On a line at least this wide, the symbol has a column to itself. */
const TWO_COLUMNS = 52;

/** `symbol = formula = numbers = value` for one cell, each part read from the same expression. */
export function writeLine(
  table: Table,
  subscripts: readonly number[],
  expression: Expression,
  display: Display,
): Line {
  const { notation } = display;
  const symbol = symbolOf(table, subscripts);
  const room = display.room - 4 - (display.room >= TWO_COLUMNS ? symbolWidth(symbol) : 0);
  const mostTerms = display.unabridged ? () => Infinity : termsWorthShowing;
  const write = (stage: PrintOptions['stage'], digits: number) =>
    print(expression, { notation, room, stage, digits, mostTerms });

  const elided = (series: Series) => lengthOf(series.range) > mostTerms(series);
  const keyedIn = (digits: number): Lens => ({
    number: (value, source) => keyedValue(value, digits, source),
    series: (series) =>
      elided(series) && outermost.includes(series) ? evaluate(series) : undefined,
  });
  const fromTotals = (digits: number): Lens => ({
    ...keyedIn(digits),
    series: (series) =>
      lengthOf(series.range) > 1 && isClosed(series)
        ? toFigure(evaluate(series), digits).value
        : undefined,
  });
  const outermost = seriesIn(expression);

  const exact = table.read(subscripts);
  const copied = expression.kind === 'reference' || expression.kind === 'literal';
  const enoughFor = (shown: Figure, lens: (digits: number) => Lens) =>
    digitsNeeded(shown, display.digits, (digits) => evaluate(expression, lens(digits)));
  const digits = digitsOf(display.digits, table.identity.years);
  let value = toFigure(exact, digits);
  let needed = copied ? display.digits : enoughFor(value, keyedIn);
  if (needed === MOST_DIGITS) {
    value = reachableFigure(exact, digits, expression, keyedIn(MOST_DIGITS));
    needed = enoughFor(value, keyedIn);
  }

  const stages: string[] = [];
  if (expression.kind !== 'literal') stages.push(write('symbols', display.digits));
  if (!copied) stages.push(write('numbers', needed));
  if (expression.kind !== 'series' && outermost.some((series) => lengthOf(series.range) > 1)) {
    stages.push(write('totals', enoughFor(value, fromTotals)));
  }

  const address = table.address(subscripts);
  const result = notation.figure(table.identity.years ? ungrouped(value) : value);
  const head = notation.symbol(symbol);
  const said = [head, result];
  const distinct = stages.filter(
    (stage) => !said.some((other) => saySame(stage, other)) && said.push(stage),
  );
  return { address, head, stages: [...distinct, notation.traced(result, address)] };
}

const bare = (stage: string): string => stage.replace(/\\htmlData\{[^}]*\}|[{}]/g, '');

/** Whether two stages differ only in their addresses and grouping. */
function saySame(a: string, b: string): boolean {
  // Most end differently, which is quicker to see.
  return lastSign(a) === lastSign(b) && bare(a) === bare(b);
}

function lastSign(stage: string): string | undefined {
  let at = stage.length - 1;
  while (stage[at] === '}' || stage[at] === '{') at--;
  return stage[at];
}

function termsWorthShowing({ term }: Series): number {
  if (term.kind === 'reference') return 9;
  return sizeOf(term) <= 3 ? 6 : 4;
}

/** The series that are not inside another. */
const seriesIn = (node: Expression): Series[] =>
  node.kind === 'series'
    ? [node].filter((each) => isClosed(each))
    : childrenOf(node).flatMap(seriesIn);

const reproduces = (keyedIn: number, shown: Figure): boolean =>
  keyedIn === shown.value || Math.abs(keyedIn - shown.value) <= shown.unit * 0.500001;

/** The fewest digits with which a calculator, given the line, gives the value shown. */
function digitsNeeded(shown: Figure, least: number, keyIn: (digits: number) => number): number {
  let digits = least;
  while (digits < MOST_DIGITS && !reproduces(keyIn(digits), shown)) digits++;
  return digits;
}

/** The value, less any digits that heavy cancellation puts beyond a calculator's reach. */
function reachableFigure(exact: number, most: number, node: Expression, lens: Lens): Figure {
  const best = evaluate(node, lens);
  for (let digits = most; digits > 1; digits--) {
    const figure = toFigure(exact, digits);
    if (best === exact || Math.abs(best - figure.value) <= figure.unit) return figure;
  }
  return toFigure(exact, 1);
}
