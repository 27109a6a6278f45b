import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'Two centuries of daily losses',
    statement:
      'Daily losses are in the Gumbel domain. Over 200 years, the worst day passed 100,000 in 29 of them and 500,000 in 17. Matching those two frequencies, find the chance that next year’s worst day passes 1,000,000.',
    inputs: {
      xi: 0,
      levels: [100000, 500000],
      yearsExceeding: [29, 17],
      yearsObserved: 200,
      x: 1000000,
    },
    ask: ['probability'],
  },
  {
    title: 'A 1-in-200 flood',
    statement:
      'A year’s largest flood loss is GEV with ξ = 0.3. It passes 20 million one year in five, and 60 million one year in twenty-five. Find the loss, in millions, that it passes one year in 200.',
    inputs: { xi: 0.3, levels: [20, 60], exceedance: [0.2, 0.04], returnPeriod: 200 },
    ask: ['returnLevel'],
  },
];
