/** Reading and changing unchecked inputs. Nothing here alters what it is given. */
import { group } from '../text/digits';
import { refuse } from '../text/input-error';
import { isInText, TEXT, valueInText, withValueInText } from './in-text';
import type { RawInputs } from './spec';

export const isRecord = (raw: unknown): raw is RawInputs =>
  typeof raw === 'object' && raw !== null && !Array.isArray(raw);

export const asArray = (raw: unknown): readonly unknown[] => (Array.isArray(raw) ? raw : []);

/** Nothing was typed here, or anywhere inside. 0 and false are values. */
export function isBlank(raw: unknown): boolean {
  if (raw === undefined || raw === null) return true;
  if (typeof raw === 'string') return raw.trim() === '';
  if (Array.isArray(raw)) return raw.every(isBlank);
  return isRecord(raw) && Object.values(raw).every(isBlank);
}

/** A list without the blanks at its end, which are room to type in and not holes. */
export function trimmed(raw: readonly unknown[]): readonly unknown[] {
  const end = raw.findLastIndex((each) => !isBlank(each)) + 1;
  return end === raw.length ? raw : raw.slice(0, end);
}

/** What a cell shows. */
export function textOf(raw: unknown): string {
  if (raw === undefined || raw === null) return '';
  return typeof raw === 'string' ? raw : JSON.stringify(raw);
}

/** A cell's text at rest, with its thousands grouped. */
export function shownText(raw: unknown): string {
  const text = isCalculated(raw) ? String(Number(raw.toPrecision(CALCULATED_DIGITS))) : textOf(raw);
  return typeof raw !== 'number' || text.includes('e') ? text : group(text);
}

const CALCULATED_DIGITS = 8;

/** Nobody types fifteen figures, so such a number came from a link or from another method. */
export const isCalculated = (raw: unknown): raw is number =>
  typeof raw === 'number' && !Number.isInteger(raw) && Number(raw.toPrecision(14)) !== raw;

export const joinPath = (...parts: readonly (string | number)[]): string =>
  parts.filter((part) => part !== '').join('.');

export function valueAt(raw: unknown, path: string): unknown {
  if (isRecord(raw) && typeof raw[TEXT] === 'string' && isInText(path))
    return valueInText(raw[TEXT], path);
  return path.split('.').reduce((parent, key) => {
    if (Array.isArray(parent)) return asArray(parent)[Number(key)];
    return isRecord(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined;
  }, raw);
}

const FURTHEST_INDEX = 1_000_000;

/** Sets many paths at once, copying each list or record on the way only once. */
export function withValues(
  inputs: RawInputs,
  changes: Iterable<readonly [path: string, value: unknown]>,
): RawInputs {
  const copies = new Set<unknown>();

  function set(parent: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
    if (key === undefined) return value;
    if (/^\d+$/.test(key)) {
      if (Number(key) > FURTHEST_INDEX)
        refuse('', `No list has an entry ${key}: the limit is 1,000,000.`);
      const list = copies.has(parent) ? (parent as unknown[]) : [...asArray(parent)];
      copies.add(list);
      while (list.length < Number(key)) list.push(null);
      list[Number(key)] = set(list[Number(key)], rest, value) ?? null;
      return list;
    }
    const { [key]: previous, ...others } = isRecord(parent) ? parent : {};
    const next = set(previous, rest, value);
    return next === undefined ? others : { ...(isRecord(parent) ? parent : {}), [key]: next };
  }

  let result: unknown = inputs;
  for (const [path, value] of changes) {
    const text = isInText(path) && isRecord(result) ? result[TEXT] : undefined;
    result =
      typeof text === 'string'
        ? set(result, [TEXT], withValueInText(text, path, value))
        : set(result, path.split('.'), value);
  }
  return result as RawInputs;
}

export const withValue = (inputs: RawInputs, path: string, value: unknown): RawInputs =>
  withValues(inputs, [[path, value]]);

/** Of years or of months. Policy limits do not run on. */
const isStep = (gap: number): boolean => gap > 0 && gap <= 12;

/** Labels for `count` positions. A run such as 2021, 2022 is continued over those left blank. */
export function labelsFor(raw: unknown, count: number): string[] {
  const labels: string[] = [];
  for (let offset = 0; offset < count; offset++) {
    const [earlier = NaN, before = NaN] = labels
      .slice(-2)
      .map((label) => (/^\d+$/.test(label) ? Number(label) : NaN));
    const next = 2 * before - earlier;
    labels.push(textOf(asArray(raw)[offset]).trim() || (isStep(next - before) ? String(next) : ''));
  }
  return labels;
}
