import type { Examples } from '../../../method/method';

const DENTAL = {
  severity: { family: 'pareto', alpha: 4, theta: 900 },
  frequency: { family: 'poisson', lambda: 1.9 },
  inflation: '20%',
};

export const examples: Examples = [
  {
    title: 'Deductible, limit and coinsurance',
    statement:
      'Losses are Pareto with α = 3 and θ = 2,000, and will inflate by 5%. The policy pays 80% of the part of a loss between 250 and 10,000. The number of losses is Poisson with mean 2. After inflation, find the expected payment per loss and per payment, the expected number of payments, and their expected total.',
    inputs: {
      severity: { family: 'pareto', alpha: 3, theta: 2000 },
      frequency: { family: 'poisson', lambda: 2 },
      deductible: 250,
      maxCoveredLoss: 10000,
      coinsurance: '80%',
      inflation: '5%',
    },
    ask: ['meanPerLoss', 'meanPerPayment', 'expectedPayments', 'aggregateMean'],
  },
  {
    title: 'The deductible that offsets inflation',
    statement:
      'Dental visits are Poisson with mean 1.9, and their costs Pareto with α = 4 and θ = 900. Costs now rise by 20%. What ordinary deductible on each visit makes a policy’s expected cost 570 a year? How many visits a year are then expected to lead to a payment?',
    inputs: { ...DENTAL, deductible: 50 },
    solveFor: { input: 'deductible', result: 'aggregateMean', target: 570 },
    ask: ['solved', 'expectedPayments'],
  },
  {
    title: 'The limit that offsets inflation',
    statement:
      'Dental visits are Poisson with mean 1.9, and their costs Pareto with α = 4 and θ = 900 before a rise of 20%. Each visit has a deductible of 50. What maximum covered loss, measured before the deductible is taken off, keeps a policy’s expected cost at 570?',
    inputs: { ...DENTAL, deductible: 50, maxCoveredLoss: 1000 },
    solveFor: { input: 'maxCoveredLoss', result: 'aggregateMean', target: 570 },
    ask: ['solved'],
  },
  {
    title: 'A franchise deductible and a policy limit',
    statement:
      'Losses are lognormal with μ = 7 and σ = 1.2, and their number is negative binomial with r = 2 and β = 0.4. One above 500 is paid in full, but no payment exceeds 20,000, and a smaller one is not paid at all. Find the expected payment per loss and per payment, and the expected number of payments.',
    inputs: {
      severity: { family: 'lognormal', mu: 7, sigma: 1.2 },
      frequency: { family: 'negative-binomial', r: 2, beta: 0.4 },
      deductible: 500,
      franchise: true,
      policyLimit: 20000,
    },
    ask: ['meanPerLoss', 'meanPerPayment', 'expectedPayments'],
  },
];
