import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'Pareto against Weibull',
    statement:
      'The first class of claims is Pareto with α = 2, and the second is Weibull with τ = 0.5. Both have θ = 1,000. Say how each one’s hazard rate moves as the claim grows. By the limit of the ratio of their survival functions, which has the heavier tail?',
    inputs: {
      first: { family: 'pareto', alpha: 2, theta: 1000 },
      second: { family: 'weibull', tau: 0.5, theta: 1000 },
    },
    ask: ['hazardTrend.0', 'hazardTrend.1', 'heavier'],
  },
  {
    title: 'Gamma against lognormal',
    statement:
      'The first is a gamma and the second a lognormal. Both have a mean near 2,000, and every moment. By the limit of the ratio of their survival functions, which has the heavier tail?',
    inputs: {
      first: { family: 'gamma', alpha: 0.8, theta: 2500 },
      second: { family: 'lognormal', mu: 7.2, sigma: 0.9 },
    },
    ask: ['heavier'],
  },
  {
    title: 'Two tails of one weight',
    statement:
      'The first loss is Pareto with α = 3 and θ = 2,000, and the second is loglogistic with γ = 3 and θ = 1,000. Find the limit of S₁(x) / S₂(x) as x grows. Which has the heavier tail? Answer “neither” if the limit is a positive number.',
    inputs: {
      first: { family: 'pareto', alpha: 3, theta: 2000 },
      second: { family: 'loglogistic', gamma: 3, theta: 1000 },
    },
    ask: ['limit', 'heavier'],
  },
];
