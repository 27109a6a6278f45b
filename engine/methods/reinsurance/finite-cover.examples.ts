import type { Examples } from '../method';

export const examples: Examples = [
  {
    title: 'A ten per cent rate on line?',
    statement:
      'A reinsurer is offered 10 million for a limit of 100 million. It keeps a 10% margin, returns 90% of any further profit, and collects half of any ' +
      'deficit. A full loss is expected once in 15 years. Should it accept?',
    inputs: {
      premium: '10m',
      limit: '100m',
      margin: '10%',
      profitCommission: '90%',
      additionalPremium: '50%',
      returnPeriod: 15,
    },
  },
  {
    title: 'A counter-offer',
    statement: 'The reinsurer asks for a 20% margin and 60% of any deficit. Is that enough?',
    inputs: {
      premium: '10m',
      limit: '100m',
      margin: '20%',
      profitCommission: '90%',
      additionalPremium: '60%',
      returnPeriod: 15,
    },
  },
];
