/** Which rows of a table go on paper. */
import { labelOf } from '../expression/axis';
import type { GivenTable } from '../inputs/givens';
import { formatCell } from '../text/digits';
import type { Span } from '../text/span';
import type { Tabulated } from '../working/view';

/** A table as text, ready for any format. */
export interface Printed {
  readonly across?: string;
  readonly header: readonly (readonly Span[])[];
  /** Each starts with its heading. */
  readonly rows: readonly (readonly PrintedCell[])[];
  /** A sentence on what was left out. */
  readonly omission?: string;
}

export interface PrintedCell {
  readonly text: string;
  readonly projected?: boolean;
}

const MOST_ROWS = 60;
/** So few rows are set across the page. */
const MOST_ACROSS = 7;
const KEPT_AT_EACH_END = 15;

const counted = (count: number): string => count.toLocaleString('en');

export function printedSteps(table: Tabulated, digits: number): Printed {
  const { rows: axis, columns, across } = table;
  const filled: number[] = [];
  for (let row = 0; row < axis.count; row++) {
    if (columns.some(({ values }) => !Number.isNaN(values[row]))) filled.push(row);
  }
  const cellsIn = (row: number): PrintedCell[] => [
    { text: labelOf(axis, axis.first + row) },
    ...columns.map((column) => {
      const value = column.values[row] ?? NaN;
      const text = Number.isNaN(value) ? '' : formatCell(value, digits, column);
      return { text, projected: row >= (column.projectedFrom ?? Infinity) };
    }),
  ];
  const header = [
    [{ text: axis.title }],
    ...columns.map(({ title, symbol }) => [{ text: title }, ...(symbol ? [{ tex: symbol }] : [])]),
  ];
  const isShortList = columns.every(({ symbol }) => symbol) && filled.length <= MOST_ACROSS;
  if (isShortList && columns.length < filled.length) {
    const [labels = [], ...values] = header.map((_, column) =>
      filled.flatMap((row) => cellsIn(row)[column] ?? []),
    );
    return {
      header: [axis.title, ...labels.map(({ text }) => text)].map((text) => [{ text }]),
      rows: values.map((cells, at) => [{ text: columns[at]?.title ?? '' }, ...cells]),
    };
  }
  if (filled.length <= MOST_ROWS) return { across, header, rows: filled.map(cellsIn) };
  return {
    across,
    header,
    rows: [
      ...filled.slice(0, KEPT_AT_EACH_END).map(cellsIn),
      header.map(() => ({ text: '…' })),
      ...filled.slice(-KEPT_AT_EACH_END).map(cellsIn),
    ],
    omission: `${counted(filled.length - 2 * KEPT_AT_EACH_END)} rows in the middle are left out.`,
  };
}

const textRow = (texts: readonly string[]): PrintedCell[] => texts.map((text) => ({ text }));

export const printedText = (header: readonly string[], rows: readonly (readonly string[])[]) => ({
  header: header.map((text) => [{ text }]),
  rows: rows.map(textRow),
});

/** A plain list is set this many to a row. */
const ACROSS = 8;

export function printedGiven(table: GivenTable): Printed {
  const { corner, across, columns, omitted } = table;
  const rows = table.rows.filter(({ cells }) => cells.some(({ text }) => text !== ''));
  const omission =
    omitted > 0 ? `${counted(omitted)} more rows are in the problem’s file.` : undefined;
  const texts = rows.map(({ heading, cells }) => [heading, ...cells.map(({ text }) => text)]);
  if (columns.length > 1 || across) {
    return { ...printedText([corner, ...columns], texts), across, omission };
  }
  const values = texts.map(([, value = '']) => value);
  if (rows.length <= ACROSS) {
    const headings = rows.map(({ heading }) => heading);
    return printedText([corner, ...headings], [[columns[0] ?? '', ...values]]);
  }
  const lines = Array.from({ length: Math.ceil(rows.length / ACROSS) }, (_, line) => {
    const headings = rows.slice(line * ACROSS, (line + 1) * ACROSS).map(({ heading }) => heading);
    const span = headings.length > 1 ? `${headings[0]}–${headings.at(-1)}` : headings.join('');
    return [span, ...values.slice(line * ACROSS, (line + 1) * ACROSS)];
  });
  return { ...printedText([corner, ...Array<string>(ACROSS).fill('')], lines), omission };
}
