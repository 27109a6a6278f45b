/** A method's results and steps, by their dotted paths and by their names in words. */
import { labelOf } from '../expression/axis';
import type { Quantity } from '../expression/expression';
import { Table } from '../expression/table';
import { joinPath } from '../inputs/raw';
import { addressOf, cellsIn, isQuantity, isVerdict, verdict } from '../working/finding';
import type { Finding } from '../working/finding';
import { prose } from '../working/prose';
import type { Result, Results } from '../working/report';
import type { Target } from '../working/view';
import type { Work } from '../working/work';

/** The name of the root among the results. */
export const SOLVED = 'solved';

/** Names a step's cell, where a bare name is a result's. */
export const STEP = 'step:';

function inTable(table: Table, offsets: readonly string[]): Finding | undefined {
  if (offsets.length > 0 || table.axes.length === 0) return cellAt(table, offsets);
  return table.values.every(Number.isNaN) ? undefined : table;
}

export function resultAt(result: Result, path: readonly string[]): Finding | undefined {
  if (typeof result === 'string' && path.length === 0)
    return verdict({ name: 'Its name', is: result, says: prose`It is ${result}.`, from: [] });
  if (typeof result !== 'object') return undefined;
  if (result instanceof Table) return inTable(result, path);
  const [key, ...rest] = path;
  if (isQuantity(result) || isVerdict(result)) return key === undefined ? result : undefined;
  return key !== undefined && Object.hasOwn(result, key)
    ? resultAt((result as Results)[key], rest)
    : undefined;
}

export function quantityAt(result: Result, path: readonly string[]): Quantity | undefined {
  const found = resultAt(result, path);
  return found && isQuantity(found) ? found : undefined;
}

/** A cell that has a number, by its offsets from 0. */
export function cellAt(table: Table, offsets: readonly string[]): Quantity | undefined {
  if (offsets.length !== table.axes.length || !offsets.every((each) => /^\d+$/.test(each)))
    return undefined;
  const cell = table.quantity(
    ...table.axes.map((axis, side) => axis.first + Number(offsets[side])),
  );
  return Number.isNaN(cell.value) ? undefined : cell;
}

function inStep(work: Work, path: string): Finding | undefined {
  const [id = '', ...offsets] = path.split('.');
  const step = work.steps.get(id);
  return step && step.kind !== 'algebra' ? inTable(step.table, offsets) : undefined;
}

export function cellIn(work: Work, path: string): Quantity | undefined {
  const found = inStep(work, path);
  return found && isQuantity(found) ? found : undefined;
}

/** A result by its dotted path, or a step or its cell by its own. */
export function findAsked({ work, results }: { work: Work; results: Results }, name: string) {
  const result = resultAt(results, name.split('.'));
  return result ?? inStep(work, name.startsWith(STEP) ? name.slice(STEP.length) : name);
}

/** In words: "Reserve for accident year 2021". */
export function nameOf(finding: Finding): string {
  if (isVerdict(finding)) return finding.name;
  if (finding instanceof Table)
    return nameIn(
      finding,
      finding.axes.map(({ title }) => `each ${title.toLowerCase()}`),
    );
  const { table } = finding;
  return nameIn(
    table,
    table.axes.map((axis, side) => labelOf(axis, Number(finding.subscripts[side]))),
    true,
  );
}

function nameIn(
  { identity: { title, name = title }, axes }: Table,
  places: readonly string[],
  isCell = false,
): string {
  if (name.includes('#'))
    return name.split('#').reduce((text, part, at) => `${text}${places[at - 1] ?? ''}${part}`);
  const titled = axes.map(({ title: along }, side) =>
    isCell && !/^\p{L}{2}/u.test(places[side] ?? '')
      ? `${along.toLowerCase()} ${places[side]}`
      : places[side],
  );
  return titled.length > 0 ? `${name} for ${titled.join(' and ')}` : name;
}

/** Every number, table and verdict among the results, with its path. */
export function* findingsAmong(result: Result, path = ''): Generator<readonly [string, Finding]> {
  if (typeof result !== 'object') return;
  if (result instanceof Table || isQuantity(result) || isVerdict(result)) yield [path, result];
  else {
    for (const [key, each] of Object.entries(result as Results))
      yield* findingsAmong(each, joinPath(path, key));
  }
}

/** A table's cells, each with its path under the table's own. */
export const cellsUnder = (
  path: string,
  table: Table,
  most?: number,
): (readonly [string, Quantity])[] =>
  cellsIn(table, most).map((cell) => {
    const offsets = table.axes.map(({ first }, side) => Number(cell.subscripts[side]) - first);
    return [[path, ...offsets].join('.'), cell];
  });

/** Longer lists would bury the other results in a menu. */
const LONGEST_OFFERED = 12;

/** The single numbers that another part can take, or an input be solved for. */
export function targetsIn(results: Results): Target[] {
  const numbers = [...findingsAmong(results)].flatMap(([path, found]) => {
    if (!(found instanceof Table)) return isVerdict(found) ? [] : [[path, found] as const];
    return found.axes.length === 1 && found.values.length <= LONGEST_OFFERED
      ? cellsUnder(path, found)
      : [];
  });
  return numbers
    .filter(
      ([path, { value, table }]) =>
        path !== SOLVED && Number.isFinite(value) && table.identity.origin === 'step',
    )
    .map(([path, cell]) => ({
      path,
      label: nameOf(cell),
      address: addressOf(cell),
      value: cell.value,
    }));
}
