/** What a new table leaves stranded: premiums for the old triangle's years, say, or its selected factors. */
import { asArray, isBlank, textOf, trimmed } from './raw';
import { dimensionsOf, type Dimension, type FormSpec, type RawInputs } from './spec';

/** How far an input runs down its rows (side 0) or across its columns (side 1). */
function extentOf(raw: unknown, side: number): number {
  const lists = side === 0 ? [raw] : asArray(raw);
  return lists.reduce<number>((most, list) => Math.max(most, trimmed(asArray(list)).length), 0);
}

const labelsIn = (inputs: RawInputs, { labels = '' }: Dimension): string[] =>
  trimmed(asArray(inputs[labels])).map(textOf);

const sideAlong = (form: FormSpec, name: string, { labels }: Dimension): number => {
  const spec = form.fields[name];
  return spec && labels ? dimensionsOf(spec).findIndex((each) => each.labels === labels) : -1;
};

/** Whether an earlier table of the form is filled in, and has given a dimension its labels. */
export function follows(
  { form, path, inputs }: { form: FormSpec; path: string; inputs: RawInputs },
  dimension: Dimension,
): boolean {
  const names = Object.keys(form.fields);
  return names
    .slice(0, Math.max(0, names.indexOf(path)))
    .some(
      (name) =>
        form.fields[name]?.kind !== 'list' &&
        !isBlank(inputs[name]) &&
        sideAlong(form, name, dimension) >= 0,
    );
}

/** The inputs, and the labels, that belonged with the table at `path` and do not fit its successor. */
export function outdatedBy(
  form: FormSpec,
  path: string,
  before: RawInputs,
  after: RawInputs,
): string[] {
  const spec = form.fields[path];
  if (!spec || !('dimensions' in spec) || isBlank(before[path])) return [];
  const isLeft = (name: string) =>
    name !== path && after[name] === before[name] && !isBlank(after[name]);
  const others = Object.keys(form.fields).filter(isLeft);

  const outdated = spec.dimensions.flatMap((dimension, side) => {
    if (follows({ form, path, inputs: after }, dimension)) return [];
    const was = extentOf(before[path], side);
    const is = extentOf(after[path], side);
    const old = labelsIn(before, dimension);
    const fresh = labelsIn(after, dimension);
    const isRelabelled = fresh.length > 0 && old.some((label, at) => label !== fresh[at]);
    const hasGrown = is > was && old.length > 0 && fresh.length > old.length;
    if (!isRelabelled && (is === was || hasGrown)) return [];
    return others.filter((name) => {
      const along = sideAlong(form, name, dimension);
      // It may have been given first, for the table that was to come.
      if (along >= 0) return is === was || extentOf(after[name], along) !== is;
      const other = form.fields[name];
      const isCompanion = other?.companion === path && dimensionsOf(other).length > 0;
      return isCompanion || name === dimension.labels;
    });
  });
  return [...new Set(outdated)];
}

/** The other tables of a form that a new one has left as they were, and that its answer will use. */
export const keptTables = (form: FormSpec, before: RawInputs, after: RawInputs): string[] =>
  Object.entries(form.fields)
    .filter(([, spec]) => dimensionsOf(spec).length > 0)
    .map(([name]) => name)
    .filter((name) => after[name] === before[name] && !isBlank(after[name]));
