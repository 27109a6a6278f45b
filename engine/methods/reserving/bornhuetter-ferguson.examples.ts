import type { Examples } from '../method';
import { FOUR_YEARS_WITH_PREMIUMS, SEVEN_YEARS_WITH_PREMIUMS } from './example-triangles';

export const examples: Examples = [
  {
    title: 'Seven years at 61%',
    statement:
      'The expected loss ratio is 61%. Find the Bornhuetter-Ferguson reserve, and compare it with its relatives.',
    inputs: { ...SEVEN_YEARS_WITH_PREMIUMS, lossRatio: '61%' },
  },
  {
    title: 'A pattern from claims per unit of premium',
    statement:
      'Amounts are in thousands and 2019 is closed. With an expected loss ratio of 0.79, and the pattern from claims per unit of premium, find the total reserve.',
    inputs: { ...FOUR_YEARS_WITH_PREMIUMS, lossRatio: 0.79, perPremium: true },
  },
  {
    title: 'A benchmark pattern',
    statement:
      'The market’s claims are 30%, 70%, 90% and 97% developed at these ages. Use that pattern with a loss ratio of 80%.',
    inputs: {
      ...FOUR_YEARS_WITH_PREMIUMS,
      lossRatio: '80%',
      pattern: ['30%', '70%', '90%', '97%'],
    },
  },
];
