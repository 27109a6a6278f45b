import type { Examples } from '../method';
import { FOUR_YEARS_WITH_PREMIUMS, SEVEN_YEARS_WITH_PREMIUMS } from './example-triangles';

export const examples: Examples = [
  {
    title: 'Four years, by hand',
    statement:
      'Amounts are in thousands and 2019 is closed. Working with claims per unit of premium, find the total reserve by Bühlmann-Straub credibility.',
    inputs: FOUR_YEARS_WITH_PREMIUMS,
  },
  {
    title: 'Seven years',
    statement: 'How much credibility does each year’s experience earn, and what is the reserve?',
    inputs: SEVEN_YEARS_WITH_PREMIUMS,
  },
];
