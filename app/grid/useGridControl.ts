/** The keyboard, pointer and clipboard behaviour of a spreadsheet. */
import { useId, useRef, useState, type ClipboardEvent, type KeyboardEvent } from 'react';
import type { GridModel, Position } from '../../engine/inputs/grid-model';
import { textOf } from '../../engine/inputs/raw';
import type { RawInputs } from '../../engine/inputs/spec';
import { copyText, rawAt, withCells, type Entry } from './cells';
import { afterKey, boundsOf, clamp, rowsIn, single } from './selection';
import type { Bounds, Selection } from './selection';

export interface GridHost {
  readonly grid: GridModel;
  readonly inputs: RawInputs;
  /** Edits that share a run are undone together. */
  readonly onEdit: (change: (inputs: RawInputs) => RawInputs, run?: string) => void;
  readonly onPaste: (text: string, bounds: Bounds) => void;
}

interface Editing {
  readonly run: string;
  readonly before: string;
  /** After F2 or a double click the arrows move the caret; after typing, they leave the cell. */
  readonly caret: boolean;
}

export function useGridControl({ grid, inputs, onEdit, onPaste }: GridHost) {
  const id = useId();
  const [wanted, setWanted] = useState<Selection>(single({ row: 0, column: 0 }));
  const [editing, setEditing] = useState<Editing>();
  /** Counts the times that the active cell should take the focus. */
  const [focusRequests, setFocusRequests] = useState(0);
  const edits = useRef(0);
  const released = useRef(false);

  const selection = {
    ...wanted,
    active: clamp(grid, wanted.active),
    far: clamp(grid, wanted.far),
  };
  const bounds = boundsOf(selection);
  const text = textOf(rawAt(grid, inputs, selection.active));

  function select(next: Selection): void {
    setWanted(next);
    setEditing(undefined);
    setFocusRequests((count) => count + 1);
  }

  function startEditing(caret: boolean): Editing {
    const next = { run: `${id}${++edits.current}`, before: text, ...editing, caret };
    setEditing(next);
    setWanted({ ...selection, far: selection.active });
    return next;
  }

  const write = (entries: readonly Entry[], run?: string) =>
    onEdit((current) => withCells(grid, current, entries), run);

  const clear = () =>
    write(rowsIn(bounds).flatMap((row) => row.map((position): Entry => [position, null])));

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey: shift } = event;
    const jump = event.ctrlKey || event.metaKey;
    if (event.nativeEvent.isComposing || event.altKey || key === 'Shift') return;
    // Escape and then Tab leaves the grid, however many cells remain.
    const leaving = released.current && key === 'Tab';
    released.current = key === 'Escape' && !editing;
    if (leaving) return;

    if (jump && /^[zy]$/i.test(key)) return setEditing(undefined);
    if (editing && key === 'Escape') {
      if (text !== editing.before) write([[selection.active, editing.before]], editing.run);
      return setEditing(undefined);
    }
    if (key === 'F2') return void startEditing(true);
    if (!editing && (key === 'Delete' || key === 'Backspace')) {
      event.preventDefault();
      return clear();
    }
    const movesCaret =
      jump || /^(Home|End)$/.test(key) || (editing?.caret && /Left|Right/.test(key));
    const next =
      editing && movesCaret ? undefined : afterKey(grid, selection, { key, shift, jump });
    if (!next) return;
    event.preventDefault();
    select(next);
  }

  function onCopy(event: ClipboardEvent): void {
    if (editing) return;
    event.preventDefault();
    event.clipboardData.setData('text/plain', copyText(grid, inputs, bounds));
    if (event.type === 'cut') clear();
  }

  function onPasteEvent(event: ClipboardEvent): void {
    const pasted = event.clipboardData.getData('text/plain');
    if (editing && !/[\t\n]/.test(pasted.trim())) return;
    event.preventDefault();
    setEditing(undefined);
    if (pasted !== '') onPaste(pasted, bounds);
  }

  return {
    selection,
    bounds,
    text,
    editing: editing !== undefined,
    focusRequests,
    select,
    pointAt: (position: Position, extending: boolean) =>
      select(extending ? { active: selection.active, far: position } : single(position)),
    openCell: () => void startEditing(true),
    stopEditing: () => setEditing(undefined),
    type: (typed: string) =>
      write([[selection.active, typed]], (editing ?? startEditing(false)).run),
    handlers: { onKeyDown, onCopy, onCut: onCopy, onPaste: onPasteEvent },
  };
}

export type GridControl = ReturnType<typeof useGridControl>;
