/** An input whose parts depend on a choice among them, as a distribution's do on its family. */
import { refuse } from '../text/input-error';
import { Field, formOf, readFields, repeatedly, required } from './field';
import type { Fields, Labelled, Place, Values } from './field';
import { isRecord, joinPath } from './raw';
import { choice } from './scalars';
import { withVariant, type FormSpec, type Option, type RawInputs } from './spec';

export interface Variant<Value> extends Option<string> {
  /** What its parts hold when it is first chosen. */
  readonly starter: RawInputs;
  /** `subscript` tells apart the symbols of two such inputs in one problem. */
  readonly fields: (subscript: string) => Fields;
  readonly build: (values: Values<Fields>, place: Place, subscript: string) => Value;
}

export function variant<Declared extends Fields, Value>(
  about: Option<string> & { readonly starter: RawInputs },
  fields: (subscript: string) => Declared,
  build: (values: Values<Declared>, place: Place, subscript: string) => Value,
): Variant<Value> {
  return { ...about, fields, build: build as Variant<Value>['build'] };
}

export interface Variants<Value> {
  one(about: Labelled, subscript?: string): Field<Value>;
  many(about: Labelled & { readonly item: string }, subscript?: string): Field<Value[]>;
}

export function variants<Value>(
  tag: string,
  label: string,
  all: readonly Variant<Value>[],
): Variants<Value> {
  const chooser = choice(
    { label },
    all.map(({ value, label, tex }) => ({ value, label, tex })),
  );
  const options = all.map(
    ({ value, starter, fields }) => [value, { ...formOf(fields('')), starter }] as const,
  );
  const form: FormSpec = {
    ...formOf({ [tag]: chooser }),
    variants: { tag, options: Object.fromEntries(options) },
  };
  const starter = { [tag]: all[0]?.value, ...all[0]?.starter };

  function read(raw: unknown, place: Place, name: string, subscript: string): Value {
    const given = raw ?? {};
    if (!isRecord(given)) refuse(place.path, `${name} must have a ${tag} and its parameters.`);
    const value = chooser.read(given[tag], { ...place, path: joinPath(place.path, tag) });
    const { fields, build } =
      all.find((each) => each.value === value) ?? refuse(place.path, `Choose a ${tag}.`);
    return build(
      readFields(fields(subscript), withVariant(form, given), given, place),
      place,
      subscript,
    );
  }

  return {
    one: (about, subscript = '') =>
      new Field({
        spec: { kind: 'group', ...required(about), ...form, initial: starter },
        read: (raw, place) => read(raw, place, about.label, subscript),
      }),
    many: (about, subscript = '') =>
      repeatedly({ ...about, starter }, form, (raw, place, position) =>
        read(
          raw,
          place,
          `${about.item} ${position}`,
          subscript ? `${subscript},${position}` : String(position),
        ),
      ),
  };
}
