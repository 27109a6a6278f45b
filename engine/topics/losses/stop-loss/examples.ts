import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'Exponential claims',
    statement:
      'There are 0, 1 or 2 losses with probabilities 0.64, 0.28 and 0.08, each exponential with mean 3,000. A reinsurer pays the part of their total above 7,500. What does it expect to pay?',
    inputs: {
      frequency: { family: 'table', probabilities: [0.64, 0.28, 0.08] },
      severity: { family: 'exponential', theta: 3000 },
      retention: 7500,
    },
    ask: ['premium'],
  },
  {
    title: 'A retention between two points',
    statement:
      'The count is Poisson with mean 2, and a claim is 100, 200 or 300. Find the net stop-loss premium for a retention of 450.',
    inputs: {
      frequency: { family: 'poisson', lambda: 2 },
      severity: { family: 'table', probabilities: [0, 0.5, 0.3, 0.2] },
      span: 100,
      retention: 450,
    },
    ask: ['premium'],
  },
  {
    title: 'A limited cover',
    statement:
      'The count is negative binomial with r = 4 and β = 2, and claims are Pareto with α = 3 and θ = 5,000. Put them on a span of 100, keeping the mean. Find the expected cost of the layer 20,000 in excess of 30,000 on the year’s total.',
    inputs: {
      frequency: { family: 'negative-binomial', r: 4, beta: 2 },
      severity: { family: 'pareto', alpha: 3, theta: 5000 },
      span: 100,
      rule: 'moment-matching',
      retention: 30000,
      limit: 20000,
    },
    ask: ['premium'],
  },
];
