import { Plus } from 'lucide-react';
import type { Location } from '../../engine/inputs/grids';
import { isBlank, isRecord, joinPath, valueAt } from '../../engine/inputs/raw';
import { applies, CUMULATIVE, inputsWith, withVariant } from '../../engine/inputs/spec';
import type { FieldSpec, FormSpec } from '../../engine/inputs/spec';
import { inputsOf, swapInputs, useDraft } from '../draft/draft';
import { Segmented } from '../shell/Segmented';
import { Field } from './Field';
import './inputs.css';

/** Draws any method's inputs from their declarations. */
export function Form({ form: declared, root, path }: Location & { readonly form: FormSpec }) {
  const inputs = useDraft(inputsOf);
  const own = valueAt(inputs, path);
  const form = isRecord(own) ? withVariant(declared, own) : declared;
  const pathOf = (name: string) => joinPath(path, name);
  const valueOf = (name: string) => valueAt(inputs, pathOf(name));
  const isOpen = (name: string) => valueOf(name) !== undefined;
  const isFilled = (name: string) => !isBlank(valueOf(name));

  const setOf = (name: string) => form.alternatives.find((names) => names.includes(name));
  const chosenOf = (names: readonly string[]) =>
    names.find(isFilled) ?? names.find(isOpen) ?? names[0] ?? '';
  const accompanies = ({ companion }: FieldSpec) =>
    !companion || chosenOf(setOf(companion) ?? [companion]) === companion;
  const withCompanions = (name: string) => inputsWith(form, name).map(pathOf);

  // The triangle draws its own cumulative switch. An input that no longer applies stays while it
  // has a value, so that the value can be seen and cleared.
  const fields = Object.entries(form.fields).filter(
    ([name, spec]) =>
      name !== CUMULATIVE && ((applies(spec, inputs, root) && accompanies(spec)) || isFilled(name)),
  );
  const offered = fields.filter(
    ([name, spec]) => spec.presence === 'offered' && !isOpen(name) && !setOf(name),
  );

  function draw([name, spec]: [string, FieldSpec]) {
    const names = setOf(name);
    const location = { root, parent: declared, path: pathOf(name) };
    if (!names) {
      if (spec.presence !== 'offered') return <Field key={name} spec={spec} {...location} />;
      return isOpen(name) && <Field key={name} spec={spec} {...location} removable />;
    }
    const chosen = chosenOf(names);
    if (name !== chosen)
      return isFilled(name) && <Field key={name} spec={spec} {...location} removable />;
    const switcher = (
      <Segmented
        label="Enter as"
        options={names.map((value) => ({ value, label: form.fields[value]?.label ?? value }))}
        value={chosen}
        onChange={(next) => swapInputs(withCompanions(chosen), withCompanions(next))}
      />
    );
    return <Field key={names.join()} spec={spec} {...location} heading={switcher} />;
  }

  return (
    <div className="form">
      {fields.map(draw)}
      {offered.length > 0 && (
        <div className="offers" role="group" aria-label="More inputs">
          {offered.map(([name, { label }]) => (
            <button key={name} type="button" onClick={() => swapInputs([], [pathOf(name)])}>
              <Plus aria-hidden /> {label}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
