/**
 * Formulas that were saved with no result, as programs that write workbooks often leave them.
 * The workbook reader gives these as blanks, so they are looked for in the sheet's own XML.
 */
import { strFromU8, unzipSync } from 'fflate';
import { parseCellRef } from 'hucre/xlsx';
import { refuse } from '../../working/input-error';

/** A sheet is searched in windows that overlap by more than the longest formula. */
const WINDOW = 2 ** 20;
const OVERLAP = 2 ** 16;

const CELL = /<c\b([^<>]*)>\s*/.source;
const FORMULA = /<f\b[^<>]*>(?:[^<]*<\/f>)?\s*/.source;
const EMPTY_VALUE = /(<v\s*\/>|<v><\/v>)?\s*<\/c>/.source;
const WITHOUT_RESULT = new RegExp(CELL + FORMULA + EMPTY_VALUE, 'g');

const partOf = (workbook: Uint8Array, path: string): Uint8Array =>
  unzipSync(workbook, { filter: ({ name }) => name === path })[path] ?? new Uint8Array();

const withoutPrefixes = (xml: Uint8Array): string => strFromU8(xml).replace(/(<\/?)\w+:/g, '$1');

const attribute = (tag: string | undefined, name: string): string | undefined =>
  tag?.match(new RegExp(`[\\s:]${name}=["']([^"']*)`))?.[1];

/** The XML of a sheet, by its position among the workbook's. */
function sheetPart(workbook: Uint8Array, position: number): Uint8Array {
  const sheets = withoutPrefixes(partOf(workbook, 'xl/workbook.xml')).match(/<sheet\s[^<]*/g);
  const id = attribute(sheets?.[position], 'id');
  const relationship = withoutPrefixes(partOf(workbook, 'xl/_rels/workbook.xml.rels'))
    .split('<')
    .find((tag) => attribute(tag, 'Id') === id);
  const target = attribute(relationship, 'Target') ?? '';
  return partOf(workbook, target.startsWith('/') ? target.slice(1) : `xl/${target}`);
}

/** The row and column of each, from 0. One may be given twice. */
export function* uncalculatedCells(
  workbook: Uint8Array,
  position: number,
): Generator<[row: number, column: number]> {
  const xml = sheetPart(workbook, position);
  for (let start = 0; start < xml.length; start += WINDOW) {
    const text = withoutPrefixes(xml.subarray(start, start + WINDOW + OVERLAP));
    for (const [, tag, emptyValue] of text.matchAll(WITHOUT_RESULT)) {
      // A formula may be worked out to "", as those for a triangle's future often are.
      if (emptyValue && attribute(tag, 't') === 'str') continue;
      const { row, col } = parseCellRef(
        attribute(tag, 'r') ??
          refuse('', 'A formula in this workbook has no result. Open it in Excel, and save it.'),
      );
      yield [row, col];
    }
  }
}
