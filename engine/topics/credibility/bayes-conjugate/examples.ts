import type { Examples } from '../../../method/method';

const group = (name: string, b: number, total: number) => ({
  title: `Claims in group ${name}`,
  statement: `Each of 100 lives claims with probability q, whose prior is beta with a = 2 and b = ${b}. There were ${total} claims. Under squared-error loss the Bayes estimate of q is a credibility estimate. Find its credibility factor, and the estimate.`,
  inputs: { model: 'bernoulli-beta', prior: { a: 2, b }, n: 100, total },
  ask: ['credibility', 'estimate'],
});

export const examples: Examples = [
  group('A', 20, 20),
  group('B', 10, 10),
  {
    title: 'A driver’s claim rate',
    statement:
      'A driver’s yearly claims are Poisson, at a rate that is gamma across drivers, with shape α = 3 and scale θ = 0.1. One had 4 claims in 5 years. Find the posterior mean of the rate, and the chance of at least one claim next year.',
    inputs: { model: 'poisson-gamma', prior: { alpha: 3, theta: 0.1 }, n: 5, total: 4, x: 0 },
    ask: ['estimate', 'predictive.probability'],
  },
  {
    title: 'A risk’s mean claim',
    statement:
      'A risk’s claims are exponential, and its mean has an inverse gamma prior with α = 4 and θ = 3,000. Six claims came to 9,600. Find the chance that the next exceeds 5,000.',
    inputs: {
      model: 'exponential-inverse-gamma',
      prior: { alpha: 4, theta: 3000 },
      n: 6,
      total: 9600,
      x: 5000,
    },
    ask: ['predictive.probability'],
  },
  {
    title: 'A normal loss ratio',
    statement:
      'A scheme’s yearly loss ratio is normal with variance 144, about a mean whose prior is normal with mean 70 and variance 36. Four years averaged 82. Find the Bayes estimate of the scheme’s mean.',
    inputs: {
      model: 'normal-normal',
      prior: { mean: 70, variance: 36, processVariance: 144 },
      n: 4,
      total: 328,
    },
    ask: ['estimate'],
  },
];
