import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'Exponential or gamma?',
    statement:
      'An exponential and a gamma were fitted to 1,000 claims. Does the Kolmogorov-Smirnov test reject each at 5%? Which does AIC prefer, and which SBC? Find the likelihood-ratio statistic, and say whether it rejects the exponential at 5%.',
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
    ask: [
      'kolmogorovSmirnov.rejected.0',
      'kolmogorovSmirnov.rejected.1',
      'bestByAic',
      'bestBySbc',
      'likelihoodRatio',
      'rejected',
    ],
  },
  {
    title: 'Four candidates',
    statement:
      'Four models were fitted to 260 claims. Which does AIC prefer, and which SBC? Find the likelihood-ratio statistic of the Burr against the Pareto, and say whether it rejects the Pareto at 1%.',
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
    ask: ['bestByAic', 'bestBySbc', 'likelihoodRatio', 'rejected'],
  },
];
