/** The problem being edited, with its undo history. */
import { create } from 'zustand';
import type { Problem, SolveFor } from '../../engine/formats/problem';
import { withValue } from '../../engine/inputs/raw';
import type { FormSpec, RawInputs } from '../../engine/inputs/spec';
import type { Description, Example } from '../../engine/methods/method';
import { engine, messageOf } from '../worker/engine';
import { swapped, withChoice, withInputs, withProblem } from './draft-changes';
import { loadDraft, saveDisplaced, saveDraft, type Draft } from './draft-storage';

interface Session {
  readonly description: Description;
  readonly draft: Draft;
  readonly past: readonly Draft[];
  readonly future: readonly Draft[];
  /** Keystrokes that share a run are undone together. */
  readonly run?: string;
}

interface State {
  readonly session?: Session;
  readonly failure?: string;
}

const MOST_UNDONE = 100;
const NO_INPUTS: RawInputs = {};

export const useDraft = create<State>(() => ({}));

export const inputsOf = ({ session }: State): RawInputs =>
  session?.draft.problem.inputs ?? NO_INPUTS;

/** Methods visited since the page loaded, which keep their history. */
const sessions = new Map<string, Session>();
let opening: string | undefined;

function fromExample(method: string, example: Example): Draft {
  return { problem: { format: 1, method, ...example }, aside: {}, example: true };
}

async function load(method: string): Promise<Session> {
  const [description, stored, displaced] = await Promise.all([
    engine.call((api) => api.describe(method)),
    loadDraft(method),
    loadDraft(method, 'displaced:'),
  ]);
  if (!description) throw new Error(`There is no method called “${method}”.`);
  return {
    description,
    draft: stored ?? fromExample(method, description.examples[0]),
    past: displaced ? [displaced] : [],
    future: [],
  };
}

export async function openMethod(method: string): Promise<void> {
  opening = method;
  try {
    const loaded = sessions.get(method) ?? (await load(method));
    if (!sessions.has(method)) sessions.set(method, loaded);
    if (opening === method)
      useDraft.setState({ session: sessions.get(method), failure: undefined });
  } catch (error) {
    if (opening === method) useDraft.setState({ session: undefined, failure: messageOf(error) });
  }
}

function update(change: (session: Session) => Session | undefined): void {
  const current = useDraft.getState().session;
  const session = current && change(current);
  if (!session) return;
  sessions.set(session.description.id, session);
  useDraft.setState({ session });
  saveDraft(session.draft);
}

function commit(change: (draft: Draft, form: FormSpec) => Draft, run?: string): void {
  update((session) => {
    const continuing = run !== undefined && run === session.run;
    const past = continuing
      ? session.past
      : [...session.past.slice(1 - MOST_UNDONE), session.draft];
    return {
      ...session,
      draft: change(session.draft, session.description.form),
      past,
      future: [],
      run,
    };
  });
}

export function editInputs(change: (inputs: RawInputs) => RawInputs, run?: string): void {
  commit((draft) => withInputs(draft, change(draft.problem.inputs)), run);
}

export const setInput = (path: string, value: unknown, run?: string): void =>
  editInputs((inputs) => withValue(inputs, path, value), run);

export const swapInputs = (closing: readonly string[], opened: readonly string[]): void =>
  commit((draft, form) => swapped(draft, form, closing, opened));

export const choose = (parent: FormSpec, path: string, value: unknown): void =>
  commit((draft, form) => withChoice(draft, form, parent, path, value));

export const goalOf = ({ session }: State): SolveFor | undefined => session?.draft.problem.solveFor;

export const setGoal = (solveFor: SolveFor | undefined, run?: string): void =>
  commit((draft) => withProblem(draft, { solveFor }), run);

export function editWording(part: 'title' | 'statement', text: string): void {
  commit(
    ({ problem, aside }) => ({ problem: { ...problem, [part]: text || undefined }, aside }),
    part,
  );
}

/** Replaces the whole problem. Work of the user's own can then be had back by Undo, even after a reload. */
export function replaceDraft(replace: (draft: Draft) => Draft): void {
  commit((draft) => {
    if (!draft.example && !draft.carried) saveDisplaced(draft);
    return replace(draft);
  });
}

export const loadExample = (example: Example): void =>
  replaceDraft(({ problem }) => fromExample(problem.method, example));

export const loadProblem = (problem: Problem): void => replaceDraft(() => ({ problem, aside: {} }));

export function undo(): void {
  update(({ description, draft, past, future }) => {
    const previous = past.at(-1);
    return (
      previous && {
        description,
        draft: previous,
        past: past.slice(0, -1),
        future: [draft, ...future],
      }
    );
  });
}

export function redo(): void {
  update(
    ({ description, draft, past, future: [next, ...future] }) =>
      next && { description, draft: next, past: [...past, draft], future },
  );
}
