import type { Examples } from '../method';

export const examples: Examples = [
  {
    title: 'Two accounts at renewal',
    statement:
      'X and Y have variances of 25 and 16 million, and 64 million together, so their covariance is 11.5 million. Surplus covers 2.2 standard deviations and must earn 10%. Find their renewal ' +
      'loads by each method, and show which add up.',
    inputs: {
      accounts: ['X', 'Y'],
      covariance: [
        ['25m', '11.5m'],
        ['11.5m', '16m'],
      ],
      z: 2.2,
      returnOnSurplus: '10%',
    },
  },
  {
    title: 'From an event table',
    statement:
      'Three accounts are exposed to four independent events. Compare the Shapley loads with those by covariance share.',
    inputs: {
      accounts: ['Coast', 'City', 'Farms'],
      eventLosses: [
        [20000, 4000, 500],
        [8000, 9000, 0],
        [0, 2500, 1500],
        [3000, 0, 800],
      ],
      probabilities: ['1%', '2%', '3%', '5%'],
      z: 2,
      returnOnSurplus: '15%',
    },
  },
];
