/** Reads a problem or a worksheet, whichever a file holds. */
import * as v from 'valibot';
import { isRecord, joinPath } from '../inputs/raw';
import { parseJson, refuseIfNewer, toProblem } from '../method/problem';
import { refuse, refusedWithin } from '../text/input-error';
import { WORKSHEET_FORMAT, type Material, type Worksheet, type WorksheetItem } from './worksheet';

export { parseJson };

export const MOST_ITEMS = 200;

const text = (name: string) => v.string(`“${name}” must be text.`);
const ID = '“id” must be up to 40 letters, digits and hyphens.';
const id = v.pipe(v.string(ID), v.regex(/^[\w-]{1,40}$/, ID));

const outline = v.strictObject({
  format: v.literal(WORKSHEET_FORMAT, `“format” must be ${WORKSHEET_FORMAT}.`),
  title: text('title'),
  items: v.pipe(
    v.array(v.unknown(), '“items” must be a list of parts and notes.'),
    v.maxLength(MOST_ITEMS, `A worksheet may have up to ${MOST_ITEMS} items.`),
  ),
});

const note = v.strictObject({ id, note: text('note'), card: v.optional(text('card')) });

const link = v.strictObject({ input: text('input'), from: text('from'), result: text('result') });

const part = v.strictObject({
  id,
  label: v.optional(text('label')),
  problem: v.unknown(),
  links: v.optional(v.array(link, '“links” must be a list.')),
});

function checked<Value>(schema: v.GenericSchema<unknown, Value>, raw: unknown): Value {
  const outcome = v.safeParse(schema, raw);
  if (outcome.success) return outcome.output;
  const [issue] = outcome.issues;
  const path = v.getDotPath(issue) ?? '';
  if (issue.type !== 'strict_object') refuse(path, issue.message);
  if (issue.expected === 'Object') refuse(path, 'An object is needed here.');
  refuse(path, `“${path}” ${issue.expected === 'never' ? 'is not known' : 'is missing'}.`);
}

function toItem(raw: unknown): WorksheetItem {
  if (isRecord(raw) && 'note' in raw) return checked(note, raw);
  const { problem, ...rest } = checked(part, raw);
  return { ...rest, problem: refusedWithin('problem', '', () => toProblem(problem)) };
}

function toWorksheet(raw: Readonly<Record<string, unknown>>): Worksheet {
  refuseIfNewer(raw, WORKSHEET_FORMAT, 'worksheet');
  const { items: listed, ...rest } = checked(outline, raw);
  const items = listed.map((each, at) =>
    refusedWithin(joinPath('items', at), `Item ${at + 1}: `, () => toItem(each)),
  );
  const ids = items.map((item) => item.id);
  const twin = ids.findIndex((each, at) => ids.indexOf(each) !== at);
  if (twin >= 0) refuse(`items.${twin}.id`, `Two items have the id “${ids[twin]}”.`);
  return { ...rest, items };
}

export const toMaterial = (raw: unknown): Material =>
  isRecord(raw) && 'items' in raw ? toWorksheet(raw) : toProblem(raw);

export const readMaterial = (text: string): Material => toMaterial(parseJson(text));

const LIBRARY_FORMAT = 1;

const library = v.strictObject({
  format: v.literal(LIBRARY_FORMAT, `“format” must be ${LIBRARY_FORMAT}.`),
  library: v.array(v.unknown(), '“library” must be a list of problems and worksheets.'),
  /** Records that the library could not read, kept for whoever can. */
  unread: v.optional(v.unknown()),
});

export const isLibraryFile = (raw: unknown): boolean => isRecord(raw) && 'library' in raw;

/** Everything that was exported from a library. */
export function toLibrary(raw: unknown): Material[] {
  refuseIfNewer(raw, LIBRARY_FORMAT, 'library');
  return checked(library, raw).library.map((each, at) =>
    refusedWithin(joinPath('library', at), `Entry ${at + 1}: `, () => toMaterial(each)),
  );
}
