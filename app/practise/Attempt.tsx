/** Answering one problem: on its own page, or as "Check my work" beside the inputs. */
import { useMemo, useRef, useState, type ReactNode, type SyntheticEvent } from 'react';
import type { Mark } from '../../engine/marking/marking';
import type { Part } from '../../engine/marking/parts';
import type { Problem } from '../../engine/method/problem';
import type { Recall } from '../../engine/practice/progress';
import { messageOf, type Engine } from '../worker/engine';
import { ask, useEngine } from '../worker/useEngine';
import { KeySteps } from './KeySteps';
import { PartField } from './PartField';
import { recordMistakes } from './progress';
import { responsesTo } from './responses';
import { useTypedAnswers } from './typed-answers';
import { useDisplay } from './useDisplay';

interface Props {
  readonly problem: Problem;
  readonly label?: string;
  /** The name under which what is typed outlasts a reload. */
  readonly keptAs?: string;
  /** Told how each complete attempt went, and when a hint gives an answer away. */
  readonly onRecall?: (recall: Recall) => void;
  /** More buttons. */
  readonly children?: ReactNode;
}

interface Marked {
  readonly problem: Problem;
  readonly marks: readonly Mark[];
}

export default function Attempt({
  problem,
  label = 'Your answers',
  keptAs,
  onRecall,
  children,
}: Props) {
  const form = useRef<HTMLFormElement>(null);
  const display = useDisplay(form, 4);
  const request = useMemo(
    () => display && ((api: Engine) => api.partsOf(problem, display)),
    [problem, display],
  );
  const { value: parts, failure } = useEngine(request);
  const [texts, setTexts] = useTypedAnswers(keptAs);
  const [marked, setMarked] = useState<Marked>();
  const [stepsOpen, setStepsOpen] = useState(false);
  const [attempts, setAttempts] = useState(0);
  const [message, setMessage] = useState('');
  const helped = useRef(false);
  const counted = useRef(new Set<string>());

  // Marks for other inputs would be about another problem.
  const marks = marked?.problem === problem ? marked.marks : [];
  const markOf = ({ name }: Part) => marks.find((mark) => mark.name === name);
  const solved = parts?.answers.every((part) => markOf(part)?.verdict === 'right');
  const unexplained = parts?.answers
    .map(markOf)
    .some((mark) => mark?.verdict === 'wrong' && !mark.diagnosis);

  async function check(): Promise<void> {
    if (!parts || !display) return;
    const responses = responsesTo([...(stepsOpen ? parts.steps : []), ...parts.answers], texts);
    if (responses.length === 0) return setMessage('Type an answer first.');
    const given = await ask((api) => api.mark(problem, responses, display));
    const unreadable = given.filter(({ verdict }) => verdict === 'unreadable');
    setMarked({ problem, marks: unreadable.length > 0 ? unreadable : given });
    setMessage(unreadable.length > 0 ? 'That did not count as an attempt.' : '');
    if (unreadable.length > 0) return;

    setAttempts(attempts + 1);
    recordMistakes(problem.method, given, counted.current);
    const finals = parts.answers.map(
      ({ name }) => given.find((mark) => mark.name === name)?.verdict,
    );
    if (finals.every((verdict) => verdict === 'right'))
      onRecall?.(helped.current ? 'helped' : 'right');
    else if (finals.some((verdict) => verdict && verdict !== 'right')) onRecall?.('wrong');
    // A step that was marked wrong is help too.
    helped.current ||= given.some(({ verdict }) => verdict !== 'right');
  }

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    check().catch((error: unknown) => setMessage(messageOf(error)));
  }

  const field = (part: Part) => (
    <PartField
      key={part.name}
      part={part}
      text={texts[part.name] ?? ''}
      mark={markOf(part)}
      onType={(text) => {
        setTexts({ ...texts, [part.name]: text });
        setMarked({ problem, marks: marks.filter(({ name }) => name !== part.name) });
      }}
      onHint={(last) => {
        helped.current = true;
        if (last && parts?.answers.includes(part)) onRecall?.('wrong');
      }}
    />
  );

  return (
    <form ref={form} className="attempt" aria-label={label} onSubmit={submit}>
      {failure && <p className="hint">There is nothing to mark yet. {failure}</p>}
      {parts && stepsOpen && <KeySteps steps={parts.steps}>{field}</KeySteps>}
      {parts?.answers.map(field)}
      <p className="hint" role="status" aria-label="Attempts">
        {message ||
          summary(attempts, solved, unexplained && !stepsOpen && Boolean(parts?.steps.length))}
      </p>
      <div className="actions">
        <button type="submit" className="primary" disabled={!parts}>
          Check
        </button>
        {parts && parts.steps.length > 0 && (
          <button type="button" aria-expanded={stepsOpen} onClick={() => setStepsOpen(!stepsOpen)}>
            {stepsOpen ? 'Close the key steps' : 'Open the key steps'}
          </button>
        )}
        {children}
      </div>
    </form>
  );
}

function summary(attempts: number, solved?: boolean, offerSteps?: boolean): string {
  if (attempts === 0)
    return 'Type 4.1%, 1,018.6 or 839.4/1018.6. Carry four significant figures, and give at least three.';
  if (solved) return `All right, on attempt ${attempts}.`;
  return `Attempt ${attempts}.${offerSteps ? ' Open the key steps to find where it goes wrong.' : ''}`;
}
