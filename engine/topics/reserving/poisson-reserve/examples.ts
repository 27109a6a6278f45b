import { SEVEN_YEARS } from '../../../example-data/triangles';
import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'From given parameters',
    statement:
      'Increments are Poisson with these parameters, and the youngest year has just finished age 0. By the normal approximation, with no continuity correction, find the chance that the outstanding claims exceed 3,700.',
    inputs: {
      rowMeans: [1523, 1952, 2120, 2084, 2302],
      pattern: [0.124, 0.382, 0.29, 0.147, 0.057],
      threshold: 3700,
    },
    ask: ['normalExceedance'],
  },
  {
    title: 'From a triangle, with over-dispersion',
    statement:
      'Fit the over-dispersed Poisson model to the triangle. Find Pearson’s estimate of the dispersion, and the prediction error of the total reserve. Taking the outstanding claims as normal with that standard deviation, find the chance that they exceed 11,500.',
    inputs: { ...SEVEN_YEARS, threshold: 11500 },
    ask: ['dispersion', 'predictionError', 'odpExceedance'],
  },
];
