import { FORTY_CLAIMS, HEAVY_TAILED, WITHIN_COVER } from '../../../example-data/samples';
import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'A lognormal for forty claims',
    statement:
      'Fit a lognormal by maximum likelihood, and give μ and σ. Find the Kolmogorov-Smirnov statistic. Is the model rejected at 5%?',
    inputs: { family: 'lognormal', sample: FORTY_CLAIMS },
    ask: [
      'parameters.mu',
      'parameters.sigma',
      'kolmogorovSmirnov',
      'tests.kolmogorovSmirnov.rejected',
    ],
  },
  {
    title: 'Every family, side by side',
    statement:
      'A lognormal has been proposed for these claims. With r parameters, AIC is ℓ − r. Find it for the lognormal, the gamma and the Weibull, each fitted by maximum likelihood. Of all the families, which does it prefer?',
    inputs: { family: 'lognormal', sample: FORTY_CLAIMS, compare: true },
    ask: ['comparison.aic.3', 'comparison.aic.1', 'comparison.aic.2', 'comparison.bestByAic'],
  },
  {
    title: 'An exponential, by hand',
    statement:
      'Fit an exponential to these eight claims by maximum likelihood, and give θ. Find the Kolmogorov-Smirnov statistic, and judge it at 5% against 1.36/√n. Estimate the chance of a claim above 3,000, and its standard error by the delta method.',
    inputs: {
      family: 'exponential',
      sample: [120, 260, 410, 590, 880, 1250, 1730, 2760],
      tailAt: 3000,
    },
    ask: [
      'parameters.theta',
      'kolmogorovSmirnov',
      'tests.kolmogorovSmirnov.rejected',
      'tailProbability.value',
      'tailProbability.standardError',
    ],
  },
  {
    title: 'A heavy tail',
    statement:
      'Fit a Pareto to these 120 claims by maximum likelihood. Find α and θ, and the chance of a claim above 20,000.',
    inputs: { family: 'pareto', sample: HEAVY_TAILED, tailAt: 20000 },
    ask: ['parameters.alpha', 'parameters.theta', 'tailProbability.value'],
  },
  {
    title: 'A deductible and a limit',
    statement:
      'Losses under 250 were never reported, and four more are known only to exceed 5,000. All amounts are from the ground up. Fit a Weibull to the ground-up loss by maximum likelihood, and give τ and θ.',
    inputs: {
      family: 'weibull',
      sample: WITHIN_COVER,
      censored: [5000, 5000, 5000, 5000],
      truncation: 250,
    },
    ask: ['parameters.tau', 'parameters.theta'],
  },
  {
    title: 'Policies with different terms',
    statement:
      'These ground-up losses come from policies with their own deductibles and limits, and one at its limit is censored there. They are Pareto with θ = 1,000. Find the maximum likelihood estimate of α.',
    inputs: {
      family: 'pareto',
      fixed: { theta: 1000 },
      claims: [
        { loss: 180, deductible: 0, limit: 2000 },
        { loss: 420, deductible: 100, limit: 2000 },
        { loss: 2000, deductible: 100, limit: 2000 },
        { loss: 760, deductible: 250, limit: 5000 },
        { loss: 310, deductible: 250, limit: 5000 },
        { loss: 2900, deductible: 500, limit: 5000 },
        { loss: 1150, deductible: 500 },
      ],
    },
    ask: ['parameters.alpha'],
  },
  {
    title: 'Grouped claims',
    statement:
      'Only the number of claims in each band is known. Fit a lognormal by maximum likelihood, and give μ and σ. Find the chi-square statistic on these bands. Is the model rejected at 5%?',
    inputs: {
      family: 'lognormal',
      groups: {
        boundaries: [0, 100, 250, 500, 1000, 2500, 'Infinity'],
        counts: [69, 75, 51, 51, 44, 10],
      },
    },
    ask: ['parameters.mu', 'parameters.sigma', 'chiSquare', 'tests.chiSquare.rejected'],
  },
  {
    title: 'A gamma by moments',
    statement:
      'Fit a gamma to forty claims by matching their mean and the mean of their squares. Give α and θ.',
    inputs: { family: 'gamma', sample: FORTY_CLAIMS, estimator: 'moments' },
    ask: ['parameters.alpha', 'parameters.theta'],
  },
];
