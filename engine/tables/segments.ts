/** Files that hold several lines of business or companies, of which one is to be read. */
import {
  columnAt,
  distinct,
  filledOn,
  isNumber,
  isPeriod,
  isText,
  listed,
  mostly,
  plainWords,
  spelledAlike,
} from './cells';
import type { Row } from './cells';
import type { Reading } from './choices';
import { columnNames, type Frame } from './frame';

export const SEGMENT =
  /\b(line|lob|business|segment|portfolio|product|branch|company|entity|insurer|gr ?code|gr ?name|naic)\b/;
const OF_ONE_CLAIM = /claim|policy|\b(id|no|ref|number)\b|trans|note|comment|remark|desc/;
const EVERY = 'all';
const JOINT = ' / ';

/** "86", "Allstate" and "86/wkcomp" each name "86 / Allstate / wkcomp", if they name no other. */
function meantBy(given: string, names: readonly string[]): string | undefined {
  const wanted = given.split('/').map(plainWords);
  const [found, other] = names.filter((name) => {
    const parts = name.split('/').map(plainWords);
    return wanted.every((part) => parts.includes(part));
  });
  return other === undefined ? found : undefined;
}

/** With `summable`, all of them may be taken together. */
export function chosenSegment(
  names: readonly string[],
  reading: Reading,
  summable = false,
): string {
  const ask = () =>
    // `a.csv#Paid` names a part of the file, whatever its layout.
    meantBy(reading.options.column ?? '/', names) ?? {
      question: `The file holds several tables. Which is wanted: ${listed(names)}?`,
    };
  const options = summable ? [...names, EVERY] : names;
  const name = reading.decide('segment', ask, options, (given) => meantBy(given, names));
  const others = names.filter((each) => each !== name);
  if (name !== EVERY) reading.note(`“${name}” was read. Left out: ${listed(others)}.`);
  return name;
}

export interface Keyed {
  /** The columns that might name a segment. */
  readonly among: readonly number[];
  /** What tells a segment's rows apart, such as their origin and age. */
  readonly cells?: Row;
  readonly summable?: boolean;
}

/** A column names segments if its heading says so, or if it tells apart rows that are otherwise alike. */
function segmentsIn(frame: Frame, { among, cells }: Keyed, reading: Reading): string[] | undefined {
  const headings = columnNames(frame).map(plainWords);
  const labelsAt = (at: number) => spelledAlike(filledOn(columnAt(frame.body, at)));
  const namesFrom = (keys: readonly number[]) => {
    const columns = keys
      .map(labelsAt)
      .filter((labels) => labels.some((each) => each !== labels[0]));
    return columns[0]?.map((_, row) => columns.map((labels) => labels[row]).join(JOINT));
  };
  const isWords = (at: number) =>
    mostly(columnAt(frame.body, at), (cell) => isText(cell) && !isPeriod(cell));
  const isCode = (at: number) =>
    /code|naic|\b(id|no)$|^(line|lob|company)$/.test(headings[at] ?? '') &&
    mostly(columnAt(frame.body, at), isNumber);
  const plain = among.filter(
    (at) => SEGMENT.test(headings[at] ?? '') && (isWords(at) || isCode(at)),
  );
  const separates = (names?: readonly string[]) =>
    cells && new Set(cells.map((cell, row) => `${names?.[row]}\n${cell}`)).size === cells.length;
  const isFew = (names: readonly string[]) => distinct(names).length * 2 <= names.length;

  const named = namesFrom(plain);
  if (named && !isFew(named) && reading.options.segment === undefined) return undefined;
  const asked = reading.options.segment !== undefined && !named;
  if (!asked && (!cells || separates(named))) return named;
  const worded = among.filter((at) => !OF_ONE_CLAIM.test(headings[at] ?? '') && isWords(at));
  const wider = namesFrom(distinct([...plain, ...worded]));
  return wider && (asked || (isFew(wider) && separates(wider))) ? wider : named;
}

/** The rows of one segment of a table that has a row for each cell, claim or payment. */
export function oneSegment(frame: Frame, keyed: Keyed, reading: Reading): Frame {
  const names = segmentsIn(frame, keyed, reading);
  if (!names) return frame;
  const name = chosenSegment(distinct(names), reading, keyed.summable);
  if (name === EVERY) return frame;
  const body = frame.body.filter((_, row) => names[row] === name);
  return { ...frame, body, titles: [...frame.titles, name] };
}
