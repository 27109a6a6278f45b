/** Covariances from a catastrophe model's independent events, as in Mango (1998). */
import { list, table, type Dimension } from '../../../inputs';
import { formula, members, plus, sum, tex } from '../../../working';
import type { List, Matrix, Work } from '../../../working';

export const ACCOUNTS: Dimension = { title: 'Account', letter: 'i', first: 1, labels: 'accounts' };
const EVENTS: Dimension = { title: 'Event', letter: 'e', first: 1, labels: 'events' };

export const eventLossesField = table([EVENTS, ACCOUNTS], {
  label: 'Losses by event',
  symbol: 'L_{#,#}',
  atLeast: 0,
  hint: 'A row for each event, and a column for each account.',
});

export const probabilitiesField = list(EVENTS, {
  label: 'Probabilities',
  symbol: 'p_{#}',
  atLeast: 0,
  atMost: 1,
});

export function eventCovariances(work: Work, losses: Matrix, probabilities: List) {
  const { rows: events, columns: accounts } = losses;
  const spreads = work.list('eventVariances', events, {
    title: 'Variance of each event’s occurrence',
    column: 'Variance',
    symbol: 'v_{#}',
    is: (e) => formula`${probabilities.at(e)} * (1 - ${probabilities.at(e)})`,
  });
  const covariance = work.matrix('covariance', [accounts, { ...accounts, letter: 'k' }], {
    title: 'Covariances',
    symbol: tex`\sigma_{#,#}`,
    why: 'Accounts move together because the same events strike them.',
    worked: [1, Math.min(2, accounts.count)],
    is: (i, k) =>
      sum(events, (e) => formula`${losses.at(e, i)} * ${losses.at(e, k)} * ${spreads.at(e)}`),
  });
  return { covariance, spreads };
}

/** Each account's variance, plus its share of each covariance in proportion to its loss in each event. */
export function sharedVariances(
  work: Work,
  losses: Matrix,
  spreads: List,
  covariance: Matrix,
): List {
  const accounts = losses.columns;
  const shares = work.matrix('covarianceShares', [accounts, { ...accounts, letter: 'k' }], {
    title: 'Shares of each pair’s covariance',
    symbol: 'H_{#,#}',
    why: 'In each event, twice the covariance is split in proportion to the two losses. Shapley’s value always splits it in half.',
    is: (i, k) => {
      if (i === k) return undefined;
      const striking = members(losses.rows).filter(
        (e) => losses.value(e, i) * losses.value(e, k) > 0,
      );
      return sum(
        ['e', striking],
        (e) =>
          formula`2 * ${losses.at(e, i)}^2 * ${losses.at(e, k)} * ${spreads.at(e)} / (${losses.at(e, i)} + ${losses.at(e, k)})`,
      );
    },
  });
  return work.list('sharedVariances', accounts, {
    title: 'Variance allotted',
    symbol: 'H_{#}',
    is: (i) =>
      plus(
        covariance.at(i, i),
        accounts.count > 1 ? sum(['k', shares.filledInRow(i)], (k) => shares.at(i, k)) : undefined,
      ),
  });
}
