/** A sheet's own XML, for what the workbook reader does not tell. */
import { strFromU8, unzipSync } from 'fflate';

/** A sheet is searched in windows that overlap by more than the longest formula. */
const WINDOW = 2 ** 20;
const OVERLAP = 2 ** 16;

export const partOf = (workbook: Uint8Array, path: string): Uint8Array =>
  unzipSync(workbook, { filter: ({ name }) => name === path })[path] ?? new Uint8Array();

const withoutPrefixes = (xml: Uint8Array): string => strFromU8(xml).replace(/(<\/?)\w+:/g, '$1');

export const attribute = (tag: string | undefined, name: string): string | undefined =>
  tag?.match(new RegExp(`[\\s:]${name}=["']([^"']*)`))?.[1];

/** Where a sheet is in the zip file, from its position among the workbook's. */
export function sheetPath(workbook: Uint8Array, position: number): string {
  const sheets = withoutPrefixes(partOf(workbook, 'xl/workbook.xml')).match(/<sheet\s[^<]*/g);
  const id = attribute(sheets?.[position], 'id');
  const relationship = withoutPrefixes(partOf(workbook, 'xl/_rels/workbook.xml.rels'))
    .split('<')
    .find((tag) => attribute(tag, 'Id') === id);
  const target = attribute(relationship, 'Target') ?? '';
  return target.startsWith('/') ? target.slice(1) : `xl/${target}`;
}

/** Every match of a pattern. One may be given twice. */
export function* matchesIn(xml: Uint8Array, pattern: RegExp): Generator<RegExpExecArray> {
  for (let start = 0; start < xml.length; start += WINDOW) {
    yield* withoutPrefixes(xml.subarray(start, start + WINDOW + OVERLAP)).matchAll(pattern);
  }
}
