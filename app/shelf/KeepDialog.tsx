import { useState, type KeyboardEvent } from 'react';
import type { Problem } from '../../engine/method/problem';
import { freshId, isWorksheet, type Worksheet } from '../../engine/worksheets/worksheet';
import { Dialog } from '../shell/Dialog';
import { notify } from '../shell/notices';
import { addressOf, go } from '../shell/route';
import { nameOf } from './naming';
import { freshKey, save } from './shelf';
import { useShelf } from './useShelf';

const NEW = 'new';

interface Props {
  readonly problem: Problem;
  readonly onClose: () => void;
}

export default function KeepDialog({ problem, onClose }: Props) {
  const worksheets = useShelf()?.saved.filter(({ material }) => isWorksheet(material)) ?? [];
  const [title, setTitle] = useState(nameOf(problem));
  const [place, setPlace] = useState('');

  async function keep(): Promise<void> {
    onClose();
    const named = { ...problem, title };
    const chosen = worksheets.find(({ id }) => id === place);
    const sheet: Worksheet =
      chosen && isWorksheet(chosen.material)
        ? chosen.material
        : { format: 1, title: '', items: [] };
    const items = [...sheet.items, { id: freshId(sheet), problem: named }];
    const id = chosen?.id ?? freshKey();
    const run = () => go(addressOf('solve', { kind: 'saved', key: id }));
    notify({ message: `Kept “${title}” in the library.`, actions: [{ label: 'Open it', run }] });
    await save(place ? { ...sheet, items } : named, id, chosen?.revision);
  }

  function keepOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    // The key would otherwise go on to press the button that gets the focus back.
    event.preventDefault();
    void keep();
  }

  return (
    <Dialog title="Keep in the library" onClose={onClose}>
      <label>
        Name
        <input
          type="text"
          value={title}
          onChange={(event) => setTitle(event.target.value)}
          onKeyDown={keepOnEnter}
        />
      </label>
      <label>
        Where
        <select value={place} onChange={(event) => setPlace(event.target.value)}>
          <option value="">On its own</option>
          <option value={NEW}>In a new worksheet</option>
          {worksheets.map(({ id, material }) => (
            <option key={id} value={id}>
              At the end of “{nameOf(material)}”
            </option>
          ))}
        </select>
      </label>
      <button type="button" className="primary" onClick={() => void keep()}>
        Keep
      </button>
    </Dialog>
  );
}
