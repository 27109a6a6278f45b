import {
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  type CSSProperties,
  type MouseEvent,
} from 'react';
import { shownColumns, shownRows } from '../../engine/inputs/grid-model';
import type { GridModel, Position } from '../../engine/inputs/grid-model';
import { isBlank, shownText, textOf } from '../../engine/inputs/raw';
import type { RawInputs } from '../../engine/inputs/spec';
import { formatNumber } from '../../engine/text/digits';
import { Cell } from './Cell';
import { CellEditor } from './CellEditor';
import { rawAt } from './cells';
import { isWithin } from './selection';
import type { GridControl } from './useGridControl';
import { useViewport, type Metrics } from './viewport';
import './grid.css';

interface Props {
  readonly grid: GridModel;
  readonly inputs: RawInputs;
  readonly control: GridControl;
  /** What is wrong with a cell, by its path. */
  readonly faults: ReadonlyMap<string, string>;
  /** What the working took for the blank cells. */
  readonly implied?: readonly Float64Array[];
}

const LINES_MEASURED = 16;
const IMPLIED_DIGITS = 4;
/** A grid whose figures take more than this, in ems, is given more of the screen. */
const WIDE = 32;

function labelAt(grid: GridModel, inputs: RawInputs, position: Position): string {
  const { row, column } = position;
  if (row < 0 && column < 0) return grid.corner;
  return (
    textOf(rawAt(grid, inputs, position)) ||
    (row < 0 ? grid.heading('column', column) : grid.heading('row', row))
  );
}

function nameOf(grid: GridModel, inputs: RawInputs, { row, column }: Position): string {
  const labels = [
    row >= 0 && labelAt(grid, inputs, { row, column: -1 }),
    column >= 0 && labelAt(grid, inputs, { row: -1, column }),
  ].filter(Boolean);
  return `${grid.label}: ${labels.length < 2 ? 'label ' : ''}${labels.join(', ')}`;
}

/** Widths that suit the first rows and columns. */
function measure(grid: GridModel, inputs: RawInputs): Metrics {
  const first = (count: number) =>
    Array.from({ length: Math.min(count, LINES_MEASURED) }, (_, offset) => offset);
  const rows = first(grid.rows);
  const columns = first(grid.columns);
  const width = (texts: string[], least: number, most: number) =>
    Math.min(
      most,
      Math.max(
        least,
        ...texts.map((text) => text.length * (/\p{L}/u.test(text) ? 0.56 : 0.48) + 1.1),
      ),
    );
  const figures = rows.flatMap((row) =>
    columns.map((column) => shownText(rawAt(grid, inputs, { row, column }))),
  );
  const top = columns.map((column) => labelAt(grid, inputs, { row: -1, column }));
  // Labels are set bolder than figures, so take a little more room.
  const side = [-1, ...rows, grid.rows - 1].map(
    (row) => `${labelAt(grid, inputs, { row, column: -1 })} `,
  );
  return {
    row: 1.8,
    column: width([...figures, ...top], grid.grows.column ? 3.5 : 6, 9),
    label: width(side, 2.6, 11),
  };
}

function positionOf({ target }: MouseEvent): Position | undefined {
  const { row, column } = (target as HTMLElement).closest<HTMLElement>('[data-row]')?.dataset ?? {};
  return row && column ? { row: Number(row), column: Number(column) } : undefined;
}

