/** Offers the built-in words, the text's own names, and Greek letters by their names. */
import {
  autocompletion,
  completionKeymap,
  acceptCompletion,
  snippetCompletion,
  type Completion,
  type CompletionContext,
} from '@codemirror/autocomplete';
import { Prec } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import katex from 'katex';
import { shownName } from '../../../engine/notebook/syntax/names';
import { definitionsIn } from '../../../engine/notebook/syntax/statements';
import {
  DISTRIBUTION_WORDS,
  FAMILY_WORDS,
  FUNCTION_WORDS,
  type Word,
} from '../../../engine/notebook/syntax/vocabulary';
import { GREEK } from '../../../engine/text/plain-text';
import { engine } from '../../worker/engine';

async function explanation({ name, meaning }: Word): Promise<HTMLElement> {
  const box = document.createElement('div');
  box.append(Object.assign(document.createElement('p'), { textContent: meaning }));
  const density = await engine.call((api) => api.densityOfFamily(name)).catch(() => undefined);
  if (density)
    katex.render(`\\displaystyle ${density}`, box.appendChild(document.createElement('p')), {
      throwOnError: false,
      output: 'mathml',
    });
  return box;
}

function optionOf(word: Word): Completion {
  const fields = word.operands.split(', ').map((operand) => `\${${operand}}`);
  const [open, close] = /^(E|Var|SD|CV|Cov)$/.test(word.name) ? '[]' : '()';
  return snippetCompletion(`${word.name}${open}${fields.join(', ')}${close}`, {
    label: word.name,
    detail: `${open}${word.operands}${close}`,
    info: FAMILY_WORDS.includes(word) ? () => explanation(word) : word.meaning,
  });
}

const LAWS = [...FAMILY_WORDS, ...DISTRIBUTION_WORDS].map(optionOf);
const FUNCTIONS = FUNCTION_WORDS.map(optionOf);
const LETTERS = Object.entries(GREEK).map(([label, apply]): Completion => ({
  label,
  apply,
  detail: apply,
  boost: 1,
}));

function complete(context: CompletionContext) {
  const word = context.matchBefore(/[A-Za-z]*/);
  const line = context.state.doc.lineAt(context.pos);
  const before = line.text.slice(0, (word?.from ?? context.pos) - line.from);
  const isLaw = /~\s*$/.test(before);
  if (!word || before.includes('#') || (word.text.length < (isLaw ? 1 : 2) && !context.explicit))
    return null;
  if (isLaw) return { from: word.from, options: LAWS, validFor: /^[A-Za-z]*$/ };
  const { names } = definitionsIn([...context.state.doc.iterLines()]);
  const own = [...names]
    .filter((name) => shownName(name) === name)
    .map((label) => ({ label, boost: 2 }));
  return {
    from: word.from,
    options: [...own, ...LETTERS, ...FUNCTIONS, ...LAWS],
    validFor: /^[A-Za-z]*$/,
  };
}

// Tab takes an option, so that Enter always ends the line.
export const completion = [
  autocompletion({ override: [complete], icons: false, interactionDelay: 0, defaultKeymap: false }),
  Prec.highest(
    keymap.of([
      ...completionKeymap.filter(({ key }) => key !== 'Enter'),
      { key: 'Tab', run: acceptCompletion },
    ]),
  ),
];
