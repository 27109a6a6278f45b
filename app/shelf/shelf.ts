/** The user's saved problems and worksheets, one record each in IndexedDB. */
import { createStore, del, entries, get, set, type UseStore } from 'idb-keyval';
import { isRecord } from '../../engine/inputs/raw';
import { toMaterial } from '../../engine/worksheets/material';
import type { Material } from '../../engine/worksheets/worksheet';
import { notify } from '../shell/notices';
import { askToPersist } from '../shell/persistence';
import { replace } from '../shell/replace';
import { nameOf } from './naming';

export interface Saved {
  readonly id: string;
  /** New at each save, so that one tab can tell that another has saved since. */
  readonly revision: number;
  /** In ms since 1970. */
  readonly time: number;
  readonly material: Material;
}

const VERSION = 1;
const DAMAGED = 'damaged:';
const opener = createStore('workings-library', 'saved');
/** With storage blocked, opening throws at once. As a rejection, it is handled like any other failure. */
const store: UseStore = async (mode, action) => opener(mode, action);

/** What storage would not take. It lasts until the page closes. */
const unstored = new Map<string, Saved>();

const otherTabs = new BroadcastChannel('workings:library');
const thisTab = new EventTarget();

function announce(id: string): void {
  otherTabs.postMessage(id);
  thisTab.dispatchEvent(new Event('change'));
}

/** The listener is given the id only when the change was made in another tab. */
export function whenShelfChanges(listener: (elsewhere?: string) => void): () => void {
  const here = () => listener();
  const there = ({ data }: MessageEvent<string>) => listener(data);
  thisTab.addEventListener('change', here);
  otherTabs.addEventListener('message', there);
  return () => {
    thisTab.removeEventListener('change', here);
    otherTabs.removeEventListener('message', there);
  };
}

const NEWER = 'It was saved by a newer Workings, and is left as it is. Update this one to open it.';

function parsed(id: string, record: unknown): Saved | 'newer' | 'damaged' {
  if (!isRecord(record)) return 'damaged';
  const { version, revision, time, material } = record;
  if (Number(version) > VERSION || (isRecord(material) && Number(material.format) > 1))
    return 'newer';
  if (version !== VERSION || typeof revision !== 'number' || typeof time !== 'number')
    return 'damaged';
  try {
    return { id, revision, time, material: toMaterial(material) };
  } catch {
    return 'damaged';
  }
}

async function setAside(id: string, record: unknown): Promise<void> {
  await set(DAMAGED + id, record, store);
  await del(id, store);
}

export async function loadSaved(id: string): Promise<Saved> {
  const held = unstored.get(id);
  if (held) return held;
  const record: unknown = await get(id, store).catch(() => undefined);
  if (record === undefined) throw new Error('It is not in this browser’s library.');
  const saved = parsed(id, record);
  if (typeof saved === 'object') return saved;
  if (saved === 'newer') throw new Error(NEWER);
  await setAside(id, record);
  throw new Error('Its record could not be read, and has been set aside.');
}

export interface Shelf {
  /** Newest first. */
  readonly saved: readonly Saved[];
  readonly newer: readonly unknown[];
  readonly damaged: readonly unknown[];
}

export async function loadShelf(): Promise<Shelf> {
  const records = await entries<string, unknown>(store).catch(() => []);
  const saved = new Map<string, Saved>();
  const others = { newer: [] as unknown[], damaged: [] as unknown[] };
  for (const [id, record] of records) {
    const aside = id.startsWith(DAMAGED);
    const found = aside ? 'damaged' : parsed(id, record);
    if (typeof found === 'object') saved.set(id, found);
    else others[found].push(record);
    if (found === 'damaged' && !aside) await setAside(id, record).catch(() => undefined);
  }
  for (const [id, each] of unstored) saved.set(id, each);
  return { saved: [...saved.values()].sort((a, b) => b.time - a.time), ...others };
}

export const freshKey = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');

export const freshRevision = (): number => crypto.getRandomValues(new Uint32Array(1))[0] ?? 0;

const UNSTORED =
  'This browser will not store your library, so a reload would lose this. Save it as a file.';

/** Saves over the revision `over`. If another tab has saved since, its version is kept as a copy. */
export async function save(
  material: Material,
  id = freshKey(),
  over?: number,
  revision = freshRevision(),
): Promise<Saved> {
  const saved = { id, revision, time: Date.now(), material };
  try {
    const replaced = await replace(store, id, { version: VERSION, ...saved });
    askToPersist();
    const own = unstored.delete(id) || (isRecord(replaced) && replaced.revision === over);
    if (replaced !== undefined && !own) await keepAsCopy(replaced);
  } catch {
    if (!unstored.has(id)) notify({ problem: true, message: UNSTORED });
    unstored.set(id, saved);
  }
  announce(id);
  return saved;
}

/** Keeps what another tab had written as an entry of its own, and gives the entry's title. */
export async function saveOtherTabs(material: Material): Promise<string> {
  const title = `${nameOf(material)} (from another tab)`;
  await save({ ...material, title });
  return title;
}

async function keepAsCopy(record: unknown): Promise<void> {
  const id = freshKey();
  const found = parsed(id, record);
  if (typeof found !== 'object') return set(id, record, store);
  await saveOtherTabs(found.material);
  notify({
    lasting: true,
    message: 'Another tab had changed this too. Its version is in the library.',
  });
}

export async function remove(id: string): Promise<void> {
  unstored.delete(id);
  await del(id, store).catch(() => undefined);
  announce(id);
}
