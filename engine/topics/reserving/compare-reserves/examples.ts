import { SEVEN_YEARS, SEVEN_YEARS_WITH_PREMIUMS } from '../../../example-data/triangles';
import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'Seven years, every method',
    statement:
      'Find the total reserve by the chain ladder, by Cape Cod, and by Bornhuetter-Ferguson with an expected loss ratio of 61%. As a yardstick for the gaps between them, find Mack’s standard error.',
    inputs: { ...SEVEN_YEARS_WITH_PREMIUMS, lossRatio: '61%' },
    ask: ['reserves.0', 'reserves.6', 'reserves.9', 'standardErrors.1'],
  },
  {
    title: 'Without premiums',
    statement:
      'Find the total chain-ladder reserve. Then find its standard error in Mack’s model, and in the over-dispersed Poisson one.',
    inputs: SEVEN_YEARS,
    ask: ['reserves.0', 'standardErrors.1', 'standardErrors.2'],
  },
];
