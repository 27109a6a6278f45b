/** The inputs of a problem, as cells to be typed over. */
import { readCell } from '../../expression/arithmetic';
import { fullLabel, type Given, type GivenCell, type GivenTable } from '../../inputs/givens';
import { plainText } from '../../text/plain-text';
import { LABELS, SYMBOLS, VALUES, type Entry, type Page } from './page';

function formatOf({ text, years }: GivenCell, value: number): string {
  const decimals = '0'.repeat(/\.(\d+)/.exec(text)?.[1]?.length ?? 0).slice(0, 8);
  if (text.endsWith('%')) return `0.${decimals.padEnd(2, '0')}%`;
  if (years || Math.abs(value) < 1000) return 'General';
  return decimals ? `#,##0.${decimals}` : '#,##0';
}

function putCell(page: Page, column: number, cell: GivenCell): void {
  const reading = cell.years && /\d-\d/.test(cell.text) ? undefined : readCell(cell.text);
  const entry =
    reading && 'value' in reading
      ? page.put(column, 'input', cell.exact ?? reading.value, {
          format: formatOf(cell, reading.value),
        })
      : page.put(column, 'heading', cell.text);
  page.cells.set(`input:${cell.path}`, entry);
}

function putTable(page: Page, table: GivenTable): Entry {
  page.gap();
  page.put(LABELS, 'label', fullLabel(table));
  const remark = page.put(VALUES, 'aside', '');
  page.row++;
  page.headings(table.corner, table.columns);
  for (const { heading, cells } of table.rows) {
    page.put(SYMBOLS, 'heading', heading);
    cells.forEach((cell, offset) => cell.text && putCell(page, VALUES + offset, cell));
    page.row++;
  }
  page.gap();
  return remark;
}

/** Returns, for each input, an empty cell beside it for a remark. */
export function putInputs(page: Page, givens: readonly Given[]): Map<Given, Entry> {
  const remarks = new Map<Given, Entry>();
  page.section('Inputs');
  for (const given of givens) {
    if (given.kind === 'table') {
      remarks.set(given, putTable(page, given));
      continue;
    }
    page.put(LABELS, 'label', fullLabel(given));
    if (given.symbol) {
      page.put(SYMBOLS, 'label', plainText(given.symbol));
      putCell(page, VALUES, given);
      remarks.set(given, page.put(VALUES + 1, 'aside', ''));
    } else {
      page.put(VALUES, 'label', given.text);
    }
    page.row++;
  }
  return remarks;
}
