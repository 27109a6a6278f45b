/** The slope and the inverse that a function's definition gives as text. */
import { toExpression, type Expression } from '../expression/expression';
import { isFunctionName } from '../expression/functions';
import { parseTemplate, type Template } from '../expression/parse';

const templates = new Map<string, Template>();

/** In a rule, x is the last operand, and a and b are the parameters before it. */
export function applyRule(rule: string, operands: readonly Expression[]): Expression {
  const template =
    templates.get(rule) ??
    parseTemplate(rule, {
      symbol: (name) => (given) =>
        given.at(name === 'x' ? -1 : 'ab'.indexOf(name)) ?? toExpression(NaN),
      call: (name) => (isFunctionName(name) ? name : undefined),
    });
  templates.set(rule, template);
  return template(operands);
}
