import { useEffect } from 'react';
import type { Listing } from '../../engine/methods/method';
import { Form } from '../inputs/Form';
import { useTracing } from '../working/tracing';
import { TraceCaption } from '../working/TraceCaption';
import { changeMethod } from './carrying';
import { redo, undo, useDraft } from './draft';
import { ProblemBar } from './ProblemBar';
import { SolutionPane } from './SolutionPane';
import { Wording } from './Wording';
import './solve.css';

function undoOnShortcut(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  const key = event.key.toLowerCase();
  if (key !== 'z' && key !== 'y') return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) redo();
  else undo();
}

export default function SolveScreen({ method }: { readonly method: Listing }) {
  const description = useDraft(({ session }) => session?.description);
  const failure = useDraft((state) => state.failure);
  useTracing();

  useEffect(() => {
    void changeMethod(method.id);
  }, [method]);

  useEffect(() => {
    window.addEventListener('keydown', undoOnShortcut);
    return () => window.removeEventListener('keydown', undoOnShortcut);
  }, []);

  if (description?.id !== method.id) return <p className="waiting">{failure ?? 'Opening…'}</p>;
  return (
    <main className="solve">
      <section className="inputs-pane" aria-label="Inputs">
        <header>
          <h1>{method.title}</h1>
          <p className="hint">{method.summary}</p>
        </header>
        <ProblemBar examples={description.examples} />
        <Form form={description.form} root={description.form} path="" />
        <Wording />
      </section>
      <SolutionPane method={method.id} />
      <TraceCaption />
    </main>
  );
}
