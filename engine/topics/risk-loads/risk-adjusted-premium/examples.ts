import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'A negative risk-adjusted rate',
    statement:
      'Losses are paid in equal parts after one and two years. They, and the tax relief on them, are discounted at −5% for their risk. Expenses of 20 are paid at once, the risk-free rate is 0, and tax of 35% on the underwriting profit is paid after a year. By how much does the premium rise for each unit of losses? Find the premium for losses of 80.',
    inputs: {
      losses: 80,
      expenses: 20,
      payout: [0.5, 0.5],
      riskFreeRate: 0,
      riskAdjustedRate: '-5%',
      taxRate: '35%',
    },
    ask: ['premiumPerUnitLoss', 'premium'],
  },
  {
    title: 'Three years of payments',
    statement:
      'Losses are paid at year ends, expenses at once, and tax on the underwriting profit after a year. Losses, and the tax relief on them, are discounted at the risk-adjusted rate. Find the premium, and its underwriting profit margin.',
    inputs: {
      losses: 70,
      expenses: 22,
      payout: [0.5, 0.3, 0.2],
      riskFreeRate: '5%',
      riskAdjustedRate: '2%',
      taxRate: '21%',
    },
    ask: ['premium', 'margin'],
  },
];
