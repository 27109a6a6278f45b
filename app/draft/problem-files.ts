/** Problems that replace a method's draft, which Undo brings back. */
import type { Problem } from '../../engine/method/problem';
import { go, solveAddress } from '../shell/route';
import { openMethod, replaceDraft, useDraft } from './draft';
import type { Draft } from './draft-storage';
import { offerUndo } from './offer-undo';

async function show(draft: Draft, message: string): Promise<void> {
  const { method } = draft.problem;
  await openMethod(method);
  if (useDraft.getState().session?.key !== method) return;
  replaceDraft(() => draft);
  go(solveAddress(method));
  offerUndo(message);
}

/** Opens one of our own problems in Solve, where its statement goes once its numbers are changed. */
export const openExample = (problem: Problem): Promise<void> =>
  show({ problem, aside: {}, example: true }, 'Opened it here. Undo brings back what you had.');

export const openProblem = (problem: Problem, message: string): Promise<void> =>
  show({ problem, aside: {}, worded: problem }, message);
