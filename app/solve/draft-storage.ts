/** Work in progress, one draft for each method, in IndexedDB: a million claims would overflow localStorage. */
import { createStore, get, promisifyRequest, set } from 'idb-keyval';
import type { Problem } from '../../engine/formats/problem';
import { isRecord } from '../../engine/inputs/raw';
import type { RawInputs } from '../../engine/inputs/spec';
import { notify } from '../shell/notices';

export interface Draft {
  readonly problem: Problem;
  /** What was typed in inputs that have since been closed, by path, for when they are reopened. */
  readonly aside: RawInputs;
  /** The title and statement are a built-in example's, and go when its numbers are changed. */
  readonly example?: boolean;
  /** Its data came from another method, and nothing has been typed here since. */
  readonly carried?: boolean;
}

const VERSION = 1;
const store = createStore('workings', 'drafts');

/** Methods whose stored draft came from a newer release, and must not be written over. */
const untouchable = new Set<string>();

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
      const { problem, aside, example, carried } = record;
      return { problem, aside, example, carried };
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
  for (const [key, draft] of waiting) {
    store('readwrite', (drafts) => {
      drafts.put({ version: VERSION, ...draft }, key);
      // Without this, a page that is closing would abandon the write.
      drafts.transaction.commit();
      return promisifyRequest(drafts.transaction);
    }).catch(warnUnsaved);
  }
  waiting.clear();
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
