import { textOf, valueAt } from '../../engine/inputs/raw';
import { rowNames, type RowsChosen } from '../../engine/inputs/spec';
import { inputsOf, setInput, useDraft } from '../draft/draft';

/** A list of row numbers, each chosen by the row's name. */
export function RowChoices({ path, rows }: { readonly path: string; readonly rows: RowsChosen }) {
  const inputs = useDraft(inputsOf);
  const names = rowNames(rows, inputs);
  return rows.roles.map((role, at) => {
    const given = textOf(valueAt(inputs, `${path}.${at}`));
    return (
      <label key={role} className="row-choice">
        {role}
        <select
          value={given}
          onChange={(event) => setInput(`${path}.${at}`, Number(event.target.value))}
        >
          {!Object.hasOwn(names, given) && <option value={given}>Choose…</option>}
          {names.map((name, row) => (
            <option key={row} value={row}>
              {name}
            </option>
          ))}
        </select>
      </label>
    );
  });
}
