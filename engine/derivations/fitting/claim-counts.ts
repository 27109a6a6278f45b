/** How many policies had 0, 1, 2… claims. */
import { list } from '../../inputs';
import { formatNumber, formula, refuse, replacing, sum, tex } from '../../working';
import type { List, Quantity, Work } from '../../working';

const MOST_ROWS = 1000;

export const countsField = list(
  { title: 'Claims', letter: 'k', first: 0, counted: true },
  {
    label: 'Policies',
    meaning: 'policies with $k$ claims',
    symbol: 'n_{#}',
    atLeast: 0,
    hint: 'How many had 0, 1, 2… claims.',
  },
);

export interface Counts {
  readonly counts: List;
  readonly n: Quantity;
  readonly mean: Quantity;
}

export function summariseCounts(work: Work, counts: List): Counts {
  const { axis } = counts;
  if (axis.count > MOST_ROWS) {
    refuse(
      counts.path(),
      `There are ${formatNumber(axis.count)} rows of counts. The limit is ${formatNumber(MOST_ROWS)}.`,
    );
  }
  if (counts.values.every((policies, k) => k === 0 || policies === 0)) {
    refuse(
      counts.path(),
      'No policy had a claim, so there is nothing to estimate. The first row is for 0 claims.',
    );
  }
  const n = work.step('n', {
    title: 'Number of policies',
    symbol: 'n',
    is: sum(axis, (k) => counts.at(k)),
  });
  const mean = work.step('sampleMean', {
    title: 'Mean number of claims',
    symbol: tex`\bar x`,
    is: formula`1 / ${n} * ${sum(axis, (k) => formula`${k} * ${counts.at(k)}`)}`,
    mistake: {
      message: 'The policies with no claims have been left out of the divisor.',
      is: ({ right }) => replacing(right, n, formula`${n} - ${counts.at(0)}`),
    },
  });
  return { counts, n, mean };
}

/** Σ nₖ (k − x̄)². */
export const squaresAboutMean = ({ counts, mean }: Counts) =>
  sum(counts.axis, (k) => formula`${counts.at(k)} * (${k} - ${mean})^2`);
