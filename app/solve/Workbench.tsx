/** The open problem: its inputs on the left, and its solution on the right. */
import type { ReactNode } from 'react';
import { useDraft } from '../draft/draft';
import { useOutcome } from '../draft/outcome';
import { useUndoKeys } from '../draft/useUndoKeys';
import { Form } from '../inputs/Form';
import { onDemand } from '../shell/on-demand';
import type { Source } from '../shell/route';
import { TraceCaption } from '../working/TraceCaption';
import { useTracing } from '../working/tracing';
import { AnswerBar } from './AnswerBar';
import { ProblemBar } from './ProblemBar';
import { SolutionPane } from './SolutionPane';
import { Wording } from './Wording';
import './solve.css';

const PrintedHandout = onDemand(() => import('./PrintedHandout'));

interface Props {
  readonly source: Source;
  readonly item?: string;
  /** Says where the problem came from. */
  readonly children?: ReactNode;
}

export function Workbench({ source, item, children }: Props) {
  const description = useDraft(({ session }) => session?.description);
  const isSolved = useOutcome(({ solution }) => solution !== undefined);
  useTracing();
  useUndoKeys();
  if (!description) return null;
  return (
    <main className="solve">
      <section className="inputs-pane" aria-label="Inputs">
        <AnswerBar />
        {children}
        <header>
          <h1>{description.title}</h1>
          <p className="hint">{description.summary}</p>
        </header>
        <ProblemBar examples={description.examples} />
        <Form form={description.form} root={description.form} path="" />
        {description.conventions && (
          <details className="conventions">
            <summary>Conventions</summary>
            <p className="hint">{description.conventions}</p>
          </details>
        )}
        <Wording />
      </section>
      <SolutionPane method={description.id} source={source} item={item} />
      <TraceCaption />
      {isSolved && <PrintedHandout />}
    </main>
  );
}
