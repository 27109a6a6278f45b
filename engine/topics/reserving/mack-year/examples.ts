import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'Three ages to go',
    statement:
      'A year stands at 2,561. The next factor is 9,580 over 8,644, with σ² = 2.5521; the two after it have σ of 0.4465 and 0.1248. Find its ultimate, its process variance with its square root, and its squared estimation error with its square root.',
    inputs: {
      latest: 2561,
      factors: ['9580/8644', 1.0583, 1.0158],
      sigmaSquared: [2.5521, '0.4465^2', '0.1248^2'],
      columnSums: [8644, 6383, 3284],
    },
    ask: ['ultimate', 'step:processError', 'step:estimationError'],
  },
  {
    title: 'A factor below 1',
    statement:
      'A year of incurred claims stands at 41,123 with two ages to go. Find Mack’s standard error of its reserve.',
    inputs: {
      latest: 41123,
      factors: [0.99655, 1.00897],
      sigmaSquared: [1.352, 0.575],
      columnSums: ['82540 + 26642', 82090],
    },
    ask: ['standardError'],
  },
];
