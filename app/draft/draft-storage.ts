/** Work in progress, one draft for each method, in IndexedDB: a million claims would overflow localStorage. */
import { createStore, get, set } from 'idb-keyval';
import { isRecord } from '../../engine/inputs/raw';
import type { RawInputs } from '../../engine/inputs/spec';
import type { Problem } from '../../engine/method/problem';
import { notify } from '../shell/notices';
import { askToPersist } from '../shell/persistence';
import { replace } from '../shell/replace';

export interface Draft {
  readonly problem: Problem;
  /** What was typed in inputs that have since been closed, by path, for when they are reopened. */
  readonly aside: RawInputs;
  /** The title and statement are a built-in example's, and go when its numbers are changed. */
  readonly example?: boolean;
  /** The problem as it was when its statement came with it. The statement follows from there. */
  readonly worded?: Problem;
  /** Its data came from another method, and nothing has been typed here since. */
  readonly carried?: boolean;
  /** Nothing has been typed since a blank start. */
  readonly blank?: boolean;
}

const VERSION = 1;
const store = createStore('workings', 'drafts');

/** Methods whose stored draft came from a newer release, and must not be written over. */
const untouchable = new Set<string>();

/** Marks this tab's writing, so that it can tell when it is about to replace another's. */
const TAB = Math.random().toString(36).slice(2);
let writes = 0;
/** The stamp of the record that each method's draft here was read from. */
const stampsRead = new Map<string, unknown>();

function isDraft(record: RawInputs, method: string): record is RawInputs & Draft {
  const { problem, aside } = record;
  if (record.version !== VERSION || !isRecord(problem) || !isRecord(aside)) return false;
  const texts = [problem.title, problem.statement].every(
    (text) => typeof (text ?? '') === 'string',
  );
  return texts && problem.method === method && isRecord(problem.inputs);
}

export async function loadDraft(method: string, prefix = ''): Promise<Draft | undefined> {
  try {
    const record: unknown = await get(prefix + method, store);
    if (record === undefined) return undefined;
    if (isRecord(record) && isDraft(record, method)) {
      const { problem, aside, example, worded, carried, blank, stamp } = record;
      if (!prefix) stampsRead.set(method, stamp);
      return { problem, aside, example, worded, carried, blank };
    }
    if (isRecord(record) && Number(record.version) > VERSION) {
      untouchable.add(method);
      notify({
        problem: true,
        message:
          'Your work here was saved by a newer Workings. It is left as it is, and changes made now will not be kept.',
      });
    } else {
      await set(`damaged:${method}:${Date.now()}`, record, store);
      notify({
        problem: true,
        message: 'Your saved work on this method could not be read. It has been set aside.',
      });
    }
  } catch {
    warnUnsaved();
  }
  return undefined;
}

const waiting = new Map<string, Draft>();
let timer: ReturnType<typeof setTimeout> | undefined;

/** Long enough for the edit to be painted first, and too short for anyone to reload in. */
const DELAY = 80;

export const saveDisplaced = (draft: Draft): void => saveDraft(draft, 'displaced:');

export function saveDraft(draft: Draft, prefix = ''): void {
  if (untouchable.has(draft.problem.method)) return;
  waiting.set(prefix + draft.problem.method, draft);
  timer ??= setTimeout(writeWaiting, DELAY);
}

function writeWaiting(): void {
  clearTimeout(timer);
  timer = undefined;
  for (const [key, draft] of waiting) write(key, draft).catch(warnUnsaved);
  waiting.clear();
}

async function write(key: string, draft: Draft): Promise<void> {
  const record = { version: VERSION, ...draft, stamp: `${TAB}:${++writes}` };
  const replaced = await replace(store, key, record);
  if (!draft.example) askToPersist();
  if (!isRecord(replaced) || !isDraft(replaced, key) || replaced.example) return;
  const seen = replaced.stamp === stampsRead.get(key) || String(replaced.stamp).startsWith(TAB);
  if (!seen) await rescue(replaced.problem);
}

/** Work that another tab did on the same method goes into the library. */
async function rescue(problem: Problem): Promise<void> {
  const { saveOtherTabs } = await import('../shelf/shelf');
  const title = await saveOtherTabs(problem);
  notify({
    lasting: true,
    message: `Another tab had changed this method too. Its numbers are in the library, as “${title}”.`,
  });
}

window.addEventListener('pagehide', writeWaiting);

let warned = false;

function warnUnsaved(): void {
  if (warned) return;
  warned = true;
  notify({
    problem: true,
    message:
      'This browser will not store your work, so a reload would lose it. Use Save to keep it as a file.',
  });
}
