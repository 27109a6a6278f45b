import { Dices, Plus, StickyNote } from 'lucide-react';
import { useRef, useState } from 'react';
import catalogue from 'virtual:catalogue';
import type { Problem } from '../../engine/method/problem';
import { draftProblemOf } from '../draft/draft';
import { freshSeed } from '../practise/seed';
import { MethodSelect } from '../shell/MethodSelect';
import { notify } from '../shell/notices';
import { messageOf } from '../worker/engine';
import { ask } from '../worker/useEngine';

type Contents = { problem: Problem } | { note: string };

interface Props {
  readonly full: boolean;
  readonly onAdd: (contents: Contents) => void;
}

export function AddItem({ full, onAdd }: Props) {
  const [method, setMethod] = useState(catalogue[0]?.id ?? '');
  const queue = useRef(Promise.resolve());
  if (full) return <p className="hint">The worksheet has as many items as one can hold.</p>;

  /** In the order of the clicks, though one method may take longer to load than the next. */
  function add(make: () => Promise<Contents> | Contents): void {
    queue.current = queue.current
      .then(make)
      .then(onAdd, (error: unknown) => notify({ problem: true, message: messageOf(error) }));
  }
  const drafted = async () => ({ problem: await draftProblemOf(method) });
  const generated = async () => ({
    problem: await ask((api) => api.generate(method, freshSeed())),
  });

  return (
    <div className="toolbar add-item" role="group" aria-label="Add to the worksheet">
      <MethodSelect value={method} onChange={setMethod} />
      <button type="button" onClick={() => add(drafted)}>
        <Plus aria-hidden /> Add it as it is in Solve
      </button>
      <button type="button" onClick={() => add(generated)}>
        <Dices aria-hidden /> Add a generated problem
      </button>
      <button type="button" onClick={() => add(() => ({ note: '' }))}>
        <StickyNote aria-hidden /> Add a note
      </button>
    </div>
  );
}
