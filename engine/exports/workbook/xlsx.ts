/** Pages as an Excel file. */
import type { Cell, CellStyle, RowDef, WriteSheet } from 'hucre';
import { writeXlsx } from 'hucre/xlsx';
import { withoutControls } from '../escaping';
import { LABELS, SYMBOLS, VALUES, type Entry, type Page, type Role } from './page';
import { finite } from './spots';

const WIDTHS = { labels: 46, symbols: 16, values: 15 };
/** A paragraph runs across this many columns. */
const PROSE_COLUMNS = 6;
const LETTERS_A_LINE = 115;
const LINE_HEIGHT = 15;
/** Excel's own limits. */
const LONGEST_TEXT = 32_767;
const TALLEST_ROW = 409;

const filled = (rgb: string): CellStyle['fill'] => ({
  type: 'pattern',
  pattern: 'solid',
  fgColor: { rgb },
});

const font = (more: CellStyle['font']) => ({ name: 'Calibri', size: 11, ...more });

const STYLES: Readonly<Record<Role, CellStyle>> = {
  title: { font: font({ bold: true, size: 15 }) },
  prose: { alignment: { wrapText: true, vertical: 'top' } },
  section: { font: font({ bold: true, size: 12, color: { rgb: '1A5F8A' } }) },
  label: {},
  heading: { font: font({ bold: true }), alignment: { horizontal: 'right', wrapText: true } },
  aside: {
    font: font({ italic: true, color: { rgb: '5B6068' } }),
    alignment: { indent: 1, horizontal: 'left' },
  },
  input: { font: font({ color: { rgb: '0000FF' } }), fill: filled('E6F0F6') },
  step: {},
  constant: { fill: filled('E4E4E4') },
};

function styleOf({ role, value, format, projected, column }: Entry): CellStyle {
  const style = STYLES[role];
  if (typeof value === 'string') {
    // The format keeps a text such as =1+1 from becoming a formula when its cell is edited.
    const wraps = role === 'label' && column <= SYMBOLS;
    const text = /^\s*[=+@-]/.test(value) ? { numFmt: '@' } : {};
    return { ...style, ...text, ...(wraps && { alignment: { wrapText: true } }) };
  }
  const numFmt = Number.isFinite(value) ? format : '[>=1E+99]"∞";[<=-1E+99]"-∞";General';
  return { ...style, numFmt, ...(projected && { font: font({ italic: true }) }) };
}

/** A workbook spells a character as _x0020_, so that text must have its own first sign so spelled. */
const cellText = (text: string): string =>
  withoutControls(text).replace(/_(?=x[\da-fA-F]{4}_)/g, '_x005F_');

function cellOf(entry: Entry): Partial<Cell> {
  const { value: held, formula } = entry;
  const value = typeof held === 'number' ? finite(held) : cellText(held.slice(0, LONGEST_TEXT));
  const style = styleOf(entry);
  // The stored result shows in a preview, or in Excel's protected view, before any recalculation.
  if (formula !== undefined) return { value, formula, formulaResult: value, style };
  return { value: value === '' ? null : value, style };
}

/** Rows whose text wraps. A spreadsheet does not size them until they are edited. */
function heightsOf(entries: readonly Entry[]): Map<number, RowDef> {
  const heights = new Map<number, { height: number }>();
  for (const entry of entries) {
    if (typeof entry.value !== 'string' || !styleOf(entry).alignment?.wrapText) continue;
    const inColumn = entry.column === LABELS ? WIDTHS.labels : WIDTHS.values;
    const room = entry.role === 'prose' ? LETTERS_A_LINE : inColumn;
    const lines = entry.value.split('\n').map((line) => Math.ceil(line.length / room));
    const height = Math.min(TALLEST_ROW, LINE_HEIGHT * lines.reduce((a, b) => a + b));
    if (height > (heights.get(entry.row)?.height ?? LINE_HEIGHT))
      heights.set(entry.row, { height });
  }
  return heights;
}

function sheetOf(name: string, { entries, folded }: Page): WriteSheet {
  const rowDefs = heightsOf(entries);
  for (const row of folded)
    rowDefs.set(row, { ...rowDefs.get(row), hidden: true, outlineLevel: 1 });
  const paragraphs = entries.filter(({ role }) => role === 'prose');
  const widest = entries.reduce((most, { column }) => Math.max(most, column), PROSE_COLUMNS);
  return {
    name,
    rows: [],
    cells: new Map(entries.map((entry) => [`${entry.row},${entry.column}`, cellOf(entry)])),
    columns: [
      { width: WIDTHS.labels },
      { width: WIDTHS.symbols },
      ...Array.from({ length: widest + 1 - VALUES }, () => ({ width: WIDTHS.values })),
    ],
    merges: paragraphs.map(({ row }) => ({
      startRow: row,
      endRow: row,
      startCol: 0,
      endCol: PROSE_COLUMNS - 1,
    })),
    rowDefs,
    view: { showGridLines: false },
    pageSetup: { orientation: 'landscape', fitToPage: true, fitToWidth: 1, fitToHeight: 0 },
  };
}

export const toXlsx = (title: string, pages: ReadonlyMap<string, Page>): Promise<Uint8Array> =>
  writeXlsx({
    properties: { title: withoutControls(title) },
    sheets: [...pages].map(([name, page]) => sheetOf(name, page)),
  });
