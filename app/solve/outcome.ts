/** Solves whenever the problem or the way it is shown changes. */
import { create } from 'zustand';
import type { Refused } from '../../engine/solve';
import type { Chart } from '../../engine/working/chart';
import type { Fault } from '../../engine/working/input-error';
import type { Solution } from '../../engine/working/view';
import { useSettings } from '../shell/settings';
import { engine, messageOf, useProgress, whenEngineForgets, type Engine } from '../worker/engine';
import { Newest } from '../worker/newest';
import { goalOf, inputsOf, useDraft } from './draft';
import { completedBy, withUnchangedBlocks } from './unchanged-blocks';

interface Outcome {
  readonly method?: string;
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
let pause: ReturnType<typeof setTimeout> | undefined;

/** Tells the engine how wide a line of working may be, in widths of a digit. */
export function setRoom(digitWidths: number | undefined): void {
  if (digitWidths === room) return;
  room = digitWidths;
  solve();
}

const refused = ({ faults }: Refused) => useOutcome.setState({ faults, pending: false });

const fail = (error: unknown) => refused({ faults: [{ input: '', message: messageOf(error) }] });

/** While the user is typing, only what is in view is written out at first. */
function solve(typing = false): void {
  const problem = useDraft.getState().session?.draft.problem;
  if (!problem || room === undefined) return;
  const { method } = problem;
  const display = { room, digits: useSettings.getState().digits };
  if (method !== useOutcome.getState().method)
    useOutcome.setState({ method, faults: NO_FAULTS, pending: true }, true);
  const only = typing && useOutcome.getState().solution ? [...blocksInView] : undefined;

  clearTimeout(pause);
  solver.submit({
    request: (api) => api.solve(problem, display, only),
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
  if (!isCurrent(outcome) || outcome.solution?.charts) return;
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

useDraft.subscribe((state, before) => {
  const changed = inputsOf(state) !== inputsOf(before) || goalOf(state) !== goalOf(before);
  if (changed) solve(state.session?.run !== undefined);
});
useSettings.subscribe((settings, before) => {
  if (settings.digits !== before.digits) solve();
});
whenEngineForgets(solveAgain);
