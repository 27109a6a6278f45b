/** A line shown back as it was read. Only names, numbers and known signs reach the TeX. */
import { formatNumber } from '../../text/digits';
import { texOfName } from './names';
import { namedOperand, type Node, type NodeOf, type Sign, type Statement } from './tree';
import { distributionCalled, functionCalled } from './vocabulary';

export const SIGN_TEX: Readonly<Record<Sign, string>> = {
  '<': '<',
  '≤': '\\le',
  '=': '=',
  '≠': '\\ne',
  '≥': '\\ge',
  '>': '>',
};

const MOST_SHOWN = 12;
const [LOOSEST, SUM, PRODUCT, POWER, ATOM] = [0, 1, 2, 3, 4];

function numberTex(value: number): string {
  if (value === Infinity) return '\\infty';
  const [figure = '', power] = String(value).split('e');
  if (power) return `${figure} \\times 10^{${Number(power)}}`;
  return value >= 10_000 ? formatNumber(value, 15).replaceAll(',', '{,}') : figure;
}

function bindingOf(node: Node): number {
  if (node.kind === 'operation')
    return { '+': SUM, '-': SUM, '*': PRODUCT, '/': POWER, '^': POWER }[node.operator];
  if (node.kind === 'negation') return SUM;
  if (node.kind === 'number') return String(node.value).includes('e') ? PRODUCT : ATOM;
  if (node.kind === 'call') return functionCalled(node.name) === 'pos' ? POWER : ATOM;
  return ['name', 'list', 'numbers', 'index', 'field', 'word', 'record'].includes(node.kind)
    ? ATOM
    : LOOSEST;
}

const within = (node: Node, least: number): string =>
  bindingOf(node) < least ? `\\left(${typeset(node)}\\right)` : typeset(node);

function listed(nodes: readonly Node[], each = typeset): string {
  const shown =
    nodes.length > MOST_SHOWN
      ? [
          ...nodes.slice(0, MOST_SHOWN - 2).map((node) => each(node)),
          '\\ldots',
          each(nodes.at(-1) as Node),
        ]
      : nodes.map((node) => each(node));
  return shown.join(',\\ \\allowbreak ');
}

function operationTex({ operator, left, right }: NodeOf<'operation'>): string {
  if (operator === '/') return `\\frac{${typeset(left)}}{${typeset(right)}}`;
  if (operator === '^') return `{${within(left, ATOM)}}^{${typeset(right)}}`;
  if (operator !== '*') return `${within(left, SUM)} ${operator} ${within(right, PRODUCT)}`;
  const second = within(right, PRODUCT);
  return `${within(left, left.kind === 'negation' ? SUM : PRODUCT)}${/^(\{*\d|\\frac)/.test(second) ? ' \\times ' : '\\,'}${second}`;
}

const SYMBOLS: Readonly<Record<string, string>> = {
  Phi: '\\Phi',
  PhiInv: '\\Phi^{-1}',
  Gammafn: '\\Gamma',
};
const SQUARE = ['E', 'Var', 'SD', 'CV', 'Skew', 'Kurt', 'Cov', 'Corr'];

function callTex({ name, operands, isSquare }: NodeOf<'call'>): string {
  const known = functionCalled(name, operands.length);
  const [first, second] = operands;
  const isRange = second?.kind === 'comparison' && distributionCalled(name);
  if (first && !second) {
    if (known === 'pos') return `\\left(${typeset(first)}\\right)_+`;
    if (known === 'sqrt') return `\\sqrt{${typeset(first)}}`;
    if (known === 'abs') return `\\left|${typeset(first)}\\right|`;
    if (known === 'factorial') return `${within(first, ATOM)}!`;
  }
  const word = (isRange ? undefined : known) ?? distributionCalled(name)?.name;
  const isIndex = isSquare && !SQUARE.includes(name) && (!word || name === 'p' || name === 'e');
  const head = word && !isIndex ? (SYMBOLS[word] ?? `\\mathrm{${word}}`) : texOfName(name);
  const operand = (node: Node) => {
    const named = known ? undefined : namedOperand(node);
    return named
      ? `${texOfName(named.name).replace('mathit', 'mathrm')} = ${typeset(named.value)}`
      : typeset(node);
  };
  const inside = listed(operands, operand);
  return isIndex || SQUARE.includes(word ?? '') ? `${head}[${inside}]` : `${head}(${inside})`;
}

const JOINERS = {
  and: '\\text{ and }',
  or: '\\text{ or }',
  given: '\\mid',
  was: '\\text{ was }',
  range: '\\,..\\,',
  pair: '\\colon',
};

export function typeset(node: Node): string {
  switch (node.kind) {
    case 'number':
      return numberTex(node.value);
    case 'name':
      return texOfName(node.name);
    case 'word':
      return `\\text{${node.text.replace(/[^A-Za-z\d -]/g, '?').slice(0, 40)}}`;
    case 'negation':
      return `-${within(node.operand, PRODUCT)}`;
    case 'not':
      return `\\text{not }${within(node.operand, SUM)}`;
    case 'operation':
      return operationTex(node);
    case 'call':
      return callTex(node);
    case 'index':
      return `${within(node.list, ATOM)}[${typeset(node.at)}]`;
    case 'field':
      return `${within(node.record, ATOM)}.${texOfName(node.name)}`;
    case 'list':
      return `[${listed(node.entries)}]`;
    case 'numbers':
      return `[${node.values.slice(0, MOST_SHOWN).map(numberTex).join(',\\ \\allowbreak ')},\\ \\ldots]`;
    case 'record':
      return `\\{${listed(node.entries)}\\}`;
    case 'bound':
      return `{${SIGN_TEX[node.sign]}}\\,${typeset(node.operand)}`;
    case 'comparison':
      return node.sides
        .map(
          (side, at) =>
            `${at > 0 ? `${SIGN_TEX[node.signs[at - 1] ?? '=']} ` : ''}${within(side, namedOperand(node) ? LOOSEST : SUM)}`,
        )
        .join(' ');
    default: {
      const side = (part: Node) =>
        node.kind === 'and' && part.kind === 'or' ? within(part, SUM) : typeset(part);
      return `${side(node.left)} ${JOINERS[node.kind]} ${side(node.right)}`;
    }
  }
}

export function typesetStatement(statement: Statement): string {
  switch (statement.kind) {
    case 'definition':
      return `${texOfName(statement.name)} = ${typeset(statement.value)}`;
    case 'function':
      return `${texOfName(statement.name)}(${statement.letters.map(texOfName).join(', ')}) = ${typeset(statement.value)}`;
    case 'distribution': {
      const { name, given, value } = statement;
      const law =
        value.kind === 'call' && value.name.toLowerCase() === 'exp'
          ? { ...value, name: 'Exponential' }
          : value;
      return `${texOfName(name)}${given.length > 0 ? ` \\mid ${listed(given)}` : ''} \\sim ${typeset(law)}`;
    }
    case 'fact':
      return `${typeset(statement.left)} = ${typeset(statement.right)}`;
    case 'question':
      return typeset(statement.value);
    case 'require':
      return `\\text{require } ${typeset(statement.value)}`;
    case 'fit':
      return `\\text{fit } ${typeset(statement.subject)} \\text{ to } ${typeset(statement.data)}`;
    default:
      return `\\text{${statement.kind} } ${listed(statement.items)}${statement.kind === 'unknown' && statement.isWhole ? '\\text{, a whole number}' : ''}`;
  }
}
