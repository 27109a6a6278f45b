import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'Safe and hazardous workplaces',
    statement:
      'Of all workplaces 94% are safe, and claim sizes are gamma in each class. Find the mean and variance of a claim from a workplace chosen at random. Then find them for the next claim from one whose last two were 488,200 and 17,400.',
    inputs: {
      classes: [
        {
          name: 'Safe',
          prior: 0.94,
          distribution: { family: 'gamma', alpha: 0.01209244, theta: 2646281 },
        },
        {
          name: 'Hazardous',
          prior: 0.06,
          distribution: { family: 'gamma', alpha: 0.1021749, theta: 1066798 },
        },
      ],
      observations: [488200, 17400],
    },
    ask: ['priorMean', 'priorVariance', 'predictiveMean', 'predictiveVariance'],
  },
  {
    title: 'Three kinds of driver',
    statement:
      'Yearly claims are Poisson in each class. A driver had 1, 0 and 2 claims in three years. Find the Bayesian and the Bühlmann estimates for the fourth.',
    inputs: {
      classes: [
        { name: 'Careful', prior: 0.6, distribution: { family: 'poisson', lambda: 0.1 } },
        { name: 'Average', prior: 0.3, distribution: { family: 'poisson', lambda: 0.3 } },
        { name: 'Reckless', prior: 0.1, distribution: { family: 'poisson', lambda: 0.9 } },
      ],
      observations: [1, 0, 2],
    },
    ask: ['predictiveMean', 'buhlmann.estimate'],
  },
  {
    title: 'Two tables of losses',
    statement:
      'A year’s loss is 0, 1,000 or 2,000. A risk lost 2,000 and then nothing. Find its Bayesian premium, the expected loss next year.',
    inputs: {
      classes: [
        {
          name: 'Good',
          prior: 0.75,
          distribution: { family: 'table', probabilities: [0.7, 0.2, 0.1], span: 1000 },
        },
        {
          name: 'Bad',
          prior: 0.25,
          distribution: { family: 'table', probabilities: [0.4, 0.3, 0.3], span: 1000 },
        },
      ],
      observations: [2000, 0],
    },
    ask: ['predictiveMean'],
  },
];
