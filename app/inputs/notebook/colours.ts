/** Colours the tokens that the parser reads, and lights the numbers that a result is traced to. */
import { StateEffect, StateField, type Range } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import { definitionsIn } from '../../../engine/notebook/syntax/statements';
import { tokensOf, type Token } from '../../../engine/notebook/syntax/tokens';
import {
  distributionCalled,
  functionCalled,
  JOINING_KEYWORDS,
  OPENING_KEYWORDS,
} from '../../../engine/notebook/syntax/vocabulary';

/** The rest of a longer line, which can only be data, is left plain. */
const LONGEST_COLOURED = 2000;

export const setLit = StateEffect.define<readonly string[]>();

const lit = StateField.define<readonly string[]>({
  create: () => [],
  update: (addresses, { effects }) => effects.find((each) => each.is(setLit))?.value ?? addresses,
});

function roleOf(
  token: Token,
  next: Token | undefined,
  defined: ReadonlySet<string>,
): string | undefined {
  const { kind, text, isGlyph } = token;
  if (kind !== 'name') return ['number', 'comment'].includes(kind) ? kind : undefined;
  if (!isGlyph && (next?.text === '(' || next?.text === '[')) {
    if (functionCalled(text)) return 'function';
    if (distributionCalled(text)) return 'family';
  }
  return !defined.has(text) && [...OPENING_KEYWORDS, ...JOINING_KEYWORDS].includes(text)
    ? 'function'
    : undefined;
}

const marks = EditorView.decorations.compute(['doc', lit], (state) => {
  const lines = [...state.doc.iterLines()].map((line) => line.slice(0, LONGEST_COLOURED));
  const { names } = definitionsIn(lines);
  const addresses = new Set(state.field(lit));
  const ranges: Range<Decoration>[] = [];
  for (const [line, text] of lines.entries()) {
    const start = state.doc.line(line + 1).from;
    const tokens = tokensOf(text, names);
    for (const [at, token] of tokens.entries()) {
      const role = roleOf(token, tokens[at + 1], names);
      const isLit =
        token.number &&
        [`input:text.${line}`, `input:text.${line}.${token.number.position}`].some((each) =>
          addresses.has(each),
        );
      if (role)
        ranges.push(
          Decoration.mark({ class: `token-${role}${isLit ? ' token-lit' : ''}` }).range(
            start + token.from,
            start + token.to,
          ),
        );
    }
  }
  return Decoration.set(ranges);
});

export const colours = [lit, marks];
