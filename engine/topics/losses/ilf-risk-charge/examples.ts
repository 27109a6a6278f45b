import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'A charge on the square of the mean',
    statement:
      'The totals of 1,700 claims are given at four limits. The risk charge is the square of the mean limited claim, divided by 20,000. With that charge, find the increased limit factor from 500,000 to 1,000,000.',
    inputs: {
      limits: [50000, 100000, 500000, 1000000],
      limitedLosses: [9500000, 14060000, 17220000, 21390000],
      claimCount: 1700,
      riskChargeDivisor: 20000,
      fromLimit: 500000,
      toLimit: 1000000,
    },
    ask: ['ilf'],
  },
  {
    title: 'A lognormal with a deviation load',
    statement:
      'Claims are lognormal with μ = 9 and σ = 1.6. The load is 6% of the root of the second limited moment. With that load, find the increased limit factor from 100,000 to 1,000,000.',
    inputs: {
      limits: [100000, 250000, 500000, 1000000],
      severity: { family: 'lognormal', mu: 9, sigma: 1.6 },
      standardDeviationLoad: '6%',
      fromLimit: 100000,
      toLimit: 1000000,
    },
    ask: ['ilf'],
  },
];
