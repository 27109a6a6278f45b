import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'An inverse Weibull',
    statement:
      'Losses are inverse Weibull with τ = 3 and θ = 100. The largest of n losses, divided by cₙ and with no shift, has a limit. Name that limit, and find its ξ. Then find cₙ for n = 100, choosing it so that the leading term of n S(cₙ) is 1.',
    inputs: { severity: { family: 'inverse-weibull', tau: 3, theta: 100 } },
    ask: ['limit', 'xi', 'scale'],
  },
  {
    title: 'A Weibull, in the Gumbel domain',
    statement:
      'Daily losses are Weibull with τ = 0.5 and θ = 1,000, so their maxima tend to a Gumbel. For a year of 365 days, find dₙ, the amount that one loss in n exceeds, and cₙ, which is 1 over the hazard rate there. By that limit, estimate the chance that a year’s largest exceeds 60,000.',
    inputs: { severity: { family: 'weibull', tau: 0.5, theta: 1000 }, n: 365, level: 60000 },
    ask: ['location', 'scale', 'probability.limiting'],
  },
  {
    title: 'A lognormal',
    statement:
      'Losses are lognormal with μ = 7 and σ = 1. Name the limit of their maxima. For the largest of n = 1,000, find dₙ, the amount that one loss in n exceeds, and cₙ, which is 1 over the hazard rate there.',
    inputs: { severity: { family: 'lognormal', mu: 7, sigma: 1 }, n: 1000 },
    ask: ['limit', 'location', 'scale'],
  },
  {
    title: 'Losses with a ceiling',
    statement:
      'Losses are beta on (0, 100) with a = 2 and b = 3. Name the limit of their maxima, and find its ξ.',
    inputs: { severity: { family: 'beta', a: 2, b: 3, theta: 100 } },
    ask: ['limit', 'xi'],
  },
];
