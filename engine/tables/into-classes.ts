/** A table with a figure for each rating class: a grid either way round, or one class a row. */
import { classCount, className, factorShapes, levelsOf, type FactorShape } from '../inputs/classes';
import { joinPath, valueAt, withValues } from '../inputs/raw';
import { refuse } from '../text/input-error';
import {
  columnAt,
  distinct,
  filledOn,
  listed,
  offsets,
  plainWords,
  quoted,
  spelledAlike,
  widthOf,
} from './cells';
import type { Cell, Row } from './cells';
import type { Reading } from './choices';
import { amountsColumn } from './column';
import { columnNames, type Frame } from './frame';
import { upright, withColumns, withRows } from './labelled';
import { isReordering, joined, placesOf } from './matching';
import { onePart, partsOf } from './parts';
import { withoutStrayColumns } from './strays';
import { namesInput, type Changes, type Target } from './target';

/** A level with no name of its own has nothing for a label to disagree with. */
const namedLevels = (shape?: FactorShape): Row =>
  shape?.levels.every((level, at) => level === `Level ${at + 1}`) ? [] : (shape?.levels ?? []);

/** How well some labels fit a factor, from 0 to 1. */
function fitOf(shape: FactorShape | undefined, labels: Row | undefined): number {
  const levels = shape?.levels ?? [];
  const found = placesOf(levels, distinct(labels ?? [])).filter((at) => at >= 0);
  return found.length / Math.max(1, levels.length);
}

/** Whether any of some headings has a factor's name in it, as "Territory 2" has. */
const isNamedIn = (shape: FactorShape | undefined, headings: Row): boolean =>
  shape !== undefined &&
  headings.some((each) => ` ${plainWords(each)} `.includes(` ${plainWords(shape.name)} `));

/** For each factor, the column that holds its levels; −1 if none does. */
function levelColumns(frame: Frame, shapes: readonly FactorShape[]): number[] {
  const headings = columnNames(frame).map(plainWords);
  const named = shapes.map(({ name }) => headings.indexOf(plainWords(name)));
  const found: number[] = [];
  shapes.forEach((shape, factor) => {
    const holds = (at: number) => fitOf(shape, filledOn(columnAt(frame.body, at))) > 0.5;
    const own = named[factor] ?? -1;
    const free = offsets(headings.length).filter(
      (at) => !found.includes(at) && !named.includes(at),
    );
    found.push(own >= 0 && holds(own) ? own : (free.find(holds) ?? -1));
  });
  return found;
}

/** The level of each row, from its label. */
function levelsDown(labels: Row, shape: FactorShape): number[] {
  const given = distinct(labels);
  const places = placesOf(given, shape.levels);
  const unknown = given.filter((_, at) => places[at] === -1);
  if (unknown.length > 0)
    refuse(
      '',
      `${shape.name} has no level ${quoted(unknown)}. Its levels are ${listed(shape.levels)}.`,
    );
  return labels.map((label) => places[given.indexOf(label)] ?? 0);
}

