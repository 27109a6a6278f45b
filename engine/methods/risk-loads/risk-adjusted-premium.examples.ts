import type { Examples } from '../method';

export const examples: Examples = [
  {
    title: 'A negative risk-adjusted rate',
    statement:
      'Losses of 80 are paid in two equal parts, and discounted at −5% for their risk. Expenses are 20, the risk-free rate is 0, and tax of 35% is paid ' +
      'after a year. Find the premium, and how it changes with the losses.',
    inputs: {
      losses: 80,
      expenses: 20,
      payout: [0.5, 0.5],
      riskFreeRate: 0,
      riskAdjustedRate: '-5%',
      taxRate: '35%',
    },
  },
  {
    title: 'Three years of payments',
    statement: 'Find the premium and its underwriting profit margin.',
    inputs: {
      losses: 70,
      expenses: 22,
      payout: [0.5, 0.3, 0.2],
      riskFreeRate: '5%',
      riskAdjustedRate: '2%',
      taxRate: '21%',
    },
  },
];
