/** A form with no figures in it. */
import { asArray, isRecord } from './raw';
import { withVariant, type FieldSpec, type FormSpec, type RawInputs } from './spec';

/** Only the choices that must be made are taken from `example`, since they give the form its shape. */
export function blankInputs(declared: FormSpec, example: RawInputs): RawInputs {
  const form = withVariant(declared, example);
  const entries = Object.entries(form.fields).map(
    ([name, spec]) =>
      [name, blankValue(spec, example[name], form.alternatives.flat().includes(name))] as const,
  );
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function blankValue(spec: FieldSpec, example: unknown, isAlternative: boolean): unknown {
  if (example === undefined || (spec.presence !== 'required' && !isAlternative)) return undefined;
  const inside = (form: FormSpec, raw: unknown) => blankInputs(form, isRecord(raw) ? raw : {});
  if (spec.kind === 'choice') return example;
  if (spec.kind === 'group') return inside(spec, example);
  return spec.kind === 'repeated'
    ? asArray(example)
        .slice(0, 1)
        .map((each) => inside(spec, each))
    : undefined;
}
