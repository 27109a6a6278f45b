/** Fetches a method's code, and its questions, when they are first needed. */
import type { Method } from '../method/method';
import type { MethodMap, Practice, PractisedMethod } from '../method/question';
import { refuse } from '../text/input-error';
import { CALLABLE, idsCalledIn } from '../method/callable';

type Loaders<Value> = Readonly<Record<string, () => Promise<Value>>>;

/** A method's id is the name of its folder. */
const byId = <Value>(loaders: Loaders<Value>) =>
  new Map(Object.entries(loaders).map(([file, load]) => [file.split('/').at(-2), load]));

const methods = byId(import.meta.glob<Method>('../topics/*/*/method.ts', { import: 'default' }));
const practices = byId(
  import.meta.glob<Practice>('../topics/*/*/questions.ts', { import: 'practice' }),
);

const unknown = (id: string): never => refuse('method', `There is no method called “${id}”.`);

export const loadMethod = async (id: string): Promise<Method> => methods.get(id)?.() ?? unknown(id);

/** Those that a notebook's text calls. */
export async function loadCalled(text: unknown): Promise<void> {
  const ids = typeof text === 'string' ? idsCalledIn(text).filter((id) => methods.has(id)) : [];
  await Promise.all(ids.map(async (id) => CALLABLE.set(id, await loadMethod(id))));
}

export async function loadPractised(id: string): Promise<PractisedMethod> {
  const [method, practice] = await Promise.all([loadMethod(id), practices.get(id)?.()]);
  return { ...method, practice: practice ?? unknown(id) };
}

/** An id that names no method is left out, to be reported by the part that has it. */
export async function loadMethods(ids: readonly string[]): Promise<MethodMap> {
  const loaded = await Promise.all(
    [...new Set(ids)].filter((id) => methods.has(id)).map(loadPractised),
  );
  return new Map(loaded.map((method) => [method.description.id, method]));
}
