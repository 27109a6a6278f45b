import {
  drawFrequency,
  drawSeverity,
  drawShares,
  drawTableOfLosses,
} from '../../../example-data/drawn-models';
import type { Practice } from '../../../method/question';
import { listed, say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Start from the count’s generating function at the chance of a zero claim, and build up by Panjer’s recursion.',
  kinds: {
    'Panjer’s recursion'(draw) {
      const { severity, span, shown } = drawTableOfLosses(draw);
      const { frequency, words } = drawFrequency(draw);
      const at = span * draw.between(1, 2);
      return {
        statement: [
          say`The number of claims is ${words}. Each claim, independently, has this distribution.`,
          shown,
          say`Find the chance that the total is more than ${at}.`,
        ],
        inputs: { frequency, severity, at: [at] },
        ask: ['survival.0'],
      };
    },

    'A few claims, by convolution'(draw) {
      const { severity, span, shown } = drawTableOfLosses(draw);
      const probabilities = drawShares(draw, 3);
      const at = span * draw.between(2, 4);
      return {
        statement: [
          say`There are 0, 1 or 2 claims, with probabilities ${listed(probabilities)}. Each, independently, has this distribution.`,
          shown,
          say`Find the chance that the total is exactly ${at}.`,
        ],
        inputs: { frequency: { family: 'table', probabilities }, severity, at: [at] },
        ask: ['probability.0'],
      };
    },

    'Round, then recur'(draw) {
      const { severity, words, size } = drawSeverity(draw, 'pareto', 'exponential');
      const lambda = draw.between(0.8, 3, 0.1);
      const span = draw.near(0.6 * size, 0.4, 1);
      return {
        statement: [
          say`Claims are Poisson in number, with mean ${lambda}, and ${words} in size. Each is rounded to the nearest multiple of ${span}. Find the chances that the total is 0, and that it is exactly ${span}.`,
        ],
        inputs: { frequency: { family: 'poisson', lambda }, severity, span, at: [0, span] },
        ask: ['probability.0', 'probability.1'],
      };
    },

    'The claim rate from a clear year'(draw) {
      const { severity, shown } = drawTableOfLosses(draw);
      const inputs = {
        frequency: { family: 'poisson', lambda: draw.between(0.5, 3, 0.1) },
        severity,
        at: [0],
      };
      const solveFor = draw.goal(inputs, 'frequency.lambda', 'probability.0', 2);
      return {
        statement: [
          say`The number of claims is Poisson, and each has this distribution.`,
          shown,
          say`The total is 0 with probability ${solveFor.target}. Find the Poisson mean.`,
        ],
        inputs,
        solveFor,
      };
    },
  },
};
