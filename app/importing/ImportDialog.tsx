/** Shows how a table was understood, and lets each choice be changed before it is used. */
import { useMemo, useState } from 'react';
import { CHOICES, valuesOf } from '../../engine/tables/choices';
import type { Choice, Decision, ImportOptions } from '../../engine/tables/choices';
import { Dialog } from '../shell/Dialog';
import type { Engine } from '../worker/engine';
import { useEngine } from '../worker/useEngine';
import { TablePreview } from './TablePreview';
import { putIn, usualDecimal, type Arrival, type Destination } from './importing';
import './importing.css';

interface Props {
  readonly arrival: Arrival;
  readonly onClose: () => void;
}

export default function ImportDialog({
  arrival: { name, contents, destinations },
  onClose,
}: Props) {
  const [destination, setDestination] = useState<Destination>(destinations[0]);
  const [options, setOptions] = useState<ImportOptions>({});
  const request = useMemo(
    () => async (api: Engine) => {
      const table = await api.importTable(contents, destination.target, {
        usualDecimal,
        ...options,
      });
      return 'faults' in table ? table : { table, destination, options };
    },
    [contents, destination, options],
  );
  const { value: read, failure } = useEngine(request);
  const current = read?.destination === destination && read.options === options;
  const fault = failure ?? read?.table.fault?.message;

  return (
    <Dialog title={`Reading ${name}`} onClose={onClose}>
      <div className="import-choices">
        {destinations.length > 1 && (
          <label>
            Read it as
            <select
              value={destinations.indexOf(destination)}
              onChange={({ target }) => {
                setDestination(destinations[Number(target.value)] ?? destination);
                setOptions({ sheet: options.sheet });
              }}
            >
              {destinations.map(({ label }, at) => (
                <option key={label} value={at}>
                  {label}
                </option>
              ))}
            </select>
          </label>
        )}
        {read?.table.decisions.map((decision) => (
          <Chooser
            key={decision.choice}
            decision={decision}
            given={options[decision.choice]}
            onChoose={(value) => setOptions({ ...options, [decision.choice]: value || undefined })}
          />
        ))}
      </div>
      {fault && (
        <p className="warning" role="alert">
          {fault}
        </p>
      )}
      {read && !fault && <TablePreview table={read.table} target={read.destination.target} />}
      <div className="toolbar">
        <button
          type="button"
          className="primary"
          disabled={!current || fault !== undefined}
          onClick={() => {
            onClose();
            if (read) void putIn(read.destination, read.table);
          }}
        >
          Use this table
        </button>
        <button type="button" onClick={onClose}>
          Cancel
        </button>
        {!current && !failure && <span className="hint">Reading…</span>}
      </div>
    </Dialog>
  );
}

/** Values that stand among a file's own names. */
const SPECIAL_VALUES: Partial<Record<Choice, Readonly<Record<string, string>>>> = {
  column: { all: 'Every cell' },
  segment: { all: 'All together' },
  premiums: { none: 'None' },
};

interface ChooserProps {
  readonly decision: Decision;
  readonly given?: string;
  readonly onChoose: (value: string) => void;
}

function Chooser({ decision: { choice, options, chosen }, given, onChoose }: ChooserProps) {
  if (options.length === 1 && chosen !== undefined) return null;
  const names = { ...SPECIAL_VALUES[choice], ...valuesOf(choice) };
  return (
    <label>
      {CHOICES[choice].label}
      {options.length === 0 ? (
        <input
          type="text"
          placeholder="All, or 3-12"
          value={given ?? ''}
          onChange={({ target }) => onChoose(target.value)}
        />
      ) : (
        <select
          value={chosen === undefined ? '' : (given ?? chosen)}
          aria-invalid={chosen === undefined}
          onChange={({ target }) => onChoose(target.value)}
        >
          {chosen === undefined && <option value="">Choose…</option>}
          {options.map((value) => (
            <option key={value} value={value}>
              {Object.hasOwn(names, value) ? names[value] : value}
            </option>
          ))}
        </select>
      )}
    </label>
  );
}
