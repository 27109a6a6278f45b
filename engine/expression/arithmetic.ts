import { readNumberText, tidy } from '../text/number-text';
import { evaluate } from './evaluate';
import { toExpression } from './expression';
import type { FunctionName } from './functions';
import { parseTemplate, type Vocabulary } from './parse';

const LONGEST = 200;
const NUMBER = /(?:\d[\d,]*\.?\d*|\.\d+)(?:e[+-]?\d+)?(?: ?(?:%|k|m|bn)(?![a-z]))?/gi;
const DATE = /^\d{1,4}([-/])\d{1,2}\1\d{2,4}$|^\d{4}-\d{1,2}-\d{1,2}$/;

const ALLOWED_CALLS = new Map<string, FunctionName>([
  ['sqrt', 'sqrt'],
  ['exp', 'exp'],
  ['ln', 'ln'],
]);

const ALLOWED_CONSTANTS = new Map([
  ['e', Math.E],
  ['pi', Math.PI],
]);

const vocabulary: Vocabulary = {
  symbol(name) {
    const value = ALLOWED_CONSTANTS.get(name);
    return value === undefined ? undefined : () => toExpression(value);
  },
  call: (name, operandCount) => (operandCount === 1 ? ALLOWED_CALLS.get(name) : undefined),
};

/** A value, or what is wrong with the text, worded to follow it: “abc” is not a number. */
export type Reading = { readonly value: number } | { readonly problem: string };

const NOT_A_NUMBER: Reading = {
  problem: 'is not a number. Type a figure such as 1,250.5 or 4%, or arithmetic such as 7/12',
};

/** Reads what was typed in a cell: a number, or + − × / ^, brackets, sqrt, exp and ln. */
export function readCell(text: string): Reading {
  if (text.length > LONGEST) return { problem: `is longer than ${LONGEST} characters. Shorten it` };
  const plain = readNumberText(text);
  if (plain !== undefined) return { value: plain };
  if (readNumberText(text, ',') !== undefined) {
    return { problem: 'seems to have a decimal comma. Use a point, as in 1.5' };
  }
  if (DATE.test(text.trim())) return { problem: 'looks like a date. Type a number' };

  const value = calculate(text);
  if (value === undefined) return NOT_A_NUMBER;
  if (Number.isFinite(value)) return { value };
  return { problem: 'has no finite value. Check it for a division by zero or a negative root' };
}

function calculate(text: string): number | undefined {
  const source = tidy(text)
    .toLowerCase()
    .replace(/^=/, '')
    .replace(/[×·]/g, '*')
    .replace(/÷/g, '/')
    .replace(NUMBER, (figure) => `(${readNumberText(figure) ?? '?'})`);
  // mathjs would take # as the start of a comment.
  if (!/^[\w .+\-*/^()]+$/.test(source)) return undefined;
  try {
    return evaluate(parseTemplate(source, vocabulary)([]));
  } catch {
    return undefined;
  }
}
