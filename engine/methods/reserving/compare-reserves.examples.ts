import type { Examples } from '../method';
import { SEVEN_YEARS, SEVEN_YEARS_WITH_PREMIUMS } from './example-triangles';

export const examples: Examples = [
  {
    title: 'Seven years, every method',
    statement:
      'How far apart are the methods on this triangle, and how does that compare with their standard errors?',
    inputs: { ...SEVEN_YEARS_WITH_PREMIUMS, lossRatio: '61%' },
  },
  {
    title: 'Without premiums',
    statement: 'Compare the methods that need only the triangle.',
    inputs: SEVEN_YEARS,
  },
];
