import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'A gamma from two means',
    statement:
      'A thousand claims average 1,015.92, and their natural logarithms average 6.293388. Fit a gamma by maximum likelihood. Find α, θ, the greatest log-likelihood, and the chance of a claim above 6,000.',
    inputs: { family: 'gamma', n: 1000, mean: 1015.92, meanLog: 6.293388, tailAt: 6000 },
    ask: ['parameters.alpha', 'parameters.theta', 'logLikelihood', 'tailProbability.value'],
  },
  {
    title: 'An exponential from the mean',
    statement:
      'A thousand claims average 1,015.92. Fit an exponential by maximum likelihood. Find θ, the greatest log-likelihood, and the chance of a claim above 6,000.',
    inputs: { family: 'exponential', n: 1000, mean: 1015.92, tailAt: 6000 },
    ask: ['parameters.theta', 'logLikelihood', 'tailProbability.value'],
  },
  {
    title: 'A lognormal',
    statement:
      'The natural logarithms of 80 claims have mean 7.2 and mean square 53.05. Find the maximum likelihood estimates of a lognormal’s μ and σ.',
    inputs: { family: 'lognormal', n: 80, meanLog: 7.2, meanSquareLog: 53.05 },
    ask: ['parameters.mu', 'parameters.sigma'],
  },
  {
    title: 'A known shape',
    statement:
      'Sixty claims average 2,400. They are gamma with α = 3. Find the maximum likelihood estimate of θ, and its standard error.',
    inputs: { family: 'gamma', n: 60, mean: 2400, fixed: { alpha: 3 } },
    ask: ['parameters.theta', 'standardErrors.theta'],
  },
];
