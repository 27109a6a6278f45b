/** Each line as it was read: typeset, in words, and with its value. */
import { plainText } from '../../text/plain-text';
import { formatNumber } from '../../working';
import { valueOf } from '../model/variable';
import { isClassLine } from '../reading/program';
import type { Reading } from '../reading/read';
import { Fields, isSingle, singlesIn, Word } from '../reading/values';
import { familyOf } from '../rules/closures';
import { nameOfFamily } from '../rules/wording';
import type { Place } from '../syntax/fault';
import { inWords, shownName } from '../syntax/names';
import { namedOperand, type Node, type Statement } from '../syntax/tree';
import { typeset, typesetStatement } from '../syntax/typeset';
import {
  distributionCalled,
  FAMILY_WORDS,
  functionCalled,
  FUNCTION_WORDS,
} from '../syntax/vocabulary';
import { patiently } from './charts';
import { plainTex } from '../model/labels';

export interface LineView extends Place {
  readonly tex: string;
  readonly words: string;
  readonly value?: string;
}

export interface FaultView extends Place {
  readonly message: string;
  readonly mend?: string;
}

const MOST_SHOWN = 6;

const said = (node: Node): string => plainText(typeset(node));

function lawInWords(node: Node): string {
  const word = node.kind === 'call' ? distributionCalled(node.name) : undefined;
  if (!word || node.kind !== 'call') return `distributed as ${said(node)}`;
  if (!FAMILY_WORDS.includes(word))
    return (
      word.meaning.split(';')[0]?.replace(/^(?=values|typed|a typed|a density|the)/, 'given by ') ??
      ''
    );
  const letters = word.operands.split(', ');
  const meaning = word.meaning.split(';')[0] ?? '';
  const figures = new Map(letters.map((letter, at) => [letter, node.operands[at]]));
  const isInMeaning = letters.every((letter) => meaning.split(/[ ,]+/).includes(letter));
  if (isInMeaning && node.operands.length === letters.length && !node.operands.some(namedOperand))
    return meaning.replace(/(?<= )\p{L}(?=$|[ ,])/gu, (letter) =>
      figures.get(letter) ? said(figures.get(letter) as Node) : letter,
    );
  const values = node.operands.map((each, at) =>
    namedOperand(each) ? said(each) : `${letters[at] ?? 'θ'} = ${said(each)}`,
  );
  return `${word.name === 'Bernoulli' ? word.name : meaning.split(/[,:]| on | between | from /)[0]}, with ${values.join(' and ')}`;
}

function valueInWords(node: Node): string | undefined {
  if (node.kind === 'given') return `${said(node.left)}, given that ${said(node.right)}`;
  const name = node.kind === 'call' ? functionCalled(node.name, node.operands.length) : undefined;
  const [first, second] = node.kind === 'call' ? node.operands : [];
  if (!name || !first) return undefined;
  const subject = valueInWords(first)?.includes(', given that') ? valueInWords(first) : said(first);
  if (second && /^(compound|largest|smallest)$/.test(name)) {
    const copies =
      second.kind === 'given'
        ? `copies of ${said(second.left)}, given ${said(second.right)}`
        : `independent copies of ${said(second)}`;
    return `the ${name === 'compound' ? 'total' : name} of ${said(first)} ${copies}`;
  }
  if (name === 'pos') return `${subject} where that is positive, and otherwise 0`;
  if (name === 'P') return `the probability that ${subject}`;
  const at = FUNCTION_WORDS.findIndex((word) => word.name === name);
  if (at > FUNCTION_WORDS.findIndex((word) => word.name === 'se') || at < 0) return undefined;
  const meaning = FUNCTION_WORDS[at]?.meaning.split(/[,:;]/)[0];
  const isPlaced = second && at <= FUNCTION_WORDS.findIndex((word) => word.name === 'hazard');
  return `the ${meaning} of ${subject}${isPlaced ? ` ${/^Co/.test(name) ? 'and' : 'at'} ${said(second)}` : ''}`;
}

