import { FORTY_CLAIMS } from '../../../example-data/samples';
import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'A point on a p-p plot',
    statement:
      'A p-p plot compares 2,015 claims with a Weibull that has τ = 0.6. Of the claims, 685 are below 1,200, and where the empirical probability is 685/2,015 the fitted one reads 0.19. Which θ was used?',
    inputs: { family: 'weibull', fixed: { tau: 0.6 }, points: [{ x: 1200, p: 0.19 }] },
    ask: ['parameters.theta'],
  },
  {
    title: 'Quartiles of a sample',
    statement:
      'Fit a lognormal to these claims by matching their smoothed lower and upper quartiles, in which the j-th smallest claim stands for j/(n + 1). Give μ and σ.',
    inputs: { family: 'lognormal', sample: FORTY_CLAIMS, percentiles: [0.25, 0.75] },
    ask: ['parameters.mu', 'parameters.sigma'],
  },
  {
    title: 'A loglogistic through two points',
    statement:
      'Of all losses, 40% are below 500 and 90% below 2,000. Find γ and θ of the loglogistic that matches both, and its chance of a loss above 5,000.',
    inputs: {
      family: 'loglogistic',
      points: [
        { x: 500, p: 0.4 },
        { x: 2000, p: 0.9 },
      ],
      tailAt: 5000,
    },
    ask: ['parameters.gamma', 'parameters.theta', 'tailProbability'],
  },
  {
    title: 'A Pareto, numerically',
    statement:
      'The median loss is 600 and the 95th percentile is 4,500. Find α and θ of the Pareto that matches both.',
    inputs: {
      family: 'pareto',
      points: [
        { x: 600, p: 0.5 },
        { x: 4500, p: 0.95 },
      ],
    },
    ask: ['parameters.alpha', 'parameters.theta'],
  },
];
