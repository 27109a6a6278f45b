import type { Examples } from '../method';

export const examples: Examples = [
  {
    title: 'Exponential or gamma?',
    statement:
      'An exponential and a gamma were fitted to 1,000 claims. Test each by Kolmogorov-Smirnov, then choose between them by AIC, by SBC and by a likelihood-ratio test at 5%.',
    inputs: {
      n: 1000,
      models: [
        {
          name: 'Exponential',
          parameters: 1,
          logLikelihood: -7923.55,
          kolmogorovSmirnov: 0.0275,
        },
        { name: 'Gamma', parameters: 2, logLikelihood: -7921.5, kolmogorovSmirnov: 0.014 },
      ],
      nested: [0, 1],
    },
  },
  {
    title: 'Four candidates',
    statement:
      'Rank these fits to 260 claims. Does the Burr’s third parameter earn its place over the Pareto, at 1%?',
    inputs: {
      n: 260,
      models: [
        { name: 'Exponential', parameters: 1, logLikelihood: -2214.8 },
        { name: 'Lognormal', parameters: 2, logLikelihood: -2203.1 },
        { name: 'Pareto', parameters: 2, logLikelihood: -2201.9 },
        { name: 'Burr', parameters: 3, logLikelihood: -2199.6 },
      ],
      nested: [2, 3],
      significance: '1%',
    },
  },
];
