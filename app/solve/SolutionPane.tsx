import { lazy, Suspense, useEffect, useRef } from 'react';
import { ErrorBoundary } from '../shell/ErrorBoundary';
import { useSettled } from '../shell/useSettled';
import { useSize } from '../shell/useSize';
import { Spans } from '../working/Spans';
import { Working } from '../working/Working';
import { useDraft } from './draft';
import { FaultBanner } from './FaultBanner';
import { Handovers } from './Handovers';
import { setRoom, useOutcome } from './outcome';
import { ProgressBanner } from './ProgressBanner';

const Charts = lazy(() => import('../charts/Charts'));

/** KaTeX's digits are half an em wide, and working.css sets maths at 1.14 em. */
const DIGIT_WIDTH = 0.5 * 1.14;
/** Dragging a window's edge should not solve again at every pixel. */
const ROOM_STEP = 4;

/** An answer that is not replaced within this many ms is dimmed. Sooner would only flicker. */
const NOTICEABLE = 100;

export function SolutionPane() {
  const pane = useRef<HTMLDivElement>(null);
  const size = useSize(pane);
  const room = size && Math.floor(size.width / (size.em * DIGIT_WIDTH) / ROOM_STEP) * ROOM_STEP;
  useEffect(() => {
    if (room) setRoom(room);
  }, [room]);

  const solution = useOutcome((outcome) => outcome.solution);
  const charts = useOutcome((outcome) => outcome.charts);
  const state = useOutcome(({ faults, pending, cancelled }) =>
    faults.length > 0 || cancelled ? 'outdated' : pending ? 'pending' : 'current',
  );
  const slow = useSettled(state, NOTICEABLE) === 'pending' && state === 'pending';
  return (
    <section className="solution-pane" aria-label="Solution">
      <div ref={pane}>
        <Statement />
        <FaultBanner />
        <ProgressBanner />
        {solution && (
          <div
            className="solution"
            data-state={state}
            data-slow={slow || undefined}
            aria-busy={state === 'pending'}
            inert={state === 'outdated'}
          >
            <p className="answer" role="status" aria-label="Answer">
              <Spans spans={solution.answer} />
            </p>
            {solution.warnings.map(({ message }) => (
              <p key={message} className="warning">
                {message}
              </p>
            ))}
            <Handovers handovers={solution.handovers} />
            {charts && charts.length > 0 && (
              <ErrorBoundary subject="The charts">
                <Suspense fallback={<div className="charts-placeholder" />}>
                  <Charts charts={charts} outdated={charts !== solution.charts} />
                </Suspense>
              </ErrorBoundary>
            )}
            <Working solution={solution} />
          </div>
        )}
      </div>
    </section>
  );
}

function Statement() {
  const title = useDraft(({ session }) => session?.draft.problem.title);
  const statement = useDraft(({ session }) => session?.draft.problem.statement);
  if (!title && !statement) return null;
  return (
    <p className="statement">
      {title && <strong>{/[.?!]$/.test(title) ? title : `${title}.`} </strong>}
      {statement}
    </p>
  );
}
