import type { Examples } from '../method';

export const examples: Examples = [
  {
    title: 'A gamma from two means',
    statement:
      'A thousand claims average 1,015.92, and their logarithms average 6.293388. Fit a gamma, find its greatest log-likelihood, and estimate the chance of a claim above 6,000.',
    inputs: { family: 'gamma', n: 1000, mean: 1015.92, meanLog: 6.293388, tailAt: 6000 },
  },
  {
    title: 'An exponential from the mean',
    statement:
      'A thousand claims average 1,015.92. Fit an exponential, find its greatest log-likelihood, and estimate the chance of a claim above 6,000.',
    inputs: { family: 'exponential', n: 1000, mean: 1015.92, tailAt: 6000 },
  },
  {
    title: 'A lognormal',
    statement: 'The logarithms of 80 claims have mean 7.2 and mean square 53.05. Fit a lognormal.',
    inputs: { family: 'lognormal', n: 80, meanLog: 7.2, meanSquareLog: 53.05 },
  },
  {
    title: 'A known shape',
    statement:
      'Sixty claims average 2,400. They are gamma with α = 3. Estimate θ and its standard error.',
    inputs: { family: 'gamma', n: 60, mean: 2400, fixed: { alpha: 3 } },
  },
];
