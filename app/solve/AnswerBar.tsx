/** On a narrow screen, keeps the answer in view above the inputs. */
import { Keyboard } from 'lucide-react';
import { useChecking } from '../draft/checking';
import { useOutcome } from '../draft/outcome';
import { useKeypad } from '../shell/keypad';
import { skipToSolution } from '../shell/skip';
import { Spans } from '../working/Spans';

export function AnswerBar() {
  const answer = useOutcome(({ solution }) => solution?.answer);
  const fault = useOutcome(({ faults }) => faults[0]?.message);
  const checking = useChecking((state) => state.checking);
  const isKeypad = useKeypad(({ mode }) => mode === 'decimal');
  return (
    <div className="answer-bar" data-fault={fault && true}>
      <button type="button" title="Go to the solution" onClick={skipToSolution}>
        <span>
          {fault ?? (answer && !checking ? <Spans spans={answer} /> : 'Go to the solution')}
        </span>
      </button>
      <button
        type="button"
        aria-label={isKeypad ? 'Use the full keyboard' : 'Use the number keypad'}
        // The input that is being typed in keeps the focus.
        onPointerDown={(event) => event.preventDefault()}
        onClick={() => useKeypad.setState({ mode: isKeypad ? 'text' : 'decimal' })}
      >
        {isKeypad ? <Keyboard aria-hidden /> : '123'}
      </button>
    </div>
  );
}
