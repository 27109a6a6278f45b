import type { Examples } from '../method';

const SMALL_CLAIMS = { family: 'table', probabilities: [0, 0.45, 0.3, 0.15, 0.1] };

export const examples: Examples = [
  {
    title: 'Dental costs, by recursion',
    statement:
      'Visits are Poisson with mean 1.9, and costs Pareto with α = 4 and θ = 900, rounded to the nearest 100. How likely is a year’s total of 0, of 100 and of 1,000?',
    inputs: {
      frequency: { family: 'poisson', lambda: 1.9 },
      severity: { family: 'pareto', alpha: 4, theta: 900 },
      span: 100,
      rule: 'rounding',
      at: [0, 100, 1000],
    },
  },
  {
    title: 'A table that ends in “or more”',
    statement:
      'The count is negative binomial with r = 0.6 and β = 0.6. In thousands, a claim is 0, 1 or 2 with probabilities 0.352, 0.384 and 0.217, and otherwise 3 or more. How likely is a total of at least 3?',
    inputs: {
      frequency: { family: 'negative-binomial', r: 0.6, beta: 0.6 },
      severity: { family: 'table', probabilities: [0.352, 0.384, 0.217], openEnded: true },
      at: [0, 1, 2],
    },
  },
  {
    title: 'A table of counts, by convolution',
    statement:
      'There are at most three claims, each of 50, 100, 150 or 200. Find the chance that the total exceeds 200, and its 95% VaR and TVaR.',
    inputs: {
      frequency: { family: 'table', probabilities: [0.4, 0.3, 0.2, 0.1] },
      severity: SMALL_CLAIMS,
      span: 50,
      at: [200],
      p: [0.95],
    },
  },
  {
    title: 'A zero-modified count',
    statement:
      'Six policies in ten have no claim; otherwise the count has the shape of a Poisson with λ = 1.5. Find the distribution of the total up to 3.',
    inputs: {
      frequency: { family: 'poisson', lambda: 1.5, p0: 0.6 },
      severity: SMALL_CLAIMS,
      at: [1, 2, 3],
    },
  },
  {
    title: 'A thousand claims expected',
    statement:
      'With a Poisson mean of 1,000, the chance of no claims is below anything a computer can hold. Find the chance that the total exceeds 2,000.',
    inputs: {
      frequency: { family: 'poisson', lambda: 1000 },
      severity: SMALL_CLAIMS,
      at: [2000],
      p: [0.99],
    },
  },
  {
    title: 'A long grid, by FFT',
    statement:
      'A hundred lognormal claims are expected, with μ = 7 and σ = 1.2. On a span of 50, find the 99% and 99.5% VaR and TVaR of the total.',
    inputs: {
      frequency: { family: 'poisson', lambda: 100 },
      severity: { family: 'lognormal', mu: 7, sigma: 1.2 },
      span: 50,
      p: [0.99, 0.995],
    },
  },
];
