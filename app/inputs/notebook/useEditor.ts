/** A CodeMirror editor that keeps in step with the open problem's text. Undo is the problem's own. */
import { standardKeymap } from '@codemirror/commands';
import { Annotation } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { useCallback, useState } from 'react';
import { TEXT } from '../../../engine/inputs/in-text';
import { textOf } from '../../../engine/inputs/raw';
import { linesOf } from '../../../engine/text/typed-numbers';
import { inputsOf, setInput, useDraft } from '../../draft/draft';
import { useTrace } from '../../working/tracing';
import { values } from './annotations';
import { colours, setLit } from './colours';
import { completion } from './completion';
import { pasteList } from './paste-list';
import { theme } from './theme';

/** After this many ms without a key, what is typed next is undone apart. */
const PAUSE = 1200;
const HINT = 'X ~ Pareto(3, 2000)\nP(X > 500)';

const fromOutside = Annotation.define<boolean>();

export const textIn = (state: Parameters<typeof inputsOf>[0]): string =>
  textOf(inputsOf(state)[TEXT]);

/** Changes only what differs, so that the cursor stays where it was. */
function follow(view: EditorView, typed: string): void {
  const [old, text] = [view.state.doc.toString(), linesOf(typed).join('\n')];
  if (old === text) return;
  const shorter = Math.min(old.length, text.length);
  let [start, end] = [0, 0];
  while (start < shorter && old[start] === text[start]) start++;
  while (end < shorter - start && old.at(-1 - end) === text.at(-1 - end)) end++;
  const changes = {
    from: start,
    to: old.length - end,
    insert: text.slice(start, text.length - end),
  };
  view.dispatch({ changes, annotations: fromOutside.of(true) });
}

export function useEditor(label: string) {
  const [view, setView] = useState<EditorView>();
  const [cursor, setCursor] = useState({ line: 0, column: 0 });

  const mount = useCallback(
    (host: HTMLDivElement) => {
      let [run, lastTyped] = [0, 0];
      const report = EditorView.updateListener.of(
        ({ state, docChanged, selectionSet, transactions }) => {
          const { head } = state.selection.main;
          const line = state.doc.lineAt(head);
          if (docChanged || selectionSet)
            setCursor({ line: line.number - 1, column: head - line.from });
          if (!docChanged || transactions.some((each) => each.annotation(fromOutside))) return;
          const isTyping = transactions.every(
            (each) => each.isUserEvent('input.type') || each.isUserEvent('delete'),
          );
          if (!isTyping || Date.now() - lastTyped > PAUSE) run = Date.now();
          lastTyped = isTyping ? Date.now() : 0;
          setInput(TEXT, state.doc.toString(), `notebook${run}`);
        },
      );
      const editor = new EditorView({
        // In the page itself, CodeMirror adds a style element, which our security policy forbids.
        parent: host.shadowRoot ?? host.attachShadow({ mode: 'open' }),
        doc: textIn(useDraft.getState()),
        extensions: [
          [completion, keymap.of(standardKeymap), pasteList, report],
          [theme, colours, values, lineNumbers(), placeholder(HINT), EditorView.lineWrapping],
          EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        ],
      });
      setView(editor);
      const stops = [
        useDraft.subscribe((state) =>
          queueMicrotask(() => state === useDraft.getState() && follow(editor, textIn(state))),
        ),
        useTrace.subscribe(({ trace }) =>
          queueMicrotask(() =>
            editor.dispatch({
              effects: setLit.of(trace ? [trace.address, ...trace.operands, ...trace.inputs] : []),
            }),
          ),
        ),
      ];
      return () => {
        for (const stop of stops) stop();
        editor.destroy();
      };
    },
    [label],
  );

  return { mount, view, cursor };
}
