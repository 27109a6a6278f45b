/** Grids for a rating plan, and the changes that keep its tables in step with its factors. */
import { readNumberText } from '../text/number-text';
import { classCount, className, factorShapes, levelsOf } from './classes';
import type { GridModel } from './grid-model';
import { spliced } from './grids';
import { asArray, isBlank, joinPath, textOf, valueAt, withValues } from './raw';
import { FACTORS, type FormSpec, type RawInputs } from './spec';

const FIXED = { row: false, column: false };

function pathsOf(form: FormSpec, kind: 'by-class' | 'by-level', within = ''): string[] {
  return Object.entries(form.fields).flatMap(([name, spec]) => {
    const path = joinPath(within, name);
    if (spec.kind === 'group') return pathsOf(spec, kind, path);
    return spec.kind === kind ? [path] : [];
  });
}

type Change = (value: unknown) => unknown;

function withEach(
  inputs: RawInputs,
  changes: readonly (readonly [paths: string[], change: Change])[],
): RawInputs {
  const given = changes.flatMap(([paths, change]) =>
    paths
      .filter((path) => Array.isArray(valueAt(inputs, path)))
      .map((path) => [path, change(valueAt(inputs, path))] as const),
  );
  return withValues(inputs, given);
}

export function factorGrid(root: FormSpec, position: number, inputs: RawInputs): GridModel {
  const shape = factorShapes(inputs)[position];
  const own = (part: string) => joinPath(FACTORS, position, part);
  return {
    label: shape?.name ?? '',
    rows: Math.max(1, shape?.levels.length ?? 0),
    columns: 1,
    corner: 'Level',
    grows: { row: true, column: false },
    heading: (side, offset) => (side === 'row' ? `Level ${offset + 1}` : 'Differential'),
    pathAt({ row, column }) {
      if (row < 0 || column > 0) return undefined;
      return joinPath(own(column < 0 ? 'levels' : 'differentials'), row);
    },
    splice(current, _side, ...change) {
      const byLevel = pathsOf(root, 'by-level').map((path) => joinPath(path, position));
      return withEach(current, [
        [[own('levels'), own('differentials'), ...byLevel], (list) => spliced(list, 0, ...change)],
        [pathsOf(root, 'by-class'), (table) => spliced(table, position, ...change)],
      ]);
    },
  };
}

/** With several factors, the last runs across and the others are crossed down the side. */
export function classGrid(label: string, path: string, inputs: RawInputs): GridModel {
  const shapes = factorShapes(inputs);
  const across = shapes.length > 1 ? shapes.at(-1) : undefined;
  const down = across ? shapes.slice(0, -1) : shapes;
  const columns = across?.levels.length ?? 1;
  return {
    label,
    rows: classCount(down),
    columns,
    corner: down.map((shape) => shape.name).join(', '),
    grows: FIXED,
    heading: (side, offset) =>
      side === 'row' ? className(down, offset) : (across?.levels[offset] ?? 'Value'),
    pathAt: ({ row, column }) =>
      row < 0 || column < 0
        ? undefined
        : joinPath(path, ...levelsOf(shapes, row * columns + column)),
  };
}

export function levelGrid(label: string, path: string, inputs: RawInputs): GridModel {
  const levels = factorShapes(inputs).flatMap((shape, position) =>
    shape.levels.map((name, level) => ({ name, path: joinPath(path, position, level) })),
  );
  return {
    label,
    rows: levels.length,
    columns: 1,
    corner: 'Level',
    grows: FIXED,
    heading: (side, offset) => (side === 'row' ? (levels[offset]?.name ?? '') : 'Value'),
    pathAt: ({ row, column }) => (column === 0 ? levels[row]?.path : undefined),
  };
}

const atDepth = (raw: unknown, depth: number, change: Change): unknown =>
  depth === 0 ? change(raw) : asArray(raw).map((each) => atDepth(each, depth - 1, change));

/** The new factor starts with one level, which holds all the figures so far. */
export function withFactorAdded(root: FormSpec, inputs: RawInputs): RawInputs {
  const factors = asArray(inputs[FACTORS]);
  const added = { name: `Factor ${factors.length + 1}`, levels: ['Base'], differentials: [1] };
  const widened = withEach(inputs, [
    [pathsOf(root, 'by-class'), (table) => atDepth(table, factors.length, (cell) => [cell])],
    [pathsOf(root, 'by-level'), (lists) => [...asArray(lists), [1]]],
  ]);
  return { ...widened, [FACTORS]: [...factors, added] };
}

/** The figures of the factor's levels are added together. */
export function withFactorRemoved(root: FormSpec, inputs: RawInputs, position: number): RawInputs {
  return withEach(inputs, [
    [[FACTORS, ...pathsOf(root, 'by-level')], (lists) => spliced(lists, 0, position, 1, 0)],
    [
      pathsOf(root, 'by-class'),
      (table) => atDepth(table, position, (levels) => asArray(levels).reduce(added, null)),
    ],
  ]);
}

function added(a: unknown, b: unknown): unknown {
  if (isBlank(a) || isBlank(b)) return isBlank(a) ? b : a;
  if (Array.isArray(a) || Array.isArray(b)) {
    const length = Math.max(asArray(a).length, asArray(b).length);
    return Array.from({ length }, (_, at) => added(asArray(a)[at], asArray(b)[at]) ?? null);
  }
  const [x, y] = [a, b].map((cell) => readNumberText(textOf(cell)));
  return x === undefined || y === undefined
    ? `${textOf(a)} + ${textOf(b)}`
    : Number((x + y).toPrecision(15));
}
