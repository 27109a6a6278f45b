import { toExpression, type Expression, type Operand } from './expression';
import { isFunctionName } from './functions';
import { parseTemplate, type Template, type Vocabulary } from './parse';

const PI: Expression = { kind: 'literal', value: Math.PI, symbol: '\\pi' };
const SLOT = /^slot(\d+)$/;

const vocabulary: Vocabulary = {
  symbol(name) {
    if (name === 'pi') return () => PI;
    const position = Number(SLOT.exec(name)?.[1]);
    if (Number.isNaN(position)) return undefined;
    return (operands) => operands[position] ?? toExpression(NaN);
  },
  call: (name) => (isFunctionName(name) ? name : undefined),
};

// A template literal hands over the same array at every call, so each is parsed once.
const templates = new WeakMap<TemplateStringsArray, Template>();

/** Writes an expression as the textbook would: formula`${n} / (${n} + ${k})`. */
export function formula(parts: TemplateStringsArray, ...operands: readonly Operand[]): Expression {
  let template = templates.get(parts);
  if (!template) {
    const text = parts.reduce((start, part, position) => `${start} slot${position - 1} ${part}`);
    template = parseTemplate(text.replaceAll('\n', ' '), vocabulary);
    templates.set(parts, template);
  }
  return template(operands.map(toExpression));
}

/** TeX without doubled backslashes. */
export const tex = String.raw;
