import { BookmarkPlus, Download, FilePlus2, Redo2, Undo2 } from 'lucide-react';
import { useState } from 'react';
import type { Example } from '../../engine/method/method';
import type { Problem } from '../../engine/method/problem';
import { loadExample, openProblemNow, redo, startBlank, undo, useDraft } from '../draft/draft';
import { offerUndo } from '../draft/offer-undo';
import { IconButton } from '../shell/IconButton';
import { saveAsFile } from '../shell/files';
import { onDemand } from '../shell/on-demand';

const KeepDialog = onDemand(() => import('../shelf/KeepDialog'));

function saveProblemFile(): void {
  const problem = openProblemNow();
  if (problem) saveAsFile(problem);
}

export function ProblemBar({ examples }: { readonly examples: readonly Example[] }) {
  const title = useDraft(({ session }) =>
    session?.draft.example ? session.draft.problem.title : undefined,
  );
  const showing = examples.find((each) => each.title === title)?.title;
  const canUndo = useDraft(({ session }) => Boolean(session?.past.length));
  const canRedo = useDraft(({ session }) => Boolean(session?.future.length));

  const [kept, setKept] = useState<Problem>();

  function choose(chosen: string): void {
    const example = examples.find((each) => each.title === chosen);
    if (!example) return;
    loadExample(example);
    if (!showing) offerUndo('The example replaced your numbers.');
  }

  function clear(): void {
    startBlank();
    if (!showing) offerUndo('Your numbers were cleared.');
  }

  return (
    <div className="problem-bar">
      <select
        aria-label="Example"
        value={showing ?? ''}
        onChange={(event) => choose(event.target.value)}
      >
        {!showing && <option value="">Your own numbers</option>}
        <optgroup label="Examples">
          {examples.map(({ title }) => (
            <option key={title}>{title}</option>
          ))}
        </optgroup>
      </select>
      <button type="button" className="quiet" title="Start with no numbers" onClick={clear}>
        <FilePlus2 aria-hidden /> Blank
      </button>
      <IconButton icon={Undo2} label="Undo" onClick={undo} disabled={!canUndo} />
      <IconButton icon={Redo2} label="Redo" onClick={redo} disabled={!canRedo} />
      <button type="button" className="quiet" onClick={saveProblemFile}>
        <Download aria-hidden /> Save
      </button>
      <button type="button" className="quiet" onClick={() => setKept(openProblemNow())}>
        <BookmarkPlus aria-hidden /> Keep
      </button>
      {kept && <KeepDialog problem={kept} onClose={() => setKept(undefined)} />}
    </div>
  );
}
