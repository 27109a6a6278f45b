/** Makes a number the unknown, and asks what it should achieve. */
import { Crosshair } from 'lucide-react';
import { useRef } from 'react';
import { textOf } from '../../engine/inputs/raw';
import type { Solution, Target } from '../../engine/working/view';
import { goalOf, setGoal, useDraft } from '../draft/draft';
import { useOutcome } from '../draft/outcome';
import { stored } from '../grid/cells';

const FIGURES = 4;

const roughly = ({ value }: Target): number => Number(value.toPrecision(FIGURES));

/** The first result that the answer states. */
function headline({ answer, targets = [] }: Solution): Target | undefined {
  const stated = answer.flatMap((span) =>
    'address' in span ? targets.filter(({ address }) => address === span.address) : [],
  );
  return stated[0] ?? targets[0];
}

export function SolveForButton({
  path,
  inputId,
}: {
  readonly path: string;
  readonly inputId: string;
}) {
  const active = useDraft((state) => goalOf(state)?.input === path);
  const ready = useOutcome(({ solution }) => Boolean(solution?.targets?.length));

  function toggle(): void {
    if (active) return setGoal(undefined);
    const { solution } = useOutcome.getState();
    const target = solution && headline(solution);
    const goal =
      goalOf(useDraft.getState()) ?? (target && { result: target.path, target: roughly(target) });
    if (goal) setGoal({ ...goal, input: path });
  }

  return (
    <button
      type="button"
      className="icon"
      aria-label="Solve for this"
      title="Solve for this"
      aria-pressed={active}
      aria-controls={inputId}
      disabled={!active && !ready}
      onClick={toggle}
    >
      <Crosshair aria-hidden />
    </button>
  );
}

export function Goal({ path }: { readonly path: string }) {
  const goal = useDraft((state) => (goalOf(state)?.input === path ? goalOf(state) : undefined));
  const targets = useOutcome(({ solution }) => goal && solution?.targets) ?? [];
  const visits = useRef(0);
  if (!goal) return null;

  function aimAt(result: string): void {
    const target = targets.find((each) => each.path === result);
    if (target) setGoal({ input: path, result, target: roughly(target) });
  }

  return (
    <div className="goal" role="group" aria-label="Goal">
      <span>Solve so that</span>
      <select
        aria-label="Result"
        value={goal.result}
        onChange={(event) => aimAt(event.target.value)}
      >
        {!targets.some((each) => each.path === goal.result) && <option>{goal.result}</option>}
        {targets.map((each) => (
          <option key={each.path} value={each.path}>
            {each.label}
          </option>
        ))}
      </select>
      <span>is</span>
      <input
        type="text"
        aria-label="Target"
        value={textOf(goal.target)}
        autoComplete="off"
        onFocus={() => visits.current++}
        onChange={(event) =>
          setGoal({ ...goal, target: stored(event.target.value) }, `target${visits.current}`)
        }
      />
      <p className="hint">The number above is now only a first guess.</p>
    </div>
  );
}
