/** Lines that begin "2023: " or "1. ", whatever parts the cells after that. */
const CAPTION = /^ *([^:,;|\t"]{1,40}): +(?=\S)/;
const ORDINAL = /^ *\(?(\d+)[.)] +(?=\S)/;
const MOST_LINES = 5000;

function withoutOrdinals(lines: readonly string[]): readonly string[] {
  const ordinals = lines.flatMap((line) => ORDINAL.exec(line)?.[1] ?? []);
  const count = ordinals.length > 1 && ordinals.every((each, at) => Number(each) === at + 1);
  return count ? lines.map((line) => line.replace(ORDINAL, '')) : lines;
}

/** `split` is given the text without them, and each caption is then put back as a cell. */
export function splitCaptioned(text: string, split: (text: string) => string[][]): string[][] {
  const all = text.split('\n', MOST_LINES);
  if (all.length === MOST_LINES) return split(text);
  const lines = withoutOrdinals(all);
  const figured = lines.filter((line) => /\d/.test(line));
  const isCaptioned = (line: string) =>
    /^[^\p{L}\t]+$/u.test(line.replace(CAPTION, '')) && CAPTION.test(line);
  if (figured.filter(isCaptioned).length * 2 <= figured.length) return split(lines.join('\n'));
  const rows = split(lines.map((line) => line.replace(CAPTION, '')).join('\n'));
  if (rows.length !== lines.length) return rows;
  return rows.map((row, at) => {
    const [, caption] = CAPTION.exec(lines[at] ?? '') ?? [];
    return caption === undefined ? row : [caption, ...row];
  });
}
