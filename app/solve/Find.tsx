/** What the problem asks for: any result or step, or one cell of it. */
import { X } from 'lucide-react';
import { memo, useMemo } from 'react';
import type { Chosen, Findable, Menu } from '../../engine/working/view';
import { setAsk, useDraft } from '../draft/draft';
import { isCurrent, useOutcome } from '../draft/outcome';
import { IconButton } from '../shell/IconButton';
import type { Engine } from '../worker/engine';
import { useEngine } from '../worker/useEngine';

export function Find() {
  const menu = useOutcome(({ solution }) => solution?.menu);
  const isDefault = useDraft(({ session }) => !session?.draft.problem.ask);
  return menu && <Choices {...{ menu, isDefault }} />;
}

interface Props {
  readonly menu: Menu;
  /** Nothing has been chosen yet, so a choice replaces all that the method finds by itself. */
  readonly isDefault: boolean;
}

const nameOf = ({ name, cell }: Chosen): string => cell?.name ?? name;

const Choices = memo(
  function Choices({ menu: { asked, groups }, isDefault }: Props) {
    const names = asked.map(nameOf);
    const offered = groups.map(({ title, options }) => (
      <optgroup key={title} label={title}>
        {options.map(optionOf)}
      </optgroup>
    ));
    const isOffered = (name: string) =>
      groups.some(({ options }) => options.some((each) => each.name === name));
    return (
      <div className="find" role="group" aria-label="Find">
        <strong>Find</strong>
        {asked.map((chosen, at) => (
          <span key={at} className="asked">
            <select
              aria-label="What to find"
              value={chosen.name}
              onChange={({ target }) =>
                setAsk(isDefault ? [target.value] : names.with(at, target.value))
              }
            >
              {!isOffered(chosen.name) && optionOf(chosen)}
              {offered}
            </select>
            {chosen.places && (
              <Place chosen={chosen} onChange={(name) => setAsk(names.with(at, name))} />
            )}
            {asked.length > 1 && (
              <IconButton
                icon={X}
                label={`Do not find: ${chosen.label}`}
                onClick={() => setAsk(names.toSpliced(at, 1))}
              />
            )}
          </span>
        ))}
        <select
          aria-label="Also find"
          value=""
          onChange={({ target }) => setAsk([...names, target.value])}
        >
          <option value="">and…</option>
          {offered}
        </select>
      </div>
    );
  },
  // Most edits change numbers, and not what can be found.
  (before, after) => JSON.stringify(before) === JSON.stringify(after),
);

const optionOf = ({ name, label }: Findable) => (
  <option key={name} value={name}>
    {label}
  </option>
);

function Place({
  chosen,
  onChange,
}: {
  readonly chosen: Chosen;
  readonly onChange: (name: string) => void;
}) {
  const { name, label, places, cell } = chosen;
  const settled = useOutcome((outcome) => isCurrent(outcome) && outcome.charts);
  const request = useMemo(
    () => (settled ? (api: Engine) => api.placesIn(name) : undefined),
    [name, settled],
  );
  const { value: cells = [] } = useEngine(request);
  return (
    <select
      aria-label={`${label}: which`}
      value={nameOf(chosen)}
      onChange={({ target }) => onChange(target.value)}
    >
      <option value={name}>{places}</option>
      {cell && !cells.some((each) => each.name === cell.name) && optionOf(cell)}
      {cells.map(optionOf)}
    </select>
  );
}
