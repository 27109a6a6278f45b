/**
 * Formulas that were saved with no result, as programs that write workbooks often leave them.
 * The workbook reader gives these as blanks, so they are looked for in the sheet's own XML.
 */
import { parseCellRef } from 'hucre/xlsx';
import { refuse } from '../text/input-error';
import { attribute, matchesIn } from './sheet-xml';

const CELL = /<c\b([^<>]*)>\s*/.source;
const FORMULA = /<f\b[^<>]*>(?:[^<]*<\/f>)?\s*/.source;
const EMPTY_VALUE = /(<v\s*\/>|<v><\/v>)?\s*<\/c>/.source;
const WITHOUT_RESULT = new RegExp(CELL + FORMULA + EMPTY_VALUE, 'g');

/** The row and column of each, from 0. One may be given twice. */
export function* uncalculatedCells(xml: Uint8Array): Generator<[row: number, column: number]> {
  for (const [, tag, emptyValue] of matchesIn(xml, WITHOUT_RESULT)) {
    // A formula may be worked out to "", as those for a triangle's future often are.
    if (emptyValue && attribute(tag, 't') === 'str') continue;
    const { row, col } = parseCellRef(
      attribute(tag, 'r') ??
        refuse('', 'A formula in this workbook has no result. Open it in Excel, and save it.'),
    );
    yield [row, col];
  }
}
