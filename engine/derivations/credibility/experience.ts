/** Several risks' claims over several years. */
import { table, type Dimension } from '../../inputs';
import { concerning, formula, labelOf, listOf, members, prose, refuse } from '../../working';
import type { List, Matrix, Sentence, Work } from '../../working';
import type { Experience } from './structural-parameters';

export const RISKS: Dimension = { title: 'Risk', letter: 'i', first: 1, labels: 'risks' };
const YEARS: Dimension = { title: 'Year', letter: 'j', first: 1, labels: 'years' };
const BY_YEAR = {
  blanks: true,
  hint: 'A row for each risk. Leave a year that was not seen blank.',
};

export const experienceFields = {
  values: table([RISKS, YEARS], {
    label: 'Claims per unit',
    symbol: 'X_{#,#}',
    ...BY_YEAR,
  }).optional(),
  totals: table([RISKS, YEARS], {
    label: 'Total claims',
    symbol: 'S_{#,#}',
    ...BY_YEAR,
  }).optional(),
  exposures: table([RISKS, YEARS], {
    label: 'Exposures',
    symbol: 'm_{#,#}',
    blanks: true,
    above: 0,
    advice: 'Leave a year with no exposure blank, in both tables.',
  }).optional(),
};

export function experienceOf(
  work: Work,
  given: Partial<Record<'values' | 'totals' | 'exposures', Matrix>>,
): Experience {
  const { totals, exposures } = given;
  const entered = given.values ?? totals ?? refuse('values', 'Fill in the claims.');
  const input = entered.path();
  for (const i of members(entered.rows)) {
    if (entered.filledInRow(i).length > 0) continue;
    refuse(
      entered.path([i, 1]),
      `Risk ${labelOf(entered.rows, i)} has no years. Fill one in, or remove its row.`,
    );
  }
  if (exposures) {
    requireSameCells(entered, exposures);
    requireSameCells(exposures, entered);
  }
  if (!totals || !exposures)
    return { claims: entered.writtenAs('X_{#,#}', 'claims per unit'), exposures, input };
  const claims = work.matrix('perUnit', [totals.rows, totals.columns], {
    title: 'Claims per unit of exposure',
    symbol: 'X_{#,#}',
    is: (i, j) =>
      totals.has(i, j) ? formula`${totals.at(i, j)} / ${exposures.at(i, j)}` : undefined,
  });
  return { claims, exposures, input };
}

function requireSameCells(filled: Matrix, other: Matrix): void {
  for (const i of members(filled.rows)) {
    const j = filled.filledInRow(i).find((year) => !other.has(i, year));
    if (j === undefined) continue;
    refuse(
      other.path([i, j]),
      `${other.identity.title} (${filled.place([i, j])}) is empty, but “${filled.identity.title}” ` +
        'has a figure there. Fill in both, or leave both blank.',
    );
  }
}

const MOST_NAMED = 6;

export function byRiskInWords(values: List): Sentence {
  const { axis } = values;
  const filled = values.filled();
  if (filled.length > MOST_NAMED) {
    const byValue = filled.toSorted((a, b) => values.value(a) - values.value(b));
    return prose`${concerning(values)}between ${values.quantity(byValue[0] ?? 1)} and ${values.quantity(byValue.at(-1) ?? 1)}`;
  }
  const whose = (i: number) =>
    (axis.labels || filled.length < axis.count) &&
    ` for ${axis.labels ? '' : 'risk '}${labelOf(axis, i)}`;
  return listOf(filled.map((i) => prose`${values.quantity(i)}${whose(i)}`));
}
