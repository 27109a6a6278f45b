import { drawSeverity } from '../../../example-data/drawn-models';
import type { Practice } from '../../../method/question';
import { say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Take the limit of the ratio of the survival functions. A power outlasts any exponential, and a lower power outlasts a higher.',
  kinds: {
    'Which tail is heavier?'(draw) {
      const families = ['pareto', 'weibull', 'lognormal', 'gamma', 'loglogistic'] as const;
      const first = drawSeverity(draw, ...families);
      const second = drawSeverity(draw, ...families);
      return {
        statement: [
          say`The first loss is ${first.words}. The second is ${second.words}. By the limit of the ratio of their survival functions, which has the heavier tail? Answer “neither” if the limit is a positive number.`,
        ],
        inputs: { first: first.severity, second: second.severity },
        ask: ['heavier'],
      };
    },

    'The limit of a survival ratio'(draw) {
      const alpha = draw.between(2, 4, 0.5);
      const theta = draw.between(1000, 3000, 100);
      const other = draw.between(800, 2400, 100);
      return {
        statement: [
          say`X₁ is Pareto with α = ${alpha} and θ = ${theta}. X₂ is loglogistic with γ = ${alpha} and θ = ${other}. Find the limit of S₁(x) / S₂(x) as x grows.`,
        ],
        inputs: {
          first: { family: 'pareto', alpha, theta },
          second: { family: 'loglogistic', gamma: alpha, theta: other },
        },
        ask: ['limit'],
      };
    },
  },
};
