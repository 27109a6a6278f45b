import {
  FOUR_YEARS_WITH_PREMIUMS,
  SEVEN_YEARS_WITH_PREMIUMS,
} from '../../../example-data/triangles';
import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'Seven years at 61%',
    statement:
      'The expected loss ratio is 61%. With factors weighted by volume and no tail, find the total reserve by Bornhuetter-Ferguson and by Benktander. Then find it by Cape Cod, which estimates its own loss ratio.',
    inputs: { ...SEVEN_YEARS_WITH_PREMIUMS, lossRatio: '61%' },
    ask: ['totalReserve', 'benktanderReserve', 'capeCodReserve'],
  },
  {
    title: 'A pattern from claims per unit of premium',
    statement:
      'Amounts are in thousands and 2019 is closed. Take the pattern from the column totals of claims per unit of premium. With an expected loss ratio of 0.79, find the total Bornhuetter-Ferguson reserve, in thousands.',
    inputs: { ...FOUR_YEARS_WITH_PREMIUMS, lossRatio: 0.79, perPremium: true },
    ask: ['totalReserve'],
  },
  {
    title: 'A benchmark pattern',
    statement:
      'The market’s claims are 30%, 70%, 90% and 97% developed at these ages. With that pattern and a loss ratio of 80%, find the total Bornhuetter-Ferguson reserve.',
    inputs: {
      ...FOUR_YEARS_WITH_PREMIUMS,
      lossRatio: '80%',
      pattern: ['30%', '70%', '90%', '97%'],
    },
    ask: ['totalReserve'],
  },
];
