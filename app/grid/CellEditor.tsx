import { useLayoutEffect, useRef } from 'react';
import { useKeypad } from '../shell/keypad';
import type { GridControl } from './useGridControl';

interface Props {
  readonly control: GridControl;
  readonly label: string;
  readonly placeholder?: string;
  readonly invalid: boolean;
  /** The cell holds a figure, and not a label or a date. */
  readonly numeric: boolean;
}

/**
 * The active cell is always a real input with its text selected. Typing then replaces it, and the
 * clipboard, input methods and touch keyboards all work as they do anywhere else.
 */
export function CellEditor({ control, label, placeholder, invalid, numeric }: Props) {
  const { text, editing } = control;
  const keypad = useKeypad(({ mode }) => mode);
  const input = useRef<HTMLInputElement>(null);

  // Touching the selection forces a layout, so it is left alone while the user types.
  const resting = editing ? undefined : text;
  useLayoutEffect(() => {
    const element = input.current;
    if (!element || element !== document.activeElement) return;
    const { length } = element.value;
    element.setSelectionRange(resting === undefined ? length : 0, length);
  }, [resting]);

  return (
    <input
      ref={input}
      className="cell-editor"
      data-editing={editing}
      aria-label={label}
      aria-invalid={invalid}
      placeholder={placeholder}
      value={text}
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      inputMode={numeric ? keypad : undefined}
      enterKeyHint="next"
      // onChange would miss a 5 typed over a 5, and the next digit would then replace it.
      onInput={(event) => control.type(event.currentTarget.value)}
      onChange={() => undefined}
      onFocus={(event) => !editing && event.currentTarget.select()}
      onBlur={control.stopEditing}
    />
  );
}