function wordsFor(statement: Statement, { variables, planner, unknownsIn }: Reading): string {
  const unknowns = unknownsIn(statement);
  switch (statement.kind) {
    case 'distribution': {
      const when = isClassLine(statement)
        ? `Where ${statement.given.map(said).join(' and ')}, `
        : '';
      return `${when}${shownName(statement.name)} is ${lawInWords(statement.value)}.${unknowns.length > 0 ? ` Unknown: ${inWords(unknowns)}.` : ''}`;
    }
    case 'definition': {
      const variable = variables.find((each) => each.statement === statement);
      const family = variable && patiently(planner, () => familyOf(planner, variable.value));
      const meaning =
        valueInWords(statement.value) ??
        (variable ? 'a random variable' : statement.value.kind === 'list' ? 'a list' : undefined);
      const start = meaning
        ? `${shownName(statement.name)} is ${meaning}.`
        : `This defines ${shownName(statement.name)}.`;
      return family ? `${start} It is ${nameOfFamily(family.law)}.` : start;
    }
    case 'function':
      return `A function of ${inWords(statement.letters)}.`;
    case 'fact':
      return unknowns.length > 0
        ? `A fact about ${inWords(unknowns)}.`
        : 'A fact, which is checked.';
    case 'question':
      return `Find ${valueInWords(statement.value) ?? 'this'}.`;
    case 'unknown':
      return unknowns.length > 0
        ? `This narrows ${inWords(unknowns)}.`
        : 'A condition, which is checked.';
    case 'fit':
      return unknowns.length > 0
        ? `Estimate ${inWords(unknowns)} from these data, by maximum likelihood.`
        : `These are data of ${said(statement.subject)}.`;
    case 'letters':
      return 'The answers are formulas in these letters, which are positive unless given a range.';
    default:
      return statement.kind === 'plot' ? 'A chart.' : '';
  }
}

export function lineViews(reading: Reading, digits: number): LineView[] {
  const { parsed, outcomes, unknownsIn } = reading;
  const shown = ({ value }: Reading['outcomes'][number]) => {
    const all = singlesIn(value);
    if (value instanceof Word) return String(value.is);
    if (value instanceof Fields)
      return `{${[...value.parts.keys()].slice(0, MOST_SHOWN).join(', ')}…}`;
    const figures = all.slice(0, MOST_SHOWN).map((each) => {
      const formula = reading.formulas.get(each);
      return formula ? plainText(plainTex(formula.is)) : formatNumber(valueOf(each), digits);
    });
    return isSingle(value)
      ? figures.join()
      : `[${figures.join('; ')}${all.length > MOST_SHOWN ? '; …' : ''}]`;
  };
  const left = new Set(outcomes.filter(({ statement }) => !statement));
  const lastFactOf = (name: string) =>
    parsed.statements.findLast(
      (each) => /^(fact|fit)$/.test(each.kind) && unknownsIn(each).includes(name),
    ) ?? parsed.statements.find((each) => unknownsIn(each).includes(name));
  return parsed.statements.map((statement) => {
    const own = outcomes.find((each) => each.statement === statement);
    const isTyped =
      statement.kind === 'definition' &&
      (/^numbers?$/.test(statement.value.kind) ||
        (statement.value.kind === 'list' &&
          statement.value.entries.every(({ kind }) => kind === 'number')));
    const solved = [...left]
      .filter(({ name }) => lastFactOf(name) === statement)
      .map((each) => `${shownName(each.name)} = ${shown(each)}`);
    const value = [...solved, ...(own && !isTyped ? [shown(own)] : [])].join(', ');
    const { line, from, to } = statement;
    return {
      line,
      from,
      to,
      tex: typesetStatement(statement),
      words: wordsFor(statement, reading),
      value: value || undefined,
    };
  });
}

export const faultViews = ({ faults }: Reading): FaultView[] =>
  faults.map(({ place, cause, mend }) => ({ ...place, message: cause, mend }));
