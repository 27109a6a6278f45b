/** The words and figures of a line in which only spaces part the cells. */
import { isCurrency, meansBlank, readNumberText } from '../text/number-text';

export interface Token {
  readonly text: string;
  /** The position just after it in its line. */
  readonly end: number;
  /** Only one space stands before it. */
  readonly close: boolean;
}

export type Line = readonly Token[];

const BEFORE_A_YEAR =
  /^([AUPF]Y|[QH][1-4]|(Jan|Feb|Mar|Apr|May|Ju[nl]|Aug|Sep|Oct|Nov|Dec)[a-z]*)$/;
const YEAR = /^(19|20)\d\d$/;
const ONE_GROUP = /^[-−($£€ ]*[1-9]\d?$/;
const ANY_GROUPS = /^[-−($£€ ]*[1-9]\d{0,2}( \d{3})*$/;
const NEXT_GROUP = /^\d{3}([.,]\d+)?\)?$/;

export const isFigure = ({ text }: Token): boolean =>
  meansBlank(text) || (readNumberText(text) ?? readNumberText(text, ',')) !== undefined;

export const hasFigures = (line: Line): boolean => line.some(isFigure);

export const hasWideGaps = (line: Line): boolean => line.slice(1).some(({ close }) => !close);

function merged(line: Line, joins: (last: Token, next: Token, at: number) => boolean): Line {
  const cells: Token[] = [];
  line.forEach((token, at) => {
    const last = cells.at(-1);
    if (!last || !joins(last, token, at)) cells.push(token);
    else cells[cells.length - 1] = { ...last, text: `${last.text} ${token.text}`, end: token.end };
  });
  return cells;
}

/** Whether a word and its number come again with the next number, as in "Year 1 Year 2". */
function numbersHeadings(line: Line, at: number): boolean {
  const [word = '', number] = [line[at]?.text, Number(line[at + 1]?.text)];
  const comesAt = (away: number) =>
    line[at + 2 * away]?.text === word && Number(line[at + 2 * away + 1]?.text) === number + away;
  return /^\p{L}+$/u.test(word) && !meansBlank(word) && (comesAt(1) || comesAt(-1));
}

/** Rows that begin "Risk 1", "Risk 2" have those for labels. */
export function withNumberedLabels(lines: readonly Line[]): readonly Line[] {
  const isNumbered = ([word, number]: Line) =>
    word && isWord(word) && number?.close && /^\d{1,3}$/.test(number.text);
  const rows = lines.filter(isNumbered);
  const [[word, first] = []] = rows;
  const inTurn = rows.every(
    (row, at) =>
      row.length > 2 &&
      row[0]?.text === word?.text &&
      Number(row[1]?.text) === Number(first?.text) + at,
  );
  if (rows.length < 2 || !inTurn) return lines;
  return lines.map((line) => (isNumbered(line) ? merged(line, (_, __, at) => at === 1) : line));
}

/** "$ 1,100", "4 %" and "AY 2020" are each one cell. */
export function tokensIn(text: string): Line {
  const line = [...text.matchAll(/"([^"]*)"|[^ \t]+/g)].map(({ 0: whole, 1: quoted, index }) => ({
    text: quoted ?? whole,
    end: index + whole.length,
    close: index > 1 && text[index - 1] === ' ' && text[index - 2] !== ' ',
  }));
  const isSign = ({ text: word }: Token) => word.length < 5 && !/\d/.test(word) && isCurrency(word);
  const signsFollow = line.slice(-1).some(isSign);
  return merged(line, (last, next, at) => {
    const headsYears = Number(line[at + 1]?.text) === Number(next.text) + 1;
    if (BEFORE_A_YEAR.test(last.text) && YEAR.test(next.text)) return next.close && !headsYears;
    if (numbersHeadings(line, at - 1)) return true;
    return next.text === '%' || isSign(signsFollow ? next : last);
  });
}

/** Where only single spaces part the cells, a number is taken to have one group: 1 100, not 1 100 950. */
export function regrouped(line: Line): Line {
  const lead = hasWideGaps(line) ? ANY_GROUPS : ONE_GROUP;
  return merged(
    line,
    (last, next) => next.close && lead.test(last.text) && NEXT_GROUP.test(next.text),
  );
}

const isWord = (token: Token): boolean => /\p{L}/u.test(token.text) && !isFigure(token);

/** A title or a note. A row has its words first, and ends in amounts. */
function isSentence(line: Line): boolean {
  const words = line.filter(isWord).length;
  const mixed = line.findLastIndex(isWord) > line.findIndex(isFigure);
  const dated = line.length === words + 1 && YEAR.test(line.at(-1)?.text ?? '');
  return !hasFigures(line) || (words * 2 > line.length && (mixed || dated));
}

/** The words of a label are one cell. So is "12 months", where wider gaps part the cells. */
export function withWordsJoined(line: Line): Line {
  const gapped = hasWideGaps(line);
  if (!gapped && isSentence(line)) return merged(line, () => true);
  return merged(
    line,
    (last, next) =>
      next.close && (gapped ? isWord(last) || isWord(next) : isWord(last) && isWord(next)),
  );
}
