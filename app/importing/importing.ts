/** Where a table that arrives can go, and putting it there. */
import { TABLE_HOMES } from '../../engine/catalogue/table-homes';
import type { Location } from '../../engine/inputs/grids';
import { keptTables, outdatedBy } from '../../engine/inputs/outdated';
import { isBlank, withValues } from '../../engine/inputs/raw';
import { specAt, type RawInputs } from '../../engine/inputs/spec';
import type { Imported, Target } from '../../engine/tables/import';
import { editInputs, inputsOf, useDraft } from '../draft/draft';
import { offerUndo } from '../draft/offer-undo';
import { openProblem } from '../draft/problem-files';
import { bytesOf } from '../shell/files';
import { notify, type Notice } from '../shell/notices';
import { engine, messageOf } from '../worker/engine';
import { ask } from '../worker/useEngine';
import { preview } from './preview';

export interface Destination {
  readonly label: string;
  readonly target: Target;
  /** The method to open on it. Without one, it goes into the open problem. */
  readonly method?: string;
}

export interface Arrival {
  readonly key: number;
  readonly name: string;
  readonly contents: string | Uint8Array;
  readonly destinations: readonly [Destination, ...Destination[]];
}

export const usualDecimal = (1.5).toLocaleString().includes(',') ? ',' : '.';

let arrivals = 0;

export const arrivalOf = (
  name: string,
  contents: Arrival['contents'],
  ...destinations: Arrival['destinations']
): Arrival => ({
  key: ++arrivals,
  ...{ name, contents, destinations },
});

export function destinationAt({ root, path }: Location): Destination {
  const label = specAt(root, path)?.label ?? path;
  return { label, target: { form: root, path, inputs: inputsOf(useDraft.getState()) } };
}

export async function putIn(
  { method, target }: Destination,
  { changes, notes }: Imported,
  more: NonNullable<Notice['actions']> = [],
): Promise<void> {
  const message = notes.join(' ');
  if (method)
    return openProblem({ format: 1, method, inputs: withValues(target.inputs, changes) }, message);
  const { form, path } = target;
  const before = inputsOf(useDraft.getState());
  const after = withValues(before, changes);
  const outdated = outdatedBy(form, path, before, after);
  const inputs = without(after, outdated);
  const kept = keptTables(form, before, inputs);
  const told = (start: string, names: readonly string[]) =>
    names.length > 0
      ? ` ${start}: ${names.map((name) => `“${specAt(form, name)?.label}”`).join(', ')}.`
      : '';
  const clearKept = { label: 'Clear those', run: () => editInputs((now) => without(now, kept)) };
  editInputs(() => inputs);
  offerUndo(
    message +
      told('Cleared, as they went with the old table', outdated) +
      told('Kept from before', kept),
    kept.length > 0 ? [...more, clearKept] : more,
  );
}

const without = (inputs: RawInputs, names: readonly string[]): RawInputs =>
  withValues(
    inputs,
    names.map((name) => [name, undefined] as const),
  );

export const reportFailure = (error: unknown): void =>
  notify({ problem: true, message: `Nothing was changed. ${messageOf(error)}` });

export async function importFile(file: File, location: Location): Promise<void> {
  try {
    preview(arrivalOf(file.name, await bytesOf(file), destinationAt(location)));
  } catch (error) {
    reportFailure(error);
  }
}

/** The tables that the problem on the screen is using. */
function openDestinations(): (Destination & { kind: string })[] {
  const { session } = useDraft.getState();
  if (!session || !document.querySelector('.inputs-pane')) return [];
  const { form, title } = session.description;
  return Object.entries(form.fields)
    .filter(
      ([path, { kind }]) =>
        /triangle|table|list|records/.test(kind) && !isBlank(session.draft.problem.inputs[path]),
    )
    .map(([path, { kind, label }]) => ({
      ...destinationAt({ root: form, path }),
      kind,
      label: `${title}: ${label}`,
    }));
}

/** A table from Open, or dropped on the page. The likeliest place for it is offered first. */
export async function openTable(name: string, bytes: Uint8Array): Promise<void> {
  const likely = await engine.call((api) => api.likelyKind(bytes));
  const fresh = await Promise.all(
    Object.entries(TABLE_HOMES).map(async ([kind, { label, method, path, inputs = {} }]) => {
      const { form } = await ask((api) => api.describe(method));
      return { kind, label, method, target: { form, path, inputs } };
    }),
  );
  const suits = ({ kind, target }: Destination & { kind: string }) =>
    Number(kind === likely && (kind !== 'list' || target.path === 'sample'));
  const [first, ...rest] = [...openDestinations(), ...fresh].sort((a, b) => suits(b) - suits(a));
  if (first) preview(arrivalOf(name, bytes, first, ...rest));
}
