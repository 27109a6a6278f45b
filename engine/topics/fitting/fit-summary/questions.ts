import { rounded } from '../../../method/draw';
import type { Practice } from '../../../method/question';
import { say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Write the log-likelihood in terms of the given means, and set its derivative to zero.',
  kinds: {
    'An exponential’s log-likelihood'(draw) {
      const n = draw.between(40, 500, 10);
      const mean = draw.between(400, 5000, 25);
      return {
        statement: [
          say`The mean of ${n} claims is ${mean}. Fit an exponential by maximum likelihood. Find the greatest log-likelihood, and Akaike’s score ℓ − r, where r counts the parameters.`,
        ],
        inputs: { family: 'exponential', n, mean },
        ask: ['logLikelihood', 'aic'],
      };
    },

    'A gamma with a known shape'(draw) {
      const n = draw.between(20, 200, 10);
      const mean = draw.between(400, 5000, 50);
      const alpha = draw.between(2, 5);
      return {
        statement: [
          say`Claims are gamma with α = ${alpha}. The mean of ${n} of them is ${mean}. Find the maximum likelihood estimate of θ, and its standard error from the information.`,
        ],
        inputs: { family: 'gamma', n, mean, fixed: { alpha } },
        ask: ['parameters.theta', 'standardErrors.theta'],
      };
    },

    'A lognormal’s tail'(draw) {
      const n = draw.between(40, 300, 10);
      const meanLog = draw.between(6, 9, 0.1);
      const meanSquareLog = rounded(meanLog ** 2 + draw.between(0.6, 2, 0.1), 6);
      const tailAt = draw.near(5 * Math.exp(meanLog), 0.3, 1);
      return {
        statement: [
          say`The natural logarithms of ${n} claims have mean ${meanLog}, and their squares have mean ${meanSquareLog}. Fit a lognormal by maximum likelihood, and estimate the chance of a claim above ${tailAt}.`,
        ],
        inputs: { family: 'lognormal', n, meanLog, meanSquareLog, tailAt },
        ask: ['tailProbability.value'],
      };
    },
  },
};
