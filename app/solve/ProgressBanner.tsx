import { cancelSolve, solveAgain, useOutcome } from '../draft/outcome';
import { useSettled } from '../shell/useSettled';
import { useProgress } from '../worker/engine';

/** Work that takes longer than this many ms shows its progress. */
const LONG = 400;

export function ProgressBanner() {
  const pending = useOutcome((outcome) => outcome.pending);
  const cancelled = useOutcome((outcome) => outcome.cancelled);
  const long = useSettled(pending, LONG) && pending;
  const share = useProgress((progress) => (long ? progress.share : undefined));
  if (!long && !cancelled) return null;
  return (
    <div className="progress-banner">
      {cancelled ? 'The calculation was cancelled.' : 'Working…'}
      {!cancelled && <progress aria-label="Progress" value={share} />}
      <button type="button" onClick={cancelled ? solveAgain : cancelSolve}>
        {cancelled ? 'Run it again' : 'Cancel'}
      </button>
    </div>
  );
}
