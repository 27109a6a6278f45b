import { Pin, PinOff } from 'lucide-react';
import type { Change } from '../../engine/working/view';
import { openProblemNow, useDraft } from '../draft/draft';
import { useOutcome } from '../draft/outcome';
import { useWhatIf } from '../draft/what-if';
import { onDemand } from '../shell/on-demand';
import { Spans } from '../working/Spans';
import '../draft/what-if.css';

const SweepPlot = onDemand(() => import('./SweepPlot'));

export function togglePin(): void {
  const { faults, pending } = useOutcome.getState();
  const problem = openProblemNow();
  const sound = faults.length === 0 && !pending;
  useWhatIf.setState(({ pinned }) => ({ pinned: pinned || !sound ? undefined : problem }));
}

export function PinButton() {
  const pinned = useWhatIf((state) => state.pinned !== undefined);
  const faulty = useOutcome(({ faults }) => faults.length > 0);
  return (
    <button type="button" className="quiet" disabled={faulty && !pinned} onClick={togglePin}>
      {pinned ? <PinOff aria-hidden /> : <Pin aria-hidden />} {pinned ? 'Unpin' : 'Pin'}
    </button>
  );
}

const rowOf = ({ label, before, after, by }: Change, key: number) => (
  <tr key={key}>
    <th scope="row">{label}</th>
    <td>{before}</td>
    <td>{after}</td>
    <td>{by}</td>
  </tr>
);

export function BeforeAndAfter() {
  const comparison = useOutcome(({ solution }) => solution?.comparison);
  if (!comparison) return null;
  const { answer, inputs, results } = comparison;
  return (
    <section className="before-and-after" aria-label="Before and after">
      <p>
        <strong>Pinned.</strong> <Spans spans={answer} />
      </p>
      {inputs.length + results.length === 0 ? (
        <p className="hint">Now change an input. What differs will be marked.</p>
      ) : (
        <table>
          <thead>
            <tr>
              <td />
              <th scope="col">Before</th>
              <th scope="col">After</th>
              <th scope="col">Change</th>
            </tr>
          </thead>
          <tbody>{inputs.map(rowOf)}</tbody>
          <tbody>{results.map(rowOf)}</tbody>
        </table>
      )}
    </section>
  );
}

export function WhatIfPlot() {
  const { plot, sliders } = useWhatIf();
  const problem = useDraft(({ session }) => plot && session?.draft.problem);
  const slide = sliders.find(({ path }) => path === plot?.input);
  if (!plot || !slide || !problem) return null;
  return <SweepPlot problem={problem} slide={slide} result={plot.result} />;
}
