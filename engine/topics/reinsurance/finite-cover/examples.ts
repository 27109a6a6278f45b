import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'A ten per cent rate on line?',
    statement:
      'A reinsurer is offered 10 million for a limit of 100 million. It keeps a margin of 10% of the premium, returns 90% of any further profit, and collects half of the amount by which loss plus margin exceeds premium. Find the nominal rate on line, and its result on a full loss, with a loss as negative. Find the premium and the rate on line of the equivalent traditional cover. If a full loss is expected once in 15 years, should it accept?',
    inputs: {
      premium: '10m',
      limit: '100m',
      margin: '10%',
      profitCommission: '90%',
      additionalPremium: '50%',
      returnPeriod: 15,
    },
    ask: [
      'nominalRateOnLine',
      'resultOnFullLoss',
      'equivalentPremium',
      'equivalentRateOnLine',
      'adequate',
    ],
  },
  {
    title: 'A counter-offer',
    statement:
      'For a premium of 10 million and a limit of 100 million, the reinsurer asks for a 20% margin, and 60% of the amount by which loss plus margin exceeds premium. It would return 90% of any profit beyond the margin. Find the rate on line of the equivalent traditional cover. If a full loss is expected once in 15 years, should it accept those terms?',
    inputs: {
      premium: '10m',
      limit: '100m',
      margin: '20%',
      profitCommission: '90%',
      additionalPremium: '60%',
      returnPeriod: 15,
    },
    ask: ['equivalentRateOnLine', 'adequate'],
  },
];
