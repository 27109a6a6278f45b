import type { Examples } from '../method';

export const examples: Examples = [
  {
    title: 'Pareto against Weibull',
    statement:
      'One class of claims is Pareto with α = 2, and another is Weibull with τ = 0.5. Both have θ = 1,000. Find each hazard rate, and show which tail is the heavier.',
    inputs: {
      first: { family: 'pareto', alpha: 2, theta: 1000 },
      second: { family: 'weibull', tau: 0.5, theta: 1000 },
    },
  },
  {
    title: 'Gamma against lognormal',
    statement: 'Both have a mean near 2,000 and every moment. Which tail is the heavier?',
    inputs: {
      first: { family: 'gamma', alpha: 0.8, theta: 2500 },
      second: { family: 'lognormal', mu: 7.2, sigma: 0.9 },
    },
  },
  {
    title: 'Two tails of one weight',
    statement: 'Compare a Pareto with α = 3 and a loglogistic with γ = 3.',
    inputs: {
      first: { family: 'pareto', alpha: 3, theta: 2000 },
      second: { family: 'loglogistic', gamma: 3, theta: 1000 },
    },
  },
];
