import catalogue from 'virtual:catalogue';
import { requireReadableSize } from '../../engine/formats/decode';
import type { Problem } from '../../engine/formats/problem';
import { writeProblem } from '../../engine/formats/write-problem';
import { download } from '../shell/download';
import { notify } from '../shell/notices';
import { go, solveAddress } from '../shell/route';
import { engine, messageOf } from '../worker/engine';
import { loadProblem, openMethod, replaceDraft, undo, useDraft } from './draft';

export async function bytesOf(file: File): Promise<Uint8Array> {
  requireReadableSize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}

async function show(problem: Problem, load: (problem: Problem) => void): Promise<boolean> {
  await openMethod(problem.method);
  if (useDraft.getState().session?.description.id !== problem.method) return false;
  load(problem);
  go(solveAddress(problem.method));
  return true;
}

/** Opens one of our own problems in Solve, where its statement goes once its numbers are changed. */
export async function openExample(problem: Problem): Promise<void> {
  await show(problem, () => replaceDraft(() => ({ problem, aside: {}, example: true })));
  notify({
    message: 'Opened it here. Undo brings back what you had.',
    actions: [{ label: 'Undo', run: undo }],
  });
}

export async function openProblemFile(file: File): Promise<void> {
  try {
    const bytes = await bytesOf(file);
    const problem = await engine.call((api) => api.readProblem(bytes));
    if ('faults' in problem) throw new Error(problem.faults[0].message);
    if (!catalogue.some(({ id }) => id === problem.method)) {
      throw new Error(`There is no method called “${problem.method}”.`);
    }
    if (!(await show(problem, loadProblem))) return;
    notify({ message: `Opened ${file.name}.`, actions: [{ label: 'Undo', run: undo }] });
  } catch (error) {
    notify({ problem: true, message: `${file.name} was not opened. ${messageOf(error)}` });
  }
}

export function saveProblemFile(): void {
  const problem = useDraft.getState().session?.draft.problem;
  if (!problem) return;
  const contents = new Blob([writeProblem(problem)], { type: 'application/json' });
  download(contents, problem.title ?? problem.method, 'json');
}
