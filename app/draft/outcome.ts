/** Solves whenever the problem or the way it is shown changes. */
import { create } from 'zustand';
import type { Chart } from '../../engine/charts/chart';
import type { Fault, Refused } from '../../engine/text/input-error';
import type { Solution } from '../../engine/working/view';
import { useSettings } from '../shell/settings';
import { engine, messageOf, useProgress, whenEngineForgets, type Engine } from '../worker/engine';
import { Newest } from '../worker/newest';
import { useDraft } from './draft';
import { completedBy, withUnchangedBlocks } from './unchanged-blocks';
import { forgetWhatIf, SLIDING, useWhatIf } from './what-if';

interface Outcome {
  /** The key of the session that it belongs to. */
  readonly key?: string;
  /** The last good solution. It is out of date while there are faults or a solve is pending. */
  readonly solution?: Solution;
  /** The last that were drawn. They follow the solution after a pause in the typing. */
  readonly charts?: readonly Chart[];
  readonly faults: readonly Fault[];
  readonly pending: boolean;
  readonly cancelled?: boolean;
}

const NO_FAULTS: readonly Fault[] = [];

export const useOutcome = create<Outcome>(() => ({ faults: NO_FAULTS, pending: false }));

export const isCurrent = ({ faults, pending, cancelled }: Outcome): boolean =>
  !pending && !cancelled && faults.length === 0;

/** The ids of the blocks of working that are on the screen. */
export const blocksInView = new Set<string>();

/** Charts and the rest of the working wait this many ms, for a pause in the typing. */
const PAUSE = 350;

const solver = new Newest<Engine, Solution | Refused | undefined>(engine);
let room: number | undefined;
let everything = false;
let pause: ReturnType<typeof setTimeout> | undefined;

/** Tells the engine how wide a line may be, in widths of a digit, and whether to write every block at once. */
export function setRoom(digitWidths: number | undefined, whole = false): void {
  everything = whole;
  if (digitWidths === room) return;
  room = digitWidths;
  solve();
}

const refused = ({ faults }: Refused) => useOutcome.setState({ faults, pending: false });

const fail = (error: unknown) => refused({ faults: [{ input: '', message: messageOf(error) }] });

/** While the user is typing, only what is in view is written out at first. */
function solve(run?: string): void {
  const { session } = useDraft.getState();
  if (!session || room === undefined) return;
  const { key, draft } = session;
  const display = { room, digits: useSettings.getState().digits };
  if (key !== useOutcome.getState().key)
    useOutcome.setState({ key, faults: NO_FAULTS, pending: true }, true);
  const typing = run !== undefined && !everything && useOutcome.getState().solution;
  const only = typing ? { blocks: [...blocksInView], charts: run.startsWith(SLIDING) } : undefined;
  const { pinned } = useWhatIf.getState();

  clearTimeout(pause);
  solver.submit({
    request: (api) => api.solve(draft.problem, display, { only, pinned }),
    deliver(result) {
      if (!result || 'faults' in result) return result && refused(result);
      const { solution: before, charts } = useOutcome.getState();
      const solution = withUnchangedBlocks(before, result);
      useOutcome.setState({
        solution,
        charts: solution.charts ?? charts,
        faults: NO_FAULTS,
        pending: false,
      });
      if (only) pause = setTimeout(completeSolution, PAUSE);
    },
    fail,
  });
  useOutcome.setState({ pending: true, cancelled: false });
  useProgress.setState({ share: undefined });
}

export function cancelSolve(): void {
  solver.cancel();
  useOutcome.setState({ pending: false, cancelled: true, faults: NO_FAULTS });
}

export const solveAgain = (): void => solve();

export function completeSolution(): void {
  const outcome = useOutcome.getState();
  if (!isCurrent(outcome) || !outcome.solution?.partial) return;
  clearTimeout(pause);
  solver.submit({
    request: (api) => api.complete(),
    deliver(result) {
      // A new worker has nothing to complete.
      if (!result) return solve();
      if ('faults' in result) return refused(result);
      useOutcome.setState({
        solution: completedBy(outcome.solution, result),
        charts: result.charts,
      });
    },
    fail,
  });
}

const SOLVED_FROM = ['inputs', 'solveFor', 'ask', 'given', 'omit'] as const;

useDraft.subscribe((state, before) => {
  const moved = state.session?.key !== before.session?.key;
  if (moved) forgetWhatIf();
  const [now, was] = [state, before].map(({ session }) => session?.draft.problem);
  if (!moved && SOLVED_FROM.every((part) => now?.[part] === was?.[part])) return;
  // An answer from the last numbers would only mislead on a blank form.
  if (state.session?.draft.blank) useOutcome.setState({ solution: undefined, charts: undefined });
  solve(state.session?.run);
});
useWhatIf.subscribe((state, before) => {
  if (state.pinned !== before.pinned) solve();
});
useSettings.subscribe((settings, before) => {
  if (settings.digits !== before.digits) solve();
});
whenEngineForgets(solveAgain);
