import type { Example, Examples } from '../../../method/method';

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
      'The triangles are incremental, with payments in thousands. The number to be settled at a future age is the year’s ultimate number reported, times that age’s share in the chain-ladder pattern of settlement. Find it for each future age of 2022. With each age’s average payment, find the outstanding payments of all the years, in thousands.',
    inputs: FOUR_YEARS,
    ask: ['futureCounts.3.1', 'futureCounts.3.2', 'futureCounts.3.3', 'totalReserve'],
  },
  {
    title: 'With inflation',
    statement:
      'The triangles are incremental, with payments in thousands. Prices rose by 3%, 5% and 4% up to 2022, and will rise by 4% a year. The number to be settled at a future age is the year’s ultimate number reported, times that age’s share in the chain-ladder pattern of settlement. Find the outstanding payments, in thousands, in the money in which they will be paid.',
    inputs: { ...FOUR_YEARS, inflation: ['3%', '5%', '4%'], futureInflation: '4%' },
    ask: ['totalReserve'],
  },
];
