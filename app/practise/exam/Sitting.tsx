import { useEffect, useMemo, useState } from 'react';
import type { Mark } from '../../../engine/marking/marking';
import type { Part } from '../../../engine/marking/parts';
import { TOPICS } from '../../../engine/method/topics';
import { DEFAULT_DIGITS } from '../../../engine/text/digits';
import { engine, type Engine } from '../../worker/engine';
import { useEngine } from '../../worker/useEngine';
import { Statement } from '../../working/Statement';
import { KeySteps } from '../KeySteps';
import { PartField } from '../PartField';
import { answer, handIn, partLetter, type Exam, type ExamPart } from './exam';
import { marksAvailable } from './score';

export function Sitting({ exam }: { readonly exam: Exam }) {
  const [confirming, setConfirming] = useState(false);
  return (
    <>
      <header className="exam-bar">
        <h1>Mock exam</h1>
        <Clock deadline={exam.deadline} />
        {confirming && (
          <button type="button" className="primary" onClick={handIn}>
            Yes, mark it
          </button>
        )}
        {/* This one stays under the pointer, so a double click hands nothing in. */}
        <button type="button" onClick={() => setConfirming(!confirming)}>
          {confirming ? 'Keep working' : 'Hand in'}
        </button>
      </header>
      <p className="hint">
        Right answers earn all of a part’s marks. The key steps earn marks for method if an answer
        is wrong. Give at least three significant figures.
      </p>
      {exam.questions.map(({ topic, parts }, question) => (
        <section key={question} aria-label={`Question ${question + 1}`}>
          <h2>
            Question {question + 1} <small>{TOPICS[topic]}</small>
          </h2>
          {parts.map((part, position) => (
            <ToAnswer
              key={position}
              part={part}
              letter={partLetter(position)}
              onType={(name, text) => answer(question, position, name, text)}
            />
          ))}
        </section>
      ))}
    </>
  );
}

function Clock({ deadline }: { readonly deadline: number }) {
  const [now, setNow] = useState(() => Date.now());
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 250);
    return () => clearInterval(timer);
  }, []);
  const left = Math.max(0, Math.ceil((deadline - now) / 1000));
  useEffect(() => {
    if (left === 0) handIn();
  }, [left]);
  const twoDigits = (count: number) => String(Math.floor(count) % 60).padStart(2, '0');
  return (
    <span role="timer" aria-label="Time left">
      {Math.floor(left / 3600)}:{twoDigits(left / 60)}:{twoDigits(left)}
    </span>
  );
}

/** No line of working is shown during an exam, so its layout does not matter. */
const UNSEEN = { digits: DEFAULT_DIGITS, room: 72 };

interface Props {
  readonly part: ExamPart;
  readonly letter: string;
  readonly onType: (name: string, text: string) => void;
}

function ToAnswer({ part, letter, onType }: Props) {
  // The stored exam is read afresh at every keystroke, but its problems never change.
  const [problem] = useState(part.problem);
  const request = useMemo(() => (api: Engine) => api.partsOf(problem, UNSEEN), [problem]);
  const { value: parts, failure } = useEngine(request);
  const [faults, setFaults] = useState<Readonly<Record<string, Mark | undefined>>>({});

  async function read(name: string): Promise<void> {
    const text = part.texts[name]?.trim();
    const message = text && (await engine.call((api) => api.faultInAnswer(text)));
    setFaults((old) => ({
      ...old,
      [name]: message ? { name, verdict: 'unreadable', message } : undefined,
    }));
  }

  const field = (asked: Part) => (
    <PartField
      key={asked.name}
      part={asked}
      text={part.texts[asked.name] ?? ''}
      mark={faults[asked.name]}
      onType={(text) => onType(asked.name, text)}
      onLeave={() => void read(asked.name)}
    />
  );

  return (
    <article className="exam-part" aria-label={`Part ${letter}`}>
      <h3>
        {letter} <small>{parts && `${marksAvailable(parts)} marks`}</small>
      </h3>
      <Statement statement={problem.statement} />
      {failure && <p role="alert">{failure}</p>}
      {parts && parts.steps.length > 0 && (
        <details>
          <summary>Key steps</summary>
          <KeySteps steps={parts.steps}>{field}</KeySteps>
        </details>
      )}
      {parts?.answers.map(field)}
    </article>
  );
}
