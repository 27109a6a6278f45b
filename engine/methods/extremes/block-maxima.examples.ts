import type { Examples } from '../method';

export const examples: Examples = [
  {
    title: 'An inverse Weibull',
    statement:
      'Losses are inverse Weibull with τ = 3 and θ = 100. Find constants cₙ and dₙ for which the largest of n losses, less dₙ and divided by cₙ, has a limit. Name that limit.',
    inputs: { severity: { family: 'inverse-weibull', tau: 3, theta: 100 } },
  },
  {
    title: 'A Weibull, in the Gumbel domain',
    statement:
      'Daily losses are Weibull with τ = 0.5 and θ = 1,000. Show that their maxima tend to a Gumbel, and estimate the chance that a year’s largest exceeds 60,000.',
    inputs: { severity: { family: 'weibull', tau: 0.5, theta: 1000 }, n: 365, level: 60000 },
  },
  {
    title: 'A lognormal',
    statement:
      'Find the constants for the largest of 1,000 lognormal losses. How fast is the convergence?',
    inputs: { severity: { family: 'lognormal', mu: 7, sigma: 1 }, n: 1000 },
  },
  {
    title: 'Losses with a ceiling',
    statement: 'Losses are beta on (0, 100) with a = 2 and b = 3. Find the limit of their maxima.',
    inputs: { severity: { family: 'beta', a: 2, b: 3, theta: 100 } },
  },
];
