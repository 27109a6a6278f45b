import { barChart, barsOf } from '../../../charts/bar-chart';
import type { List, Quantity } from '../../../working';
import type { rivalReserves } from './reserves';

export const totalsChart = (own: Quantity, rivals: ReturnType<typeof rivalReserves>['totals']) =>
  barsOf({
    title: 'Totals',
    description:
      'From the method that trusts the expected loss ratio most to the one that trusts the claims most.',
    category: 'Method',
    measure: 'Total reserve',
    bars: {
      ELR: rivals.expectedLossRatioReserve,
      'B-F': own,
      'Cape Cod': rivals.capeCodReserve,
      Benktander: rivals.benktanderReserve,
      'Chain ladder': rivals.chainLadderReserve,
    },
  });

export const yearsChart = (bars: Readonly<Record<string, List>>) =>
  barChart({
    title: 'By accident year',
    description: 'The methods differ most in the youngest years, where least has been seen.',
    measure: 'Reserve',
    bars,
  });
