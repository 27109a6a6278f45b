/** A line of authored TeX with expressions in it, which are printed to suit the room. */
import { toExpression, type Expression, type Operand } from '../expression/expression';
import { TEX } from '../expression/notation';
import { print } from '../expression/print';

interface WithNumbers {
  readonly substituted: Expression;
}

export interface Statement {
  readonly pieces: readonly (string | Expression | WithNumbers)[];
}

export type AlgebraLine = string | Statement;

/** An inserted string is TeX, so must never be a user's. */
export function algebra(
  parts: TemplateStringsArray,
  ...inserts: readonly (string | Operand | WithNumbers)[]
): Statement {
  const piece = (insert: (typeof inserts)[number] = '') =>
    typeof insert === 'number' ? toExpression(insert) : insert;
  return { pieces: parts.raw.flatMap((part, at) => [part, piece(inserts[at])]) };
}

/** Shows an expression with the problem's numbers in place of their symbols. */
export const withNumbers = (operand: Operand): WithNumbers => ({
  substituted: toExpression(operand),
});

export function algebraTex(line: AlgebraLine, digits: number, room: number): string {
  if (typeof line === 'string') return line;
  const options = { notation: TEX, digits, room: room - 4, mostTerms: () => 6 };
  const written = line.pieces.map((piece) => {
    if (typeof piece === 'string') return piece;
    return 'substituted' in piece
      ? print(piece.substituted, { ...options, stage: 'numbers' })
      : print(piece, { ...options, stage: 'symbols' });
  });
  return written.join('');
}
