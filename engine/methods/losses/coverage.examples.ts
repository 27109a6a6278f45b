import type { Examples } from '../method';

const DENTAL = {
  severity: { family: 'pareto', alpha: 4, theta: 900 },
  frequency: { family: 'poisson', lambda: 1.9 },
  inflation: '20%',
};

export const examples: Examples = [
  {
    title: 'Deductible, limit and coinsurance',
    statement:
      'Losses are Pareto with α = 3 and θ = 2,000, and will inflate by 5%. The policy pays 80% of the part between 250 and 10,000. A Poisson number of losses, with mean 2, is expected.',
    inputs: {
      severity: { family: 'pareto', alpha: 3, theta: 2000 },
      frequency: { family: 'poisson', lambda: 2 },
      deductible: 250,
      maxCoveredLoss: 10000,
      coinsurance: '80%',
      inflation: '5%',
    },
  },
  {
    title: 'The deductible that offsets inflation',
    statement:
      'Dental visits are Poisson with mean 1.9, and their costs Pareto with α = 4 and θ = 900, so a policy costs 570 a year. Costs now rise by 20%. What deductible on each visit keeps the cost at 570, and how many visits then lead to a payment?',
    inputs: { ...DENTAL, deductible: 50 },
    solveFor: { input: 'deductible', result: 'aggregateMean', target: 570 },
  },
  {
    title: 'The limit that offsets inflation',
    statement:
      'For the same dental cover after 20% inflation, the deductible is set at 50. Up to what loss can each visit be covered, if a policy is still to cost 570?',
    inputs: { ...DENTAL, deductible: 50, maxCoveredLoss: 1000 },
    solveFor: { input: 'maxCoveredLoss', result: 'aggregateMean', target: 570 },
  },
  {
    title: 'A franchise deductible and a policy limit',
    statement:
      'Losses are lognormal with μ = 7 and σ = 1.2. One above 500 is paid in full, up to 20,000, and a smaller one not at all.',
    inputs: {
      severity: { family: 'lognormal', mu: 7, sigma: 1.2 },
      frequency: { family: 'negative-binomial', r: 2, beta: 0.4 },
      deductible: 500,
      franchise: true,
      policyLimit: 20000,
    },
  },
];
