/** Tables whose cells are parted by spaces: R's console, and text copied from a PDF. */
import { refuse } from '../text/input-error';
import { countsUp, offsets } from './cells';
import type { Doubt } from './choices';
import type { Expected } from './split';
import {
  hasFigures,
  hasWideGaps,
  isFigure,
  regrouped,
  tokensIn,
  withNumberedLabels,
  withWordsJoined,
} from './tokens';
import type { Line } from './tokens';

const INDEX = /^ *\[\d+\] +/;
/** R's prompt and comments, and a tibble's row of types. */
const NOT_TABLE = /^(> |#|\s*<\w+>( +<\w+>)*\s*$)/;
/** Nobody prints more lines than this in blocks, or with blanks. */
const MOST_ARRANGED = 5000;

export const isConsoleVector = (text: string): boolean => /^ *\[1\] /m.test(text.slice(0, 2000));

/** R prints a vector as "[1] 3.2 4.5 …", over as many lines as it takes. */
export const vectorIn = (text: string): string[][] =>
  text
    .split('\n')
    .filter((line) => INDEX.test(line))
    .flatMap((line) => line.replace(INDEX, '').trim().split(/ +/))
    .map((cell) => [cell.replaceAll('"', '')]);

const hasGroups = (line: Line): boolean => regrouped(line).length < line.length;

/** In "1 250", "2 300", "3 180", the first figures number the rows. */
function areNumbered(lines: readonly Line[]): boolean {
  const start = Number(lines[0]?.[0]?.text);
  const numbered = (line: Line, at: number) =>
    Number(line[0]?.text) === start + at && !hasGroups(line.slice(1));
  return lines.length > 2 && lines.every(numbered);
}

/** Whether single spaces group thousands. */
export function spacingOf(texts: readonly string[], expected: Expected): 'space' | 'gaps' | Doubt {
  const lines = withNumberedLabels(texts.map(tokensIn)).filter(hasFigures);
  const grouped = lines.filter(hasGroups);
  const figures = lines.flatMap((line) => line.slice(1).filter(isFigure));
  if (grouped.length === 0 || areNumbered(lines.slice(-3))) return 'space';
  // No number starts with 0, and whoever writes 1 100 does not also write 1700.
  if (figures.some(({ text, close }) => close && /^0\d\d/.test(text))) return 'gaps';
  if (figures.some(({ text }) => /^[-−($£€ ]*(\d{4}|\d+[.,]\d{3})/.test(text))) return 'space';

  const single = expected === 'list' && lines.every((line) => regrouped(line).length === 1);
  const setApart = (line: Line) => regrouped(line).every(({ close }) => !close);
  if (single || (grouped.some(hasWideGaps) && grouped.every(setApart))) return 'gaps';
  const example = regrouped(grouped[0] ?? []).find(({ text }) => text.includes(' '));
  return { question: `Is “${example?.text}” one number, or two cells?` };
}

/** R continues a wide table beneath itself, under new headings and the same row names. */
function unwrapped(lines: readonly Line[]): readonly Line[] {
  const names = lines.map((line) => line[0]?.text);
  const pitch = names.length - 1 - names.lastIndexOf(names.at(-1), -2);
  if (pitch < 3 || pitch >= lines.length || lines.length % pitch !== 0) return lines;
  const [first = [], ...later] = offsets(lines.length / pitch).map((at) =>
    lines.slice(at * pitch, (at + 1) * pitch),
  );
  const repeats = (at: number) => later.every((block) => block[at]?.[0]?.text === names[at]);
  const heading = first.findLastIndex((_, at) => !repeats(at) || !/^[\d[]/.test(names[at] ?? ''));
  const continues = later.every(
    (block) => block[heading]?.at(-1)?.text !== first[heading]?.at(-1)?.text,
  );
  if (heading < 0 || heading > 1 || !continues) return lines;
  return first.map((line, at) => {
    const rest = later.flatMap((block) => block[at]?.slice(Number(repeats(at))) ?? []);
    return at < heading ? line : [...line, ...rest];
  });
}

const textsOf = (line: Line): string[] => line.map(({ text }) => text);

/** A short row's cells go under the columns that they line up with. */
function aligned(lines: readonly Line[]): string[][] {
  const figured = lines.filter((line) => hasFigures(line.slice(1)));
  const full = figured.reduce((most, line) => (line.length > most.length ? line : most), []);
  const ends = full.map(({ end }) => end);
  return lines.map((line) => {
    const texts = textsOf(line);
    const isCornerless = line === figured[0] && line.length === full.length - 1;
    if (line.length === full.length || !figured.includes(line) || isCornerless) return texts;
    const places = line.map(({ end }, at) => Math.max(at === 0 ? 0 : -1, ends.indexOf(end)));
    if (places.includes(-1) || !hasWideGaps(line)) {
      refuse(
        '',
        `The row “${texts.join(' ')}” is short, and spaces do not show which cells are blank. Write NA in them.`,
      );
    }
    return ends.map((_, column) => texts[places.indexOf(column)] ?? '');
  });
}

export function splitAtSpaces(text: string, grouping: boolean, expected: Expected): string[][] {
  const texts = text.split('\n').filter((line) => !NOT_TABLE.test(line));
  const split = withNumberedLabels(texts.map(tokensIn)).map((line) =>
    grouping ? regrouped(line) : line,
  );
  const joined = split.map(withWordsJoined);
  const width = joined.reduce(
    (most, line) => (line.length > most && hasFigures(line) ? line.length : most),
    0,
  );
  // Words that are as many as the columns head one each. R has none over its row names.
  const lines = joined.map((line, at) => {
    const words = split[at] ?? line;
    const heads = line.length < width && [width, width - 1].includes(words.length);
    const ages = words.filter(isFigure).map(({ text: age }) => Number(age));
    return heads && (ages.length === 0 || (words.length === width && countsUp(ages)))
      ? words
      : line;
  });
  if (lines.length > MOST_ARRANGED) return lines.map(textsOf);
  return expected === 'table' ? aligned(unwrapped(lines)) : unwrapped(lines).map(textsOf);
}
