/** Each line's value at its end, and each fault underlined at its place. */
import { setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, EditorView, WidgetType, type DecorationSet } from '@codemirror/view';
import type { Place } from '../../../engine/notebook/syntax/fault';
import type { FaultView, LineView } from '../../../engine/notebook/writing/line-views';

class ValueWidget extends WidgetType {
  constructor(private readonly text: string) {
    super();
  }

  override eq(other: ValueWidget): boolean {
    return other.text === this.text;
  }

  toDOM(): HTMLElement {
    const element = Object.assign(document.createElement('span'), { className: 'line-value' });
    // Drawn by the style sheet, so that it is no part of the text that is copied or read out.
    element.dataset.value = this.text;
    return element;
  }
}

const setValues = StateEffect.define<DecorationSet>();

export const values = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (set, { changes, effects }) =>
    effects.find((each) => each.is(setValues))?.value ?? set.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

export function rangeOf(doc: Text, { line, from, to }: Place): { from: number; to: number } {
  const whole = doc.line(Math.min(line + 1, doc.lines));
  return { from: Math.min(whole.from + from, whole.to), to: Math.min(whole.from + to, whole.to) };
}

export function annotate(
  view: EditorView,
  lines: readonly LineView[],
  faults: readonly FaultView[],
): void {
  const { doc } = view.state;
  const widgets = [...new Set(lines.map(({ line }) => line))].flatMap((line) => {
    const text = lines
      .flatMap((each) => (each.line === line ? (each.value ?? []) : []))
      .join(';  ');
    return text
      ? Decoration.widget({ widget: new ValueWidget(text), side: 1 }).range(doc.line(line + 1).to)
      : [];
  });
  const diagnostics = faults.map(({ message, mend, ...place }): Diagnostic => ({
    ...rangeOf(doc, place),
    severity: 'error',
    message,
    actions: mend
      ? [
          {
            name: `Put ${mend}`,
            apply: (editor, from, to) => editor.dispatch({ changes: { from, to, insert: mend } }),
          },
        ]
      : [],
  }));
  view.dispatch(setDiagnostics(view.state, diagnostics), {
    effects: setValues.of(Decoration.set(widgets)),
  });
}
