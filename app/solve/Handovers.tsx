import { ArrowRight, NotebookPen } from 'lucide-react';
import { asNotebook } from '../../engine/catalogue/as-notebook';
import type { Handover } from '../../engine/working/view';
import { handOver } from '../draft/carrying';
import { useDraft } from '../draft/draft';

/** Sends what was found here, such as a fitted distribution, to another method. */
export function Handovers({ handovers }: { readonly handovers: readonly Handover[] }) {
  const problem = useDraft(({ session }) => session?.draft.problem);
  const text = problem && asNotebook(problem);
  if (handovers.length === 0 && !text) return null;
  return (
    <div className="offers handovers" role="group" aria-label="Send to">
      {text && (
        <button
          type="button"
          onClick={() => handOver({ label: '', method: 'notebook', inputs: { text } })}
        >
          <NotebookPen aria-hidden /> Open in the notebook
        </button>
      )}
      {handovers.length > 0 && <span className="hint">Send to</span>}
      {handovers.map((handover) => (
        <button key={handover.label} type="button" onClick={() => handOver(handover)}>
          <ArrowRight aria-hidden /> {handover.label}
        </button>
      ))}
    </div>
  );
}
