/** Cells that are pasted from a spreadsheet become a list. */
import { EditorView } from '@codemirror/view';
import { listText } from '../../../engine/inputs/in-text';
import { asArray } from '../../../engine/inputs/raw';
import type { FormSpec, ListSpec } from '../../../engine/inputs/spec';
import { reportFailure, usualDecimal } from '../../importing/importing';
import { notify } from '../../shell/notices';
import { ask } from '../../worker/useEngine';

export const LIST: ListSpec = {
  kind: 'list',
  label: 'The list',
  presence: 'required',
  dimension: { title: 'Member', letter: 'i', first: 1 },
};

export const formOfList = (path: string): FormSpec => ({
  fields: { [path]: LIST },
  alternatives: [],
});

/** Several cells, of which all but a heading are figures. No line of a notebook looks like that. */
function isCells(text: string): boolean {
  const cells = text.trim().split(/\s*[\t\r\n]\s*/);
  const isFigure = (cell: string) =>
    /^[-−(]?[$£€]? ?\d[\d,.' \u00a0]*([eE][+-]?\d+)?[%)]?$/.test(cell);
  return cells.length > 1 && cells.slice(1).every(isFigure) && !/[=~#]/.test(cells[0] ?? '');
}

async function insertList(view: EditorView, text: string): Promise<void> {
  const target = { form: formOfList('list'), path: 'list', inputs: {} };
  const { changes, fault, notes } = await ask((api) =>
    api.importTable(text, target, { usualDecimal }),
  );
  if (fault)
    throw new Error(`${fault.message} Type [] and choose “Edit the list” to say how to read it.`);
  const members = listText(asArray(changes.find(([path]) => path === 'list')?.[1]));
  const { from } = view.state.selection.main;
  const isInside = /\[[^\]]*$/.test(view.state.sliceDoc(view.state.doc.lineAt(from).from, from));
  view.dispatch(view.state.replaceSelection(isInside ? members : `[${members}]`));
  notify({ message: notes.join(' ') });
}

export const pasteList = EditorView.domEventHandlers({
  paste({ clipboardData }, view) {
    const text = clipboardData?.getData('text/plain') ?? '';
    if (!isCells(text)) return false;
    insertList(view, text).catch(reportFailure);
    return true;
  },
});
