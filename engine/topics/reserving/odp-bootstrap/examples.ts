import { SEVEN_YEARS } from '../../../example-data/triangles';
import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'Seven years',
    statement:
      'Find the dispersion from the Pearson residuals. Then simulate the outstanding claims from the seed given, with both estimation and process error. How much is needed to be 99.5% sure?',
    inputs: SEVEN_YEARS,
    ask: ['dispersion', 'percentiles.5'],
  },
  {
    title: 'A small, noisy triangle',
    statement:
      'There are few residuals to draw from here. Find the dispersion from them. Then simulate the outstanding claims from the seed given, and find their 5th and 95th percentiles.',
    inputs: {
      origins: ['2021', '2022', '2023', '2024'],
      triangle: [[5539, 6003, 6829, 7108], [6243, 6792, 7314], [6217, 7209], [6372]],
      percentiles: ['5%', '95%'],
      seed: 7,
    },
    ask: ['dispersion', 'percentiles.0', 'percentiles.1'],
  },
];
