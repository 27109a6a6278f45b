/** Value at risk and tail value at risk, which every distribution gives in the same way. */
import { list } from '../../inputs';
import { formula, listOf, members, percent, prose, refuse, tex } from '../../working';
import type { List, Operand, Sentence, Work } from '../../working';

const MOST_ASKED = 1000;
const MOST_NAMED = 3;

export const levelsField = list(
  { title: 'Level', letter: 'i', first: 1, namedBy: 'percentage' },
  {
    label: 'Percentiles',
    symbol: 'p_{#}',
    above: 0,
    below: 1,
    advice: 'Type it as 0.95 or 95%.',
    hint: 'For VaR and TVaR.',
  },
).optional();

export function requireFew(asked: List | undefined): void {
  if (asked && asked.axis.count > MOST_ASKED)
    refuse(asked.path(), `${asked.identity.title}: the limit is 1,000 values.`);
}

export const VALUE_AT_RISK = {
  title: 'Value at risk',
  name: 'Value at risk at #',
  column: 'VaR',
  symbol: tex`\mathrm{VaR}_{#}`,
  why: 'The least amount at which the distribution function reaches $p$.',
};

/** `excess` gives the expected amount by which the variable exceeds a value at risk. */
export function tailValuesAtRisk(
  work: Work,
  levels: List,
  valueAtRisk: List,
  excess: (i: number) => Operand,
): List {
  const excesses = work.list('excessOverVar', levels.axis, {
    title: 'Expected excess over it',
    name: 'Expected excess over the value at risk at #',
    column: 'Excess',
    symbol: tex`\pi_{#}`,
    mayBeInfinite: true,
    is: excess,
  });
  return work.list('tailValueAtRisk', levels.axis, {
    title: 'Tail value at risk',
    name: 'Tail value at risk at #',
    column: 'TVaR',
    symbol: tex`\mathrm{TVaR}_{#}`,
    why: 'The mean of the worst $1 - p$ of outcomes.',
    mayBeInfinite: true,
    is: (i) => formula`${valueAtRisk.at(i)} + ${excesses.at(i)} / (1 - ${levels.at(i)})`,
    mistake: {
      message: 'The expected excess has not been divided by $1 - p$.',
      is: ({ i }) => formula`${valueAtRisk.at(i)} + ${excesses.at(i)}`,
    },
  });
}

/** A clause for each of the first few positions of a list. */
export const forEachOf = (asked: List, clause: (i: number) => Sentence): Sentence =>
  listOf(members(asked.axis).slice(0, MOST_NAMED).map(clause));

export const riskInWords = (levels: List, valueAtRisk: List, tailValueAtRisk?: List): Sentence =>
  prose`The value at risk is ${forEachOf(levels, (i) => prose`${valueAtRisk.quantity(i)} at ${percent(levels.quantity(i))}${tailValueAtRisk && prose` (TVaR ${tailValueAtRisk.quantity(i)})`}`)}.`;
