import type { Examples } from '../method';
import { SEVEN_YEARS } from './example-triangles';

export const examples: Examples = [
  {
    title: 'Seven years',
    statement:
      'Simulate the outstanding claims, with both estimation and process error. How much is needed to be 99.5% sure?',
    inputs: SEVEN_YEARS,
  },
  {
    title: 'A small, noisy triangle',
    statement:
      'With so few residuals to draw from, how wide is the range from the 5th to the 95th percentile?',
    inputs: {
      triangle: [[5539, 6003, 6829, 7108], [6243, 6792, 7314], [6217, 7209], [6372]],
      percentiles: ['5%', '95%'],
      seed: 7,
    },
  },
];
