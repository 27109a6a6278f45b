import { useMemo, useRef } from 'react';
import type { Problem } from '../../engine/method/problem';
import type { Engine } from '../worker/engine';
import { useEngine } from '../worker/useEngine';
import { SolutionView } from '../working/SolutionView';
import { TraceCaption } from '../working/TraceCaption';
import { useTracing } from '../working/tracing';
import { useDisplay } from './useDisplay';

/** The worker remembers one solution for tracing, so a page shows one of these at a time. */
export function FullWorking({ problem }: { readonly problem: Problem }) {
  const box = useRef<HTMLDivElement>(null);
  const display = useDisplay(box);
  const request = useMemo(
    () => display && ((api: Engine) => api.solve(problem, display)),
    [problem, display],
  );
  const { value: solution, failure } = useEngine(request);
  // A click on a chart sets an input, and here there is none to set.
  const shown = useMemo(
    () =>
      solution && {
        ...solution,
        charts: solution.charts?.map((chart) => ({ ...chart, picks: undefined })),
      },
    [solution],
  );
  useTracing();
  return (
    <div ref={box} className="solution full-working">
      {failure && <p role="alert">{failure}</p>}
      {shown && <SolutionView solution={shown} />}
      <TraceCaption />
    </div>
  );
}
