import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'Two accounts at renewal',
    statement:
      'X and Y have variances of 25 and 16 million, and 64 million together, so their covariance is 11.5 million. Surplus and risk load together cover 2.2 standard deviations, and the load is a return of 10% on the surplus. Find the portfolio’s load, and choose the variance multiplier to give the same. Find the renewal loads of X and Y by marginal surplus, by marginal variance and by the Shapley value.',
    inputs: {
      accounts: ['X', 'Y'],
      covariance: [
        ['25m', '11.5m'],
        ['11.5m', '16m'],
      ],
      z: 2.2,
      returnOnSurplus: '10%',
    },
    ask: [
      'portfolioLoad',
      'marginalSurplus.0',
      'marginalSurplus.1',
      'marginalVariance.0',
      'marginalVariance.1',
      'shapley.0',
      'shapley.1',
    ],
  },
  {
    title: 'From an event table',
    statement:
      'Three accounts are exposed to four independent events. Surplus and risk load together cover 2 standard deviations, and the load is a return of 15% on the surplus. Share the portfolio’s load among the accounts by the Shapley value, and then by covariance share.',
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
    ask: [
      'shapley.0',
      'shapley.1',
      'shapley.2',
      'covarianceShare.0',
      'covarianceShare.1',
      'covarianceShare.2',
    ],
  },
];
