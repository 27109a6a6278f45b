import { number, optional } from '../../inputs';
import { formula, refuse, tex, type Quantity, type Work } from '../../working';

/** Alternatives: one of the two is given. */
export const lossRatioFields = {
  permissibleLossRatio: optional(
    number({
      label: 'Permissible loss ratio',
      symbol: tex`\mathrm{PLR}`,
      above: 0,
      below: 2,
      advice: 'Type it as 0.75 or 75%.',
    }),
  ),
  expenseRatio: optional(
    number({
      label: 'Expense ratio',
      symbol: tex`\mathrm{ER}`,
      atLeast: 0,
      below: 1,
      advice: 'Type it as 0.25 or 25%.',
    }),
  ),
};

export function permissibleLossRatio(
  work: Work,
  given: Partial<Record<'permissibleLossRatio' | 'expenseRatio', Quantity>>,
) {
  if (given.permissibleLossRatio) return given.permissibleLossRatio;
  const expenses = given.expenseRatio ?? refuse('expenseRatio', 'Fill in the expense ratio.');
  work.mistake(
    'permissibleLossRatio',
    'Expenses have been loaded on to the losses. The expense ratio is a share of the premium.',
    () => formula`1 / (1 + ${expenses})`,
  );
  return work.step(
    'permissibleLossRatio',
    { title: 'Permissible loss ratio', symbol: tex`\mathrm{PLR}` },
    formula`1 - ${expenses}`,
  );
}
