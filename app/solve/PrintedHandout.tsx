/** What is printed in place of the Solve screen. The browser allows no wait, so it is fetched ahead. */
import { useEffect, useMemo, useState } from 'react';
import { flushSync } from 'react-dom';
import { PRINTED_ROOM } from '../../engine/exports/options';
import { useChecking } from '../draft/checking';
import { useDraft } from '../draft/draft';
import { isCurrent, useOutcome } from '../draft/outcome';
import { Booklet } from '../export/Booklet';
import { useSettled } from '../shell/useSettled';
import type { Engine } from '../worker/engine';
import { useEngine } from '../worker/useEngine';
import '../export/export.css';

/** In ms, since the last change. */
const PAUSE = 600;

function usePrinting(): boolean {
  const [printing, setPrinting] = useState(false);
  useEffect(() => {
    const begin = () => flushSync(() => setPrinting(true));
    const end = () => setPrinting(false);
    window.addEventListener('beforeprint', begin);
    window.addEventListener('afterprint', end);
    return () => {
      window.removeEventListener('beforeprint', begin);
      window.removeEventListener('afterprint', end);
    };
  }, []);
  return printing;
}

export default function PrintedHandout() {
  const problem = useDraft(({ session }) => session?.draft.problem);
  const solution = useOutcome((outcome) => (isCurrent(outcome) ? outcome.solution : undefined));
  const checking = useChecking((state) => state.checking);
  const now = useMemo(() => solution && problem && { solution, problem }, [solution, problem]);
  const settled = useSettled(now, PAUSE);
  const request = useMemo(
    () =>
      settled &&
      (async (api: Engine) => {
        const chapters = await api.printableNow(settled.problem, PRINTED_ROOM);
        return 'faults' in chapters ? chapters : { chapters, of: settled };
      }),
    [settled],
  );
  const { value } = useEngine(request);
  const printing = usePrinting();
  const isReady = value !== undefined && value.of === now && !checking;
  // A chart takes more than one frame to draw, so cannot wait for the printer.
  const hasChart = value?.chapters.some(({ articles }) =>
    articles.some(({ pieces }) => pieces.some(({ kind }) => kind === 'chart')),
  );
  return (
    <div className="printed-handout" data-ready={isReady || undefined} inert>
      {isReady && (printing || hasChart) && <Booklet chapters={value.chapters} atOnce />}
    </div>
  );
}
