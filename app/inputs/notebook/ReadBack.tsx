import type { EditorView } from '@codemirror/view';
import type { FaultView } from '../../../engine/notebook/writing/line-views';
import { Tex } from '../../working/Tex';
import { rangeOf } from './annotations';
import type { Lines } from './useLines';

interface Props extends Lines {
  readonly view?: EditorView;
  readonly hidesValues: boolean;
}

/** Each line typeset and in words, so that a misreading is seen. */
export function ReadBack({ lines, marks, view, hidesValues }: Props) {
  const numbers = [...new Set([...lines, ...marks].map(({ line }) => line))].sort((a, b) => a - b);
  if (numbers.length === 0) return null;

  function mend(fault: FaultView): void {
    view?.dispatch({ changes: { ...rangeOf(view.state.doc, fault), insert: fault.mend } });
    view?.focus();
  }
  return (
    <details className="read-back" open>
      <summary>As it was read</summary>
      <ol>
        {numbers.map((number) => (
          <li key={number} value={number + 1}>
            {lines
              .filter(({ line }) => line === number)
              .map(({ from, tex, words, value }) => (
                <p key={from}>
                  <Tex tex={tex} />
                  {value && !hidesValues && (
                    <span className="visually-hidden">Its value: {value}.</span>
                  )}
                  <span className="hint">{words}</span>
                </p>
              ))}
            {marks
              .filter(({ line }) => line === number)
              .map((fault) => (
                <p key={fault.message} className="field-fault">
                  {fault.message}{' '}
                  {fault.mend && (
                    <button type="button" onClick={() => mend(fault)}>
                      Put {fault.mend}
                    </button>
                  )}
                </p>
              ))}
          </li>
        ))}
      </ol>
    </details>
  );
}
