import { FORTY_CLAIMS } from '../example-samples';
import type { Examples } from '../method';

export const examples: Examples = [
  {
    title: 'A point on a p-p plot',
    statement:
      'A p-p plot compares 2,015 claims with a Weibull that has τ = 0.6. Of the claims, 685 are below 1,200, and above 685/2,015 the plot reads 0.19. Which θ was used?',
    inputs: { family: 'weibull', fixed: { tau: 0.6 }, points: [{ x: 1200, p: 0.19 }] },
  },
  {
    title: 'Quartiles of a sample',
    statement: 'Fit a lognormal to these claims by matching their smoothed quartiles.',
    inputs: { family: 'lognormal', sample: FORTY_CLAIMS, percentiles: [0.25, 0.75] },
  },
  {
    title: 'A loglogistic through two points',
    statement:
      'Of all losses, 40% are below 500 and 90% below 2,000. Fit a loglogistic, and find the chance of a loss above 5,000.',
    inputs: {
      family: 'loglogistic',
      points: [
        { x: 500, p: 0.4 },
        { x: 2000, p: 0.9 },
      ],
      tailAt: 5000,
    },
  },
  {
    title: 'A Pareto, numerically',
    statement: 'The median loss is 600 and the 95th percentile is 4,500. Fit a Pareto.',
    inputs: {
      family: 'pareto',
      points: [
        { x: 600, p: 0.5 },
        { x: 4500, p: 0.95 },
      ],
    },
  },
];
