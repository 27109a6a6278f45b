import type { Examples } from '../../../method/method';

const INVERSE_PARETO = {
  severity: { family: 'inverse-pareto', tau: 3, theta: 6 },
  span: 1,
  points: 8,
  between: [3.5, 6.5],
};

export const examples: Examples = [
  {
    title: 'An inverse Pareto, rounded',
    statement:
      'Round an inverse Pareto with τ = 3 and θ = 6 to whole numbers. How much probability then lies between 3.5 and 6.5?',
    inputs: { ...INVERSE_PARETO, rule: 'rounding' },
    ask: ['probabilityBetween'],
  },
  {
    title: 'The same, keeping the mean',
    statement:
      'Put the inverse Pareto with τ = 3 and θ = 6 on the whole numbers so that each interval keeps its mean. How much probability lies between 3.5 and 6.5?',
    inputs: { ...INVERSE_PARETO, rule: 'moment-matching' },
    ask: ['probabilityBetween'],
  },
  {
    title: 'Dental costs in hundreds',
    statement:
      'Costs are Pareto with α = 4 and θ = 900. Rounded to the nearest 100, how likely is a cost of 0?',
    inputs: {
      severity: { family: 'pareto', alpha: 4, theta: 900 },
      span: 100,
      rule: 'rounding',
      points: 3,
    },
    ask: ['probabilities.0'],
  },
];
