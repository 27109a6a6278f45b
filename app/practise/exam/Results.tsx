import { useEffect, useMemo, useRef, useState } from 'react';
import type { Mark } from '../../../engine/marking/marking';
import type { Part, Parts } from '../../../engine/marking/parts';
import { TOPICS, type Topic } from '../../../engine/method/topics';
import type { Engine } from '../../worker/engine';
import { unlessRefused, useEngine } from '../../worker/useEngine';
import type { PageDisplay } from '../../worker/worker';
import { Statement } from '../../working/Statement';
import { FullWorking } from '../FullWorking';
import { PartField } from '../PartField';
import { recordMistakes, recordReview } from '../progress';
import { responsesTo } from '../responses';
import { useDisplay } from '../useDisplay';
import { claimRecording, discardExam, partLetter, type Exam, type ExamPart } from './exam';
import { allRight, marksAvailable, marksEarned } from './score';

interface Script extends ExamPart {
  readonly label: string;
  readonly topic: Topic;
  readonly parts: Parts;
  readonly marks: readonly Mark[];
}

function markAll(
  api: Engine,
  questions: Exam['questions'],
  display: PageDisplay,
): Promise<Script[]> {
  const scripts = questions.flatMap(({ topic, parts: all }, question) =>
    all.map(async (part, position): Promise<Script> => {
      const parts = unlessRefused(await api.partsOf(part.problem, display));
      const responses = responsesTo([...parts.steps, ...parts.answers], part.texts);
      const marks = unlessRefused(await api.mark(part.problem, responses, display));
      return { ...part, label: `${question + 1}${partLetter(position)}`, topic, parts, marks };
    }),
  );
  return Promise.all(scripts);
}

function scoreOf(scripts: readonly Script[]): string {
  const earned = scripts.reduce((total, { parts, marks }) => total + marksEarned(parts, marks), 0);
  return `${earned} of ${scripts.reduce((total, { parts }) => total + marksAvailable(parts), 0)}`;
}

export function Results({ exam }: { readonly exam: Exam }) {
  const page = useRef<HTMLDivElement>(null);
  const display = useDisplay(page, 4);
  const [questions] = useState(exam.questions);
  const request = useMemo(
    () => display && ((api: Engine) => markAll(api, questions, display)),
    [questions, display],
  );
  const { value: scripts, failure } = useEngine(request);
  const [opened, setOpened] = useState<string>();

  useEffect(() => {
    if (!scripts || !claimRecording()) return;
    // A part that was never tried says nothing of what the student knows.
    for (const { problem, parts, marks } of scripts.filter((script) => script.marks.length > 0)) {
      recordReview(`method:${problem.method}`, allRight(parts, marks) ? 'right' : 'wrong');
      recordMistakes(problem.method, marks);
    }
  }, [scripts]);

  return (
    <div ref={page}>
      <header className="exam-bar">
        <h1>Your marks</h1>
        <strong role="status" aria-label="Total">
          {scripts ? scoreOf(scripts) : (failure ?? 'Marking…')}
        </strong>
      </header>
      {scripts && <ByTopic scripts={scripts} />}
      <div className="actions">
        <button type="button" onClick={discardExam}>
          Discard this paper, and set another
        </button>
      </div>
      {scripts?.map((script) => (
        <Marked
          key={script.label}
          script={script}
          open={opened === script.label}
          onToggle={() => setOpened(opened === script.label ? undefined : script.label)}
        />
      ))}
    </div>
  );
}

function ByTopic({ scripts }: { readonly scripts: readonly Script[] }) {
  return (
    <div className="given">
      <table aria-label="Marks by topic">
        <tbody>
          {[...new Set(scripts.map(({ topic }) => topic))].map((topic) => (
            <tr key={topic}>
              <th scope="row">{TOPICS[topic]}</th>
              <td>{scoreOf(scripts.filter((script) => script.topic === topic))}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

interface MarkedProps {
  readonly script: Script;
  readonly open: boolean;
  readonly onToggle: () => void;
}

function Marked({ script, open, onToggle }: MarkedProps) {
  const { label, problem, parts, marks, texts } = script;
  const markOf = ({ name }: Part) => marks.find((mark) => mark.name === name);
  return (
    <article className="exam-part" aria-label={`Part ${label}`}>
      <h2>
        {label} <small>{scoreOf([script])}</small>
      </h2>
      <Statement statement={problem.statement} />
      {[...parts.steps.filter(markOf), ...parts.answers].map((part) => (
        <PartField key={part.name} part={part} text={texts[part.name] ?? ''} mark={markOf(part)} />
      ))}
      <div className="actions">
        <button type="button" aria-expanded={open} onClick={onToggle}>
          {open ? 'Hide the working' : 'Show the working'}
        </button>
      </div>
      {open && <FullWorking problem={problem} />}
    </article>
  );
}
