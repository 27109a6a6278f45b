import {
  drawFrequency,
  drawSeverity,
  drawShares,
  drawTableOfLosses,
} from '../../../example-data/drawn-models';
import type { Practice } from '../../../method/question';
import { listed, say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'The cover pays the total less what is retained. Work from the small totals, or take each number of claims in turn.',
  kinds: {
    'On a grid'(draw) {
      const { severity, span, shown } = drawTableOfLosses(draw);
      const { frequency, words } = drawFrequency(draw);
      const retention = span * draw.between(2, 3);
      return {
        statement: [
          say`The number of claims is ${words}. Each claim, independently, has this distribution.`,
          shown,
          say`A reinsurer pays the part of the total above ${retention}. Find its expected payment.`,
        ],
        inputs: { frequency, severity, retention },
        ask: ['premium'],
      };
    },

    'A few exponential claims'(draw) {
      const { severity, words, size } = drawSeverity(draw, 'exponential');
      const probabilities = drawShares(draw, 3);
      const retention = draw.near(2 * size, 0.4, 2);
      return {
        statement: [
          say`There are 0, 1 or 2 claims, with probabilities ${listed(probabilities)}. They are independent, and ${words}. Find the net stop-loss premium for a retention of ${retention}.`,
        ],
        inputs: { frequency: { family: 'table', probabilities }, severity, retention },
        ask: ['premium'],
      };
    },
  },
};
