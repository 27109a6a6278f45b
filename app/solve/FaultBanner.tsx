import { isRecord, joinPath, valueAt } from '../../engine/inputs/raw';
import { labelInputsOf, withVariant, type FormSpec } from '../../engine/inputs/spec';
import { inputsOf, setGoal, swapInputs, useDraft } from '../draft/draft';
import { useOutcome } from '../draft/outcome';
import { reveal } from '../draft/reveal';

/** A file may bring an input that the form has no place for, and so no way to mend. */
function isForeign(root: FormSpec, path: string): boolean {
  const inputs = inputsOf(useDraft.getState());
  const [name = '', ...above] = path.split('.').reverse();
  const form = formAt(root, inputs, above.reverse());
  if (!form || valueAt(inputs, path) === undefined) return false;
  return !(name in form.fields) && !labelInputsOf(form).includes(name);
}

/** The form that the parts of a path lead to, with the variant that is chosen in it. */
function formAt(
  declared: FormSpec,
  held: unknown,
  [name, ...rest]: readonly string[],
): FormSpec | undefined {
  const form = isRecord(held) ? withVariant(declared, held) : declared;
  if (name === undefined) return form;
  const spec = form.fields[name];
  if (spec?.kind === 'group') return formAt(spec, valueAt(held, name), rest);
  const [position, ...inside] = rest;
  if (spec?.kind !== 'repeated' || position === undefined) return undefined;
  return formAt(spec, valueAt(held, joinPath(name, position)), inside);
}

export function FaultBanner() {
  const [fault, ...others] = useOutcome((outcome) => outcome.faults);
  const hasSolution = useOutcome((outcome) => outcome.solution !== undefined);
  const form = useDraft(({ session }) => session?.description.form);
  const isBlank = useDraft(({ session }) => session?.draft.blank);
  if (!fault || !form) return null;
  if (isBlank)
    return <p className="waiting">Fill in your numbers, and the solution will appear here.</p>;
  return (
    <div className="fault-banner" role="alert">
      <p>
        {fault.message}
        {others.length > 0 &&
          ` ${others.length} more ${others.length > 1 ? 'need' : 'needs'} attention.`}
        {hasSolution && (
          <span className="hint"> The dimmed answer is from before this change.</span>
        )}
      </p>
      {fault.input.startsWith('solveFor') ? (
        <button type="button" onClick={() => setGoal(undefined)}>
          Stop solving for it
        </button>
      ) : isForeign(form, fault.input) ? (
        <button type="button" onClick={() => swapInputs([fault.input], [])}>
          Remove it
        </button>
      ) : (
        fault.input && (
          <button type="button" onClick={() => reveal(fault.input)}>
            Show me
          </button>
        )
      )}
    </div>
  );
}
