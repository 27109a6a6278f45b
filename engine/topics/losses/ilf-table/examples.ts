import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'Four limits',
    statement:
      'Policies were sold with four limits, and each group’s losses have been capped at every limit up to its own. Estimate the factor from 20,000 to 500,000, directly and by increments.',
    inputs: {
      limits: [20000, 50000, 100000, 500000],
      losses: [
        [5400000],
        [4590000, 6070000],
        [12900000, 16000000, 18400000],
        [9200000, 11100000, 13800000, 16200000],
      ],
      fromLimit: 20000,
      toLimit: 500000,
    },
    ask: ['direct', 'incremental'],
  },
];
