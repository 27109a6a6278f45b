/** A formula as text that the notebook reads back, and the marking of a student's own formula against it. */
import { substituted } from '../../algebra/substitute';
import { members } from '../../expression/axis';
import { seededRandom } from '../../numerics/random';
import {
  evaluate,
  holds,
  listOf,
  maths,
  prose,
  type Expression,
  type Variable,
} from '../../working';
import { productOf, totalOf } from '../model/arithmetic';
import { valueOf, type Letter } from '../model/variable';
import { areNear } from '../planner/trail';
import type { Formula } from '../reading/formulas';
import { readNotebook } from '../reading/read';
import { isSingle } from '../reading/values';
import { shownName } from '../syntax/names';
import { plainText } from '../../text/plain-text';
import { verdict, type Verdict } from '../../working/finding';
import { plainTex } from '../model/labels';

export type Letters = ReadonlyMap<string, Letter>;

const WORDS: Readonly<Record<string, string>> = {
  gamma: 'Gammafn',
  normalCdf: 'Phi',
  normalQuantile: 'PhiInv',
};
const [SUM, PRODUCT, POWER, ATOM] = [1, 2, 3, 4];

export function textOf(formula: Expression, letters: Letters): string {
  const names = new Map<Variable, string>(
    [...letters].map(([name, letter]) => [letter, shownName(name)]),
  );
  const within = (node: Expression, least: number) => {
    const [text, binding] = write(node);
    return binding < least ? `(${text})` : text;
  };
  function write(node: Expression): [text: string, binding: number] {
    switch (node.kind) {
      case 'variable':
        return [names.get(node) ?? node.symbol, ATOM];
      case 'negation':
        return [`-${within(node.operand, PRODUCT)}`, SUM];
      case 'call':
        return [
          `${WORDS[node.name] ?? node.name}(${node.operands.map((each) => within(each, SUM)).join(', ')})`,
          ATOM,
        ];
      case 'choice':
        return [
          `if(${within(node.left, SUM)} ${node.relation} ${within(node.right, SUM)}, ${within(node.then, SUM)}, ${within(node.otherwise, SUM)})`,
          ATOM,
        ];
      case 'series': {
        const terms = members(node.range).map((k) => substituted(node.term, node.index, k));
        return write(node.operator === '+' ? totalOf(terms) : productOf(...terms));
      }
      case 'operation': {
        const { operator, left, right } = node;
        if (operator === '^') return [`${within(left, ATOM)}^${within(right, ATOM)}`, POWER];
        const binding = '+-'.includes(operator) ? SUM : PRODUCT;
        return [`${within(left, binding)} ${operator} ${within(right, binding + 1)}`, binding];
      }
      default: {
        const value = valueOf(node);
        return [
          value === Math.PI && !letters.has('pi') ? 'pi' : String(value),
          value < 0 ? SUM : ATOM,
        ];
      }
    }
  }
  return write(formula)[0];
}

const POINTS = 8;

/** Values of the letters at which the formula holds: far from the trial values if they can be. */
function pointsFor({ is, guards }: Formula, letters: Letters): Map<Variable, number>[] {
  const { uniform } = seededRandom(3);
  const moved = ({ value, hull }: Letter, reach: number) => {
    const next = (reach > 1 ? 1 : value) * Math.exp(reach * (2 * uniform() - 1));
    return hull.span === 1 ? Math.round(next) : next;
  };
  const all = [2, 1, 0.5, 0.2, 0.02].flatMap((reach) =>
    Array.from(
      { length: 20 },
      () =>
        new Map<Variable, number>(
          [...letters.values()].map((letter) => [letter, moved(letter, reach)]),
        ),
    ),
  );
  const isInside = (point: Map<Variable, number>) =>
    [...letters.values()].every(
      (letter) =>
        (point.get(letter) ?? NaN) > letter.hull.low &&
        (point.get(letter) ?? NaN) < letter.hull.high,
    ) &&
    guards.every(
      ({ left, relation, right, outcome }) =>
        holds(evaluate(left, {}, point), relation, evaluate(right, {}, point)) === outcome,
    ) &&
    Number.isFinite(evaluate(is, {}, point));
  return all.filter(isInside).slice(0, POINTS);
}

/** It is right if it has the same value at random points, however it is arranged. */
function judge(
  formula: Formula,
  letters: Letters,
  typed: string,
): boolean | { unreadable: string } {
  const answer = typed.replace(/^[^=<>!]*=(?!=)/, '');
  if (/[\r\n;#~]/.test(answer) || answer.trim() === '') return { unreadable: 'Type one formula.' };
  const points = pointsFor(formula, letters);
  // A figure such as 1.645 comes from a table.
  const tolerance = /\.\d{2}/.test(answer) ? 1e-3 : 1e-6;
  for (const point of points) {
    const given = [...letters].map(([name, letter]) => `${name} = ${point.get(letter)}`);
    const { outcomes, faults } = readNotebook([...given, `0 + (${answer})`].join('\n'));
    const value = outcomes.at(-1)?.value;
    const [fault] = faults;
    if (fault?.cause.includes('cannot be found')) return false;
    const advice = `Use only ${[...letters.keys()].map(shownName).join(', ')}, with a space or * between two letters.`;
    if (fault || !value || !isSingle(value))
      return {
        unreadable: /value/.test(fault?.cause ?? 'value') ? advice : (fault?.cause ?? advice),
      };
    if (!areNear(valueOf(value), evaluate(formula.is, {}, point), tolerance)) return false;
  }
  return points.length > 0;
}

export function verdictOf(
  formula: Formula,
  letters: Letters,
  step: string | undefined,
  symbol = formula.entry.symbol,
): Verdict<string> {
  const { is, conditions } = formula;
  const where =
    conditions.length > 0
      ? prose`, where ${listOf(conditions.map((each) => maths(each)))}`
      : undefined;
  return verdict({
    name: `Formula for ${plainText(symbol)}`,
    is: textOf(is, letters),
    says: prose`${maths(`${symbol} = ${plainTex(is)}`)}${where}.`,
    from: [step],
    judge: (typed) => judge(formula, letters, typed),
  });
}
