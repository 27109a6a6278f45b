import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'Two Cape Cod years and one free',
    statement:
      'An exponential curve was fitted to three years’ six increments, with ages from the average accident date. The older two years share a loss ratio, and the youngest has its own ultimate. Find the total reserve, the degrees of freedom for the scale, the correlation of the loss ratio with that ultimate, and the parameter covariance of the last two years’ reserves.',
    inputs: {
      curve: 'exponential',
      theta: 7.975,
      lossRatio: 0.6677,
      years: [
        { age: 36, premium: 12000 },
        { age: 24, premium: 12000 },
        { age: 12, ultimate: 11347 },
      ],
      covariance: [
        [0.00676, 30, 0.0314],
        [30, 6529363, 2071],
        [0.0314, 2071, 2.17],
      ],
    },
    ask: ['totalReserve', 'degreesOfFreedom', 'correlations.0.1', 'reserveCovariance.1.2'],
  },
  {
    title: 'A loglogistic Cape Cod, cut off',
    statement:
      'Payments end 120 months after an accident year begins, and the scale factor is 60. With ages from the average accident date, find the total reserve, and its process and parameter standard errors.',
    inputs: {
      curve: 'loglogistic',
      theta: 20,
      omega: 1.5,
      lossRatio: '65%',
      years: [
        { age: 36, premium: 9000 },
        { age: 24, premium: 10000 },
        { age: 12, premium: 11000 },
      ],
      covariance: [
        [0.004, 0.15, -0.005],
        [0.15, 12, -0.35],
        [-0.005, -0.35, 0.02],
      ],
      scale: 60,
      maxAge: 120,
    },
    ask: ['totalReserve', 'processStandardError', 'parameterStandardError'],
  },
];