/** Every factor is down the side; or all but one, whose levels head the columns. */
function byLabels(
  frame: Frame,
  shapes: readonly FactorShape[],
  target: Target,
  reading: Reading,
): Cell[] | undefined {
  const columns = levelColumns(frame, shapes);
  const names = columnNames(frame);
  const rest = offsets(names.length).filter((at) => !columns.includes(at));
  const [across, another] = offsets(shapes.length).filter((factor) => columns[factor] === -1);
  const top = across === undefined ? undefined : shapes[across];
  const headings = rest.map((at) => names[at] ?? '');
  const isGrid =
    shapes.length > 2 &&
    another === undefined &&
    top &&
    frame.header &&
    isReordering(top.levels, headings);
  if (rest.length === 0 || (top && !isGrid)) return undefined;

  reading.decide('labels', () => 'yes', ['yes']);
  const own = rest.filter((at) => namesInput(target, names[at]));
  const valueColumns = top
    ? placesOf(top.levels, headings).map((at) => rest[at] ?? -1)
    : [amountsColumn(frame, own.length === 1 && !reading.options.column ? own : rest, reading).at];
  const unread = rest.filter((at) => !valueColumns.includes(at)).map((at) => names[at] ?? '');
  if (unread.length > 0) reading.note(`Left out: ${quoted(unread)}.`);
  const levels = shapes.map((shape, factor) =>
    factor === across
      ? undefined
      : levelsDown(spelledAlike(filledOn(columnAt(frame.body, columns[factor] ?? 0))), shape),
  );
  const cells = new Map<number, Cell>();
  frame.body.forEach((row, at) => {
    valueColumns.forEach((column, level) => {
      const offset = shapes.reduce(
        (sum, shape, factor) => sum * shape.levels.length + (levels[factor]?.[at] ?? level),
        0,
      );
      if (cells.has(offset))
        refuse('', `The class ${className(shapes, offset)} appears twice. Keep one row for each.`);
      cells.set(offset, row[column] ?? null);
    });
  });
  return offsets(classCount(shapes)).map((offset) => cells.get(offset) ?? null);
}

function inGrid(
  frame: Frame,
  shapes: readonly FactorShape[],
  { path }: Target,
  reading: Reading,
): Cell[] {
  const given = withoutStrayColumns(
    onePart(partsOf(frame, false, reading), reading).table,
    false,
    reading,
  );
  const first = shapes[0];
  const last = shapes.length > 1 ? shapes.at(-1) : undefined;
  // A corner such as "Territory \ Class" names the rows, and then the columns.
  const [side = '', top = ''] = String(given.corner ?? '').split(/[\\/]/);
  const fit = (down?: FactorShape, across?: FactorShape) =>
    fitOf(down, given.down) +
    fitOf(across, given.across) +
    Number(isNamedIn(down, [side, given.down?.[0] ?? ''])) +
    Number(
      isNamedIn(across, [
        top,
        given.across?.[0] ?? '',
        ...(frame.upper ?? []),
        ...frame.titles.slice(-1),
      ]),
    );
  const asItStands = fit(first, last);
  const turned = fit(last, first);
  const isOneRow = !last && given.rows.length === 1;
  const table = upright(given, turned > asItStands || isOneRow, reading);

  const rows = shapes.length > 2 ? undefined : joined(namedLevels(first), table.down, reading);
  const byRow = rows ? withRows(table, rows) : table;
  const columns = joined(namedLevels(last), table.across, reading);
  const { rows: grid } = columns ? withColumns(byRow, columns) : byRow;
  const count = classCount(shapes);
  const width = last?.levels.length ?? 1;
  if ((!columns && widthOf(grid) !== width) || grid.length * width !== count)
    refuse(path, `The rating factors call for ${count / width} rows and ${width} columns here.`);
  return offsets(count).map((offset) => grid[Math.floor(offset / width)]?.[offset % width] ?? null);
}

export function intoClasses(frame: Frame, target: Target, reading: Reading): Changes {
  const shapes = factorShapes(target.inputs);
  if (shapes.length === 0)
    refuse(target.path, 'Give the rating factors first, since they shape this table.');
  const [, ...top] = frame.header ?? frame.body[0] ?? [];
  const isShort = frame.body.length < classCount(shapes);
  const isGrid =
    shapes.length === 2 && isShort && shapes.some(({ levels }) => isReordering(levels, top));
  const isListed = reading.options.labels !== 'no' && frame.body.length > 1 && !isGrid;
  const cells =
    (isListed && byLabels(frame, shapes, target, reading)) ||
    inGrid(frame, shapes, target, reading);
  reading.notes.unshift(`Read ${cells.length} classes.`);
  const changes = cells.map(
    (cell, offset) => [joinPath('table', ...levelsOf(shapes, offset)), cell] as const,
  );
  return [[target.path, valueAt(withValues({}, changes), 'table')]];
}
