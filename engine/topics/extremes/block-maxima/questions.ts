import { drawSeverity } from '../../../example-data/drawn-models';
import type { Practice } from '../../../method/question';
import { say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Look at the far tail. A power gives a Fréchet limit, a faster fall gives a Gumbel, and an end gives a Weibull.',
  kinds: {
    'A heavy tail'(draw) {
      const { severity, words } = drawSeverity(draw, 'pareto', 'inverse-weibull', 'loglogistic');
      const n = draw.pick(50, 100, 365, 1000);
      return {
        statement: [
          say`Losses are ${words}. Their maximum Mₙ, divided by cₙ, tends to the distribution function exp(−x^(−1/ξ)). Find ξ. Using only the leading term of the survival function, find cₙ for n = ${n}.`,
        ],
        inputs: { severity, n },
        ask: ['xi', 'scale'],
      };
    },

    'A light tail'(draw) {
      const { severity, words } = drawSeverity(draw, 'weibull', 'exponential');
      const n = draw.pick(50, 100, 365, 1000);
      return {
        statement: [
          say`Losses are ${words}. To normalise the largest of n = ${n}, take dₙ to be the amount that one loss in n exceeds, and cₙ to be 1 over the hazard rate there. Name the limit, and find both constants.`,
        ],
        inputs: { severity, n },
        ask: ['limit', 'location', 'scale'],
      };
    },

    'Name the domain'(draw) {
      const { severity, words } = drawSeverity(
        draw,
        'uniform',
        'lognormal',
        'gamma',
        'pareto',
        'weibull',
        'inverse-weibull',
      );
      return {
        statement: [say`Losses are ${words}. In which maximum domain of attraction do they lie?`],
        inputs: { severity },
        ask: ['limit'],
      };
    },
  },
};
