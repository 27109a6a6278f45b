import type { Examples } from '../method';
import { SEVEN_YEARS } from './example-triangles';

export const examples: Examples = [
  {
    title: 'From given parameters',
    statement:
      'Increments are Poisson with these parameters, and the youngest year has just finished age 0. How likely are the outstanding claims to exceed 3,700?',
    inputs: {
      rowMeans: [1523, 1952, 2120, 2084, 2302],
      pattern: [0.124, 0.382, 0.29, 0.147, 0.057],
      threshold: 3700,
    },
  },
  {
    title: 'From a triangle, with over-dispersion',
    statement:
      'Fit the Poisson model to the triangle. Estimate the dispersion and the prediction error, and the chance of needing more than 11,500.',
    inputs: { ...SEVEN_YEARS, threshold: 11500 },
  },
];