export function Grid({ grid, inputs, control, faults, implied }: Props) {
  const { selection, bounds, focusRequests } = control;
  const scroller = useRef<HTMLDivElement>(null);
  const dragging = useRef(false);
  const metrics = useMemo(() => measure(grid, inputs), [grid, inputs]);
  const count = { row: shownRows(grid), column: shownColumns(grid) };
  const viewport = useViewport(scroller, metrics, count, selection.active);

  const followSelection = useEffectEvent(() => {
    scroller.current?.querySelector('input')?.focus({ preventScroll: true });
    viewport.scrollTo(selection.far);
  });
  useLayoutEffect(() => {
    if (focusRequests > 0) followSelection();
  }, [focusRequests]);

  useEffect(() => {
    const stop = () => (dragging.current = false);
    window.addEventListener('mouseup', stop);
    return () => window.removeEventListener('mouseup', stop);
  }, []);

  function onMouseDown(event: MouseEvent): void {
    const position = positionOf(event);
    if (!position || (control.editing && event.target instanceof HTMLInputElement)) return;
    if (event.button !== 0 && isWithin(position, bounds)) return;
    event.preventDefault();
    dragging.current = event.button === 0;
    control.pointAt(position, event.shiftKey);
    if (event.detail === 2) control.openCell();
  }

  function onMouseOver(event: MouseEvent): void {
    const position = dragging.current ? positionOf(event) : undefined;
    if (position && !control.editing) control.pointAt(position, true);
  }

  function cell(position: Position) {
    const { row, column } = position;
    const isLabel = row < 0 || column < 0;
    const path = grid.pathAt(position);
    const raw = rawAt(grid, inputs, position);
    const spare = row >= grid.rows || column >= grid.columns;
    const empty = !isLabel && isBlank(raw);
    const ghost = empty && !spare ? (implied?.[row]?.[column] ?? NaN) : NaN;
    const hint = Number.isNaN(ghost) ? undefined : formatNumber(ghost, IMPLIED_DIGITS);
    const text = isLabel
      ? labelAt(grid, inputs, position)
      : (hint ?? (grid.ungrouped?.(column) ? textOf(raw) : shownText(raw)));
    const fault = path === undefined ? undefined : faults.get(path);
    const blankTone = hint ? 'implied' : grid.triangular ? 'future' : undefined;
    const isActive = row === selection.active.row && column === selection.active.column;
    return (
      <Cell
        key={column}
        {...{ row, column, text, fault }}
        left={column < 0 ? undefined : metrics.label + column * metrics.column}
        width={column < 0 ? metrics.label : metrics.column}
        address={path && !isLabel ? `input:${path}` : undefined}
        selected={isWithin(position, bounds)}
        tone={spare ? 'spare' : empty ? blankTone : undefined}
      >
        {isActive && (
          <CellEditor
            control={control}
            label={nameOf(grid, inputs, position)}
            placeholder={isLabel ? text : hint}
            invalid={fault !== undefined}
            numeric={!isLabel && !grid.ungrouped?.(column)}
          />
        )}
      </Cell>
    );
  }

  const width = metrics.label + count.column * metrics.column;
  // In ems, for a lecture to fit the whole grid on the screen.
  const extent = {
    '--across': metrics.label + count.column * metrics.column,
    '--down': (count.row + 1) * metrics.row,
  } as CSSProperties;
  const sizes = {
    '--row': `${metrics.row}em`,
    '--column': `${metrics.column}em`,
    '--label': `${metrics.label}em`,
    width: `${width}em`,
    height: `${(count.row + 1) * metrics.row}em`,
  } as CSSProperties;

  return (
    <div
      ref={scroller}
      className="grid"
      data-wide={metrics.label + grid.columns * metrics.column > WIDE || undefined}
      data-triangle={grid.triangular || undefined}
      style={extent}
      onScroll={viewport.onScroll}
    >
      <div
        role="grid"
        aria-label={grid.label}
        aria-rowcount={count.row + 1}
        aria-colcount={count.column + 1}
        aria-multiselectable
        style={sizes}
        onMouseDown={onMouseDown}
        onMouseOver={onMouseOver}
        {...control.handlers}
      >
        {[-1, ...viewport.rows].map((row) => (
          <div
            key={row}
            role="row"
            aria-rowindex={row + 2}
            style={row < 0 ? undefined : { top: `${(row + 1) * metrics.row}em` }}
          >
            {[-1, ...viewport.columns].map((column) => cell({ row, column }))}
          </div>
        ))}
      </div>
    </div>
  );
}
