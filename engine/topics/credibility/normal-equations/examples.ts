import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'A move of house',
    statement:
      'A homeowner moved after two years, so years 3 and 4 have a higher mean and variance, and are only weakly tied to the first two. The best linear forecast of year 4 is α₀ + α₁X₁ + α₂X₂ + α₃X₃. Find the four coefficients.',
    inputs: {
      means: [1322, 1322, 4081, 4081],
      covariance: [
        [226000, 214, 181, 181],
        [214, 226000, 181, 181],
        [181, 181, 1108000, 861],
        [181, 181, 861, 1108000],
      ],
    },
    ask: ['intercept', 'weights.0', 'weights.1', 'weights.2'],
  },
  {
    title: 'Recent years count for more',
    statement:
      'The covariance of two years falls with the time between them. Claims were 130 and then 85. Find the best linear forecast of year 3.',
    inputs: {
      means: [100, 105, 110],
      covariance: [
        [800, 400, 240],
        [400, 800, 400],
        [240, 400, 800],
      ],
      observations: [130, 85],
    },
    ask: ['premium'],
  },
];
