import type { Examples } from '../method';
import { type Example } from '../method';

const FOUR_YEARS: Example['inputs'] = {
  origins: ['2019', '2020', '2021', '2022'],
  reported: [[843, 159, 9, 0], [862, 164, 11], [830, 166], [844]],
  finalised: [[428, 338, 186, 59], [442, 352, 203], [435, 325], [451]],
  payments: [[211, 200, 144, 71], [213, 231, 153], [227, 176], [209]],
};

export const examples: Examples = [
  {
    title: 'Counts and payments',
    statement:
      'The triangles are incremental, with payments in thousands. Predict the number of claims to be settled in each future cell, and the outstanding payments.',
    inputs: FOUR_YEARS,
  },
  {
    title: 'With inflation',
    statement:
      'Payments rose by 3%, 5% and 4% up to 2022, and will rise by 4% a year from now on. Find the outstanding payments.',
    inputs: { ...FOUR_YEARS, inflation: ['3%', '5%', '4%'], futureInflation: '4%' },
  },
];
