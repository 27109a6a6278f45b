/** The single numbers among a method's results, by their dotted paths. */
import type { Quantity } from '../expression/expression';
import { Table } from '../expression/table';
import { joinPath } from '../inputs/raw';
import { isQuantity, type Result, type Results } from '../working/report';
import type { Target } from '../working/view';
import type { Work } from '../working/work';

/** The name of the root among the results. */
export const SOLVED = 'solved';

/** One number, word or verdict among the results. */
export function resultAt(
  result: Result,
  [key, ...rest]: readonly string[],
): Quantity | string | boolean | undefined {
  if (typeof result !== 'object') return key === undefined ? result : undefined;
  if (result instanceof Table) return cellAt(result, key === undefined ? [] : [key, ...rest]);
  if (isQuantity(result)) return key === undefined ? result : undefined;
  return key !== undefined && Object.hasOwn(result, key)
    ? resultAt((result as Results)[key], rest)
    : undefined;
}

export function quantityAt(result: Result, path: readonly string[]): Quantity | undefined {
  const found = resultAt(result, path);
  return typeof found === 'object' ? found : undefined;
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

/** Names a step's cell, where a bare name is a result's. */
export const STEP = 'step:';

export function cellIn(work: Work, path: string): Quantity | undefined {
  const [id = '', ...offsets] = path.split('.');
  const step = work.steps.get(id);
  return step && step.kind !== 'algebra' ? cellAt(step.table, offsets) : undefined;
}

/** A result by its dotted path, or a step's cell by its own. */
export function findAsked({ work, results }: { work: Work; results: Results }, name: string) {
  const result = resultAt(results, name.split('.'));
  return result ?? cellIn(work, name.startsWith(STEP) ? name.slice(STEP.length) : name);
}

/** A cell's name in words: "Reserve (accident year 2021)". */
export function nameOf({ table, subscripts }: Quantity): string {
  const place = table.place(subscripts.map(Number));
  return place ? `${table.identity.title} (${place})` : table.identity.title;
}

/** Longer lists would bury the other results in a menu. */
const LONGEST_OFFERED = 12;

function* numbersIn(result: Result, path: string): Generator<readonly [string, Quantity]> {
  if (typeof result !== 'object') return;
  if (result instanceof Table) {
    if (result.axes.length !== 1 || result.values.length > LONGEST_OFFERED) return;
    for (const slot of result.values.keys())
      yield [joinPath(path, slot), result.quantity(...result.subscriptsAt(slot))];
  } else if (isQuantity(result)) {
    yield [path, result];
  } else {
    for (const [key, each] of Object.entries(result as Results))
      yield* numbersIn(each, joinPath(path, key));
  }
}

export function targetsIn(results: Results): Target[] {
  const found = [...numbersIn(results, '')].filter(
    ([path, { value, table }]) =>
      path !== SOLVED && Number.isFinite(value) && table.identity.origin === 'step',
  );
  const names = found.map(([, quantity]) => nameOf(quantity));
  return found.map(([path, { value, table, subscripts }], at) => {
    const name = names[at] ?? path;
    const shared = names.indexOf(name) !== names.lastIndexOf(name);
    return {
      path,
      label: shared ? `${name}: ${path}` : name,
      address: table.address(subscripts.map(Number)),
      value,
    };
  });
}
