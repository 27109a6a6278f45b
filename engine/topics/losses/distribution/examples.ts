import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'The tail of a fitted gamma',
    statement:
      'Claims are gamma with α = 0.92463 and θ = 1,098.73. How likely is one above 6,000, and what are the 99% VaR and TVaR?',
    inputs: {
      severity: { family: 'gamma', alpha: 0.92463, theta: 1098.73 },
      x: [6000],
      p: [0.99],
    },
    ask: ['survival.0', 'valueAtRisk.0', 'tailValueAtRisk.0'],
  },
  {
    title: 'A Pareto with no variance',
    statement:
      'Losses are Pareto with α = 1.8 and θ = 4,000. Find the limited mean at 5,000 and at 50,000, and then the mean excess over each.',
    inputs: {
      severity: { family: 'pareto', alpha: 1.8, theta: 4000 },
      x: [5000, 50000],
      p: [0.95],
    },
    ask: ['limitedMean.0', 'limitedMean.1', 'meanExcess.0', 'meanExcess.1'],
  },
  {
    title: 'A body and a tail, spliced',
    statement:
      'Nine losses in ten are below 3,000, with the shape that a lognormal has there. The rest have the shape that a Pareto has above 3,000. Find the chance of a loss above 10,000.',
    inputs: {
      severity: {
        family: 'spliced',
        breakpoints: [3000],
        weights: [0.9, 0.1],
        components: [
          { family: 'lognormal', mu: 7, sigma: 0.8 },
          { family: 'pareto', alpha: 3.5, theta: 4000 },
        ],
      },
      x: [10000],
      p: [0.99],
    },
    ask: ['survival.0'],
  },
  {
    title: 'A zero-modified count',
    statement:
      'Seven policies in ten have no claim. Otherwise the count has the shape of a negative binomial with r = 2 and β = 0.5. Find the chances of exactly 1 and exactly 2 claims, and the count’s mean and variance.',
    inputs: {
      frequency: { family: 'negative-binomial', r: 2, beta: 0.5, p0: 0.7 },
      x: [1, 2],
      p: [0.95],
    },
    ask: ['probability.0', 'probability.1', 'mean', 'variance'],
  },
];
