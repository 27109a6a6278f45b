/** Text as rows of cells, each still as it was written. */
import Papa from 'papaparse';
import { refuse } from '../text/input-error';
import { readNumberText } from '../text/number-text';
import { splitCaptioned } from './captions';
import { areYears } from './cells';
import type { Doubt, Reading } from './choices';
import { requireFewEnough } from './limits';
import { isConsoleVector, spacingOf, splitAtSpaces, vectorIn } from './spaced';
import { commasInPrint, rowsInCode, runOn, splitPrinted } from './typed-lists';

/** What the table is for, which settles some doubts: a grid never has one cell a line. */
export type Expected = 'list' | 'triangle' | 'table';

const DELIMITERS = { tab: '\t', semicolon: ';', bar: '|', comma: ',' } as const;

type Separator = keyof typeof DELIMITERS | 'list' | 'space' | 'gaps' | 'none';

const LINES_SAMPLED = 200;
const LONGEST_SAMPLED = 4000;
const CUT_SHORT =
  /^\s*(\[ ?reached .*max\.print|# .{0,8}\d+ more (rows|variables)|\[\d+ rows x \d+ columns\]|(\.{2,3}|…)(\s|$))/m;

const isNumber = (text: string, mark: '.' | ',') => readNumberText(text, mark) !== undefined;

/** Lines with figures in them, from the start and the end, without their quoted text. */
function sampleOf(text: string): string[] {
  return text
    .slice(0, 200_000)
    .replace(/"[^"\n]*"/g, 'q')
    .split('\n', LINES_SAMPLED)
    .map((line) => line.slice(0, LONGEST_SAMPLED).replace(/^ +| +$/g, ''))
    .filter((line) => line !== '' && !/^(#|> |```)/.test(line));
}

/** One column of 1,250 and 80,5 has commas, but they separate nothing. */
function commasInList(lines: readonly string[]): Separator | Doubt {
  const figures = lines.filter((line) => !/\p{L}{2}/u.test(line));
  const heading = lines[lines.indexOf(figures[0] ?? '') - 1];
  const headsTwo = heading !== undefined && /^[^,]*,\S[^.]*$/.test(heading);
  if (headsTwo || figures.length < 2 || figures.length * 2 < lines.length) return 'comma';
  const withComma = figures.filter((line) => line.includes(','));
  if (withComma.every((line) => isNumber(line, '.'))) return 'none';
  if (!withComma.every((line) => isNumber(line, ','))) return 'comma';
  if (areYears(figures.map((line) => Number(line.split(',')[0])))) return 'comma';
  if (heading !== undefined || withComma.length < figures.length) return 'none';
  return { question: `Is “${withComma[0]}” one number with a decimal comma, or two cells?` };
}

function separatorOf(text: string, expected: Expected): Separator | Doubt {
  const lines = sampleOf(text);
  const data = lines.filter((line) => /\d|^q/.test(line));
  const common = (mark: string) =>
    data.filter((line) => line.includes(mark)).length * 2 >= Math.max(1, data.length);
  const marked = (['tab', 'semicolon', 'bar'] as const).find((name) => common(DELIMITERS[name]));
  if (marked) return marked;
  if (lines.some((line) => /^\s*\[,?\d+,?\]/.test(line))) return 'space';
  const printed = data.some((line) => /[\d)%], +\S{0,4}\d/.test(line)) && commasInPrint(data);
  if (printed && !text.includes('"')) return printed;

  // Commas that group thousands or mark decimals do not count as separators.
  const spaced = data.filter((line) => /[\d)%] +[-−$£€(]?\d|\p{L} {2,}\S*\d/u.test(line));
  const parted = (line: string) => /, |,,|^,|,$|\p{L},|,\p{L}/u.test(line);
  const tokens = (line: string) => line.split(/ +/).filter((token) => token.includes(','));
  const inNumbers = (line: string) =>
    !parted(line) && tokens(line).every((token) => isNumber(token, '.') || isNumber(token, ','));
  const worded = data.filter((line) => /\p{L}\S* +\S*\d/u.test(line) && !/,/.test(line));
  const bySpace = new Set([...spaced, ...worded].filter(inNumbers));
  if (bySpace.size * 2 >= Math.max(1, data.length) && (spaced.length > 0 || worded.length > 1)) {
    return spacingOf(lines, expected);
  }
  if (!lines.some((line) => line.includes(','))) return text.includes('\t') ? 'tab' : 'none';
  return expected === 'list' ? commasInList(lines) : 'comma';
}

function splitAt(delimiter: string, text: string): string[][] {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  const unclosed = errors.find((error) => error.code === 'MissingQuotes');
  if (unclosed) {
    refuse('', `Line ${(unclosed.row ?? 0) + 1} opens a quotation mark that never closes.`);
  }
  return data;
}

/** Blank rows are kept, since a paste needs its shape. */
export function splitCells(raw: string, expected: Expected, reading: Reading): string[][] {
  const unmarked = raw.replace(/^\uFEFF/, '').replace(/\r+\n?|[\u0085\u2028]/g, '\n');
  const [declaration = '', declared] = /^"?sep=(.)"?\n/i.exec(unmarked) ?? [];
  const body = unmarked.slice(declaration.length);
  // Old programs end a file with Ctrl+Z.
  const text = body.slice(0, body.trimEnd().replace(/\p{Cc}$/u, '').length + trailingTabs(body));
  requireFewEnough(text, expected);
  if (CUT_SHORT.test(text.slice(0, 200_000) + '\n' + text.slice(-2000))) {
    refuse('', 'The table was cut short when it was printed. Save it as CSV, or print all of it.');
  }
  if (isConsoleVector(text)) return vectorIn(text);
  if (declared) return splitAt(declared, text);
  const split = (rest: string) => splitText(rest, expected, reading);
  return rowsInCode(text) ?? splitCaptioned(expected === 'list' ? runOn(text) : text, split);
}

function splitText(text: string, expected: Expected, reading: Reading): string[][] {
  const separator = reading.decide('separator', () => separatorOf(text, expected));
  if (separator === 'list') return splitPrinted(text);
  if (separator === 'space' || separator === 'gaps') {
    return splitAtSpaces(text, separator === 'gaps', expected);
  }
  // No cell holds this character, but quotation marks must still be read.
  return splitAt(separator === 'none' ? '\u001f' : DELIMITERS[separator], text);
}

/** Blank cells at the end of a pasted row are part of its shape. */
const trailingTabs = (text: string): number =>
  /^\t*/.exec(text.slice(text.trimEnd().length))?.[0].length ?? 0;
