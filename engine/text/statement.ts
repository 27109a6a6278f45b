/** A statement is plain text. A paragraph whose every line starts and ends with a bar is a table. */

export type Passage =
  | { readonly kind: 'paragraph'; readonly text: string }
  | {
      readonly kind: 'table';
      readonly header: readonly string[];
      readonly rows: readonly (readonly string[])[];
    };

const ROW = /^\|.*\|$/;
const RULE = /^[|\s:-]+$/;

const cellsOf = (line: string): string[] =>
  line
    .slice(1, -1)
    .split('|')
    .map((cell) => cell.trim());

export function passagesOf(statement: string): Passage[] {
  const paragraphs = statement.split(/\r?\n\s*\n/).map((text) => text.trim());
  return paragraphs.filter(Boolean).map((text): Passage => {
    const lines = text.split('\n').map((line) => line.trim());
    if (lines.length < 2 || !lines.every((line) => ROW.test(line)))
      return { kind: 'paragraph', text };
    const [header = [], ...rows] = lines
      .filter((line, at) => at !== 1 || !RULE.test(line))
      .map(cellsOf);
    return { kind: 'table', header, rows };
  });
}
