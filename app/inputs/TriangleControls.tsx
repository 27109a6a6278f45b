import { ArrowLeftRight } from 'lucide-react';
import { textOf } from '../../engine/inputs/raw';
import { CUMULATIVE, type RawInputs, type TableSpec } from '../../engine/inputs/spec';
import { editInputs, inputsOf, setInput, useDraft } from '../draft/draft';
import { Segmented } from '../shell/Segmented';
import { notify } from '../shell/notices';
import { engine, messageOf } from '../worker/engine';

const isCumulative = (inputs: RawInputs): boolean => textOf(inputs[CUMULATIVE]) !== 'false';

const FORMS = [
  { value: true, label: 'Cumulative' },
  { value: false, label: 'Incremental' },
];

/** Says what the typed figures are, and leaves them as they are. */
export function CumulativeSwitch() {
  const cumulative = useDraft((state) => isCumulative(inputsOf(state)));
  return (
    <Segmented
      label="The figures are"
      options={FORMS}
      value={cumulative}
      onChange={(value) => setInput(CUMULATIVE, value)}
    />
  );
}

/** Rewrites the figures in the other form, and leaves the answer as it is. */
export function ConvertButton({ spec, path }: { readonly spec: TableSpec; readonly path: string }) {
  const cumulative = useDraft((state) => isCumulative(inputsOf(state)));

  async function convert(): Promise<void> {
    const inputs = inputsOf(useDraft.getState());
    try {
      const rows = await engine.call((api) => api.convertTriangle(inputs, path, spec, !cumulative));
      if ('faults' in rows) throw new Error(rows.faults[0].message);
      if (inputsOf(useDraft.getState()) !== inputs) return;
      editInputs(() => ({ ...inputs, [path]: rows, [CUMULATIVE]: !cumulative }));
    } catch (error) {
      notify({ problem: true, message: `The triangle was not converted. ${messageOf(error)}` });
    }
  }

  return (
    <button type="button" className="quiet" onClick={() => void convert()}>
      <ArrowLeftRight aria-hidden /> Convert to {cumulative ? 'incremental' : 'cumulative'}
    </button>
  );
}
