import { ArrowRight } from 'lucide-react';
import type { Handover } from '../../engine/working/view';
import { handOver } from '../draft/carrying';

/** Sends what was found here, such as a fitted distribution, to another method. */
export function Handovers({ handovers }: { readonly handovers: readonly Handover[] }) {
  if (handovers.length === 0) return null;
  return (
    <div className="offers handovers" role="group" aria-label="Send to">
      <span className="hint">Send to</span>
      {handovers.map((handover) => (
        <button key={handover.label} type="button" onClick={() => handOver(handover)}>
          <ArrowRight aria-hidden /> {handover.label}
        </button>
      ))}
    </div>
  );
}
