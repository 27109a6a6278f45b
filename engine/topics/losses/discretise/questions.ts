import { drawSeverity } from '../../../example-data/drawn-models';
import type { Practice } from '../../../method/question';
import { say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Rounding gives each point the probability within half a span of it. Moment matching works from the limited means at the points.',
  kinds: {
    'The method of rounding'(draw) {
      const { severity, words, size } = drawSeverity(draw, 'pareto', 'weibull', 'loglogistic');
      const span = draw.near(0.5 * size, 0.4, 1);
      const j = draw.between(1, 3);
      return {
        statement: [
          say`Losses are ${words}. They are put on a grid with span ${span} by the method of rounding. Find the probabilities at 0 and at ${j * span}.`,
        ],
        inputs: { severity, span, rule: 'rounding', points: 4 },
        ask: ['probabilities.0', `probabilities.${j}`],
      };
    },

    'Matching the mean'(draw) {
      const { severity, words, size } = drawSeverity(draw, 'pareto', 'exponential');
      const span = draw.near(0.7 * size, 0.4, 1);
      const j = draw.between(1, 2);
      return {
        statement: [
          say`Losses are ${words}. They are put on a grid with span ${span}, matching the mean on each interval. Find the probability at ${j * span}.`,
        ],
        inputs: { severity, span, rule: 'moment-matching', points: 4 },
        ask: [`probabilities.${j}`],
      };
    },
  },
};
