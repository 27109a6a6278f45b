/** Lists as a book prints them, 1,400, 620, 12,300; and as code has them, c(…) or […]. */
import { refuse } from '../text/input-error';
import { readNumberText } from '../text/number-text';
import type { Doubt } from './choices';

const ASSIGNMENT = /^(?:> )?(?:(?:const|let|var) )?[\p{L}_][\p{L}\d_.]* *(?:<-|=) */u;
const CALL = /\b(?:c|list|rbind|(?:np\.|numpy\.)?array|(?:pd\.)?Series) *(?=\()/g;
const BRACKETS = /[[\]{}()]/;
const INNERMOST = /[[{(]([^[\]{}()]*)[\]})]/g;
const SPACED_COMMA = /,\s+/;

const isNumber = (text: string): boolean =>
  (readNumberText(text) ?? readNumberText(text, ',')) !== undefined;

/** What is between the outer brackets, if the whole text is one list in code. */
function listInCode(text: string): string | undefined {
  const code = text
    .replace(/(^|\s)(#|\/\/) .*/g, '')
    .replace(/^(\+|\.\.\.|>>>|>) /gm, '')
    .trim();
  const value = code.replace(ASSIGNMENT, '').replace(/;$/, '');
  if (/^(matrix|cbind|data\.frame)\(/.test(value)) {
    refuse('', 'This is R code for a table. Run it, and paste what R prints.');
  }
  const bare = value.replace(CALL, '');
  // Alone, (250) is a negative amount.
  const opens = /^[[{]/.test(bare) || (bare.startsWith('(') && (bare !== code || /, /.test(bare)));
  if (!opens || !/[\]})]$/.test(bare)) return undefined;
  let depth = 0;
  for (const { 0: bracket, index } of bare.matchAll(new RegExp(BRACKETS, 'g'))) {
    depth += '[{('.includes(bracket) ? 1 : -1;
    if (depth === 0) return index === bare.length - 1 ? bare.slice(1, -1) : undefined;
  }
  return undefined;
}

function itemsOf(list: string): string[] {
  const printed = commasInPrint([list]) === 'list';
  const separator = printed ? SPACED_COMMA : list.includes(',') ? ',' : /\s+/;
  const items = list.trim().replace(/,$/, '').split(separator);
  // R marks an integer with L, and Python groups digits with _.
  return items.map((item) => item.trim().replace(/(?<=\d)(L$|_(?=\d))|["']/g, ''));
}

/** The rows of a list in code, or of a list of lists; undefined for any other text. */
export function rowsInCode(text: string): string[][] | undefined {
  if (!BRACKETS.test(text.slice(0, 500))) return undefined;
  const inside = listInCode(text);
  if (inside === undefined) return undefined;
  const nested = [...inside.matchAll(INNERMOST)].map(([, list = '']) => list);
  if (nested.length === 0) return inside.split(';').map(itemsOf);
  const stray = /[^\s,[\](){}]+/.exec(inside.replace(INNERMOST, ''));
  if (stray) refuse('', `The list has “${stray[0]}” outside its rows. Give only the figures.`);
  return nested.map(itemsOf);
}

/** Whether, where a space follows some commas, the others are inside numbers. */
export function commasInPrint(lines: readonly string[]): 'list' | Doubt | undefined {
  const rows = lines.map(printedItems).filter((row) => row.length > 1);
  const items = rows.flat();
  const [example, ...others] = items.filter((item) => /\d,\d/.test(item));
  if (example === undefined) return undefined;
  // A comma with no space that cannot be inside a number shows that every comma parts cells.
  const unspaced = lines.flatMap(printedItems).filter((item) => /\d,\d/.test(item));
  if (!unspaced.every(isNumber)) return undefined;
  const grouping = [example, ...others].every((item) => readNumberText(item) !== undefined);
  const short = /^\D*\d\d?,/;
  if (grouping && (items.length > 2 || items.some((item) => short.test(item)))) return 'list';
  return { question: `Is “${example}” one number, or two cells?` };
}

const printedItems = (line: string): string[] =>
  line
    .trim()
    .replace(/(?<=\d)[,.]$/, '')
    .split(/,\s+(?:and\s+)?|(?<=\d)\s+and\s+(?=\D?\d)/);

export const splitPrinted = (text: string): string[][] => text.split('\n').map(printedItems);

/** A sentence's list runs on over its lines, each but the last of which ends in a comma. */
export function runOn(text: string): string {
  const lines = text.slice(0, 2000).includes(', ') ? text.split('\n') : [];
  const wraps = lines.length > 1 && lines.slice(0, -1).every((line) => /\d, *$/.test(line));
  const line = wraps && !/, *$/.test(text) && !/\p{L}.*\n/u.test(text) ? lines.join(' ') : text;
  return line.includes('\n') ? line : line.replace(/(?<=\d),?\s+and\s+(?=\D?\d)/, ', ');
}
