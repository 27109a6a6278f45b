import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'A year of dental claims',
    statement:
      'A policyholder’s visits are Poisson with mean 1.9, and each costs a Pareto amount with α = 4 and θ = 900. Find the mean and variance of the year’s cost.',
    inputs: {
      frequency: { family: 'poisson', lambda: 1.9 },
      severity: { family: 'pareto', alpha: 4, theta: 900 },
    },
    ask: ['mean', 'variance'],
  },
  {
    title: 'Approximating the tail',
    statement:
      'The count has mean 60 and variance 110, and a claim has mean 800 and variance 1,500,000. By the normal approximation, find the chance that the total exceeds 70,000, and its 99th percentile. Then find both by the lognormal one. Make no continuity correction.',
    inputs: {
      moments: { countMean: 60, countVariance: 110, lossMean: 800, lossVariance: 1500000 },
      threshold: 70000,
      p: 0.99,
    },
    ask: ['normalExceedance', 'normalPercentile', 'lognormalExceedance', 'lognormalPercentile'],
  },
  {
    title: 'Two compound Poisson lines',
    statement:
      'Property expects 30 gamma claims, and liability 5 lognormal ones; the lines are independent and compound Poisson. Find the mean and variance of their sum. By the normal approximation, find the chance that it exceeds 120,000.',
    inputs: {
      lines: [
        { lambda: 30, severity: { family: 'gamma', alpha: 2, theta: 750 } },
        { lambda: 5, severity: { family: 'lognormal', mu: 8.5, sigma: 0.9 } },
      ],
      threshold: 120000,
    },
    ask: ['mean', 'variance', 'normalExceedance'],
  },
];
