import {
  FOUR_YEARS_WITH_PREMIUMS,
  SEVEN_YEARS_WITH_PREMIUMS,
} from '../../../example-data/triangles';
import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'Four years, by hand',
    statement:
      'Amounts are in thousands and 2019 is closed. Work with claims per unit of premium, and weight the book’s ultimate by credibility. Find the total reserve, in thousands, by Bühlmann-Straub credibility.',
    inputs: FOUR_YEARS_WITH_PREMIUMS,
    ask: ['totalReserve'],
  },
  {
    title: 'Seven years',
    statement:
      'Work with claims per unit of premium, and weight the book’s ultimate by credibility. Find the Bühlmann-Straub credibility of the oldest year and of the youngest, and the total reserve.',
    inputs: SEVEN_YEARS_WITH_PREMIUMS,
    ask: ['credibility.0', 'credibility.6', 'totalReserve'],
  },
];
