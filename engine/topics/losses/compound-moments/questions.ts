import { drawFrequency, drawLine, drawSeverity } from '../../../example-data/drawn-models';
import type { Practice } from '../../../method/question';
import { say, table } from '../../../method/wording';

export const practice: Practice = {
  idea: 'The total varies both with the sizes of the claims and with their number. Find the mean and variance of each first.',
  kinds: {
    'Mean and variance of a total'(draw) {
      const { severity, words } = drawSeverity(draw, 'pareto', 'gamma', 'uniform', 'lognormal');
      const counts = drawFrequency(draw, 4);
      return {
        statement: [
          say`A ${drawLine(draw)} policy’s number of claims is ${counts.words}. The claims are ${words}, independent of each other and of their number. Find the mean and variance of their total.`,
        ],
        inputs: { severity, frequency: counts.frequency },
        ask: ['mean', 'variance'],
      };
    },

    'A normal approximation'(draw) {
      const countMean = draw.between(40, 300, 10);
      const lossMean = draw.between(200, 2000, 50);
      const deviation = draw.near(1.3 * lossMean, 0.3, 2);
      const moments = {
        countMean,
        countVariance: draw.near(1.6 * countMean, 0.3, 2),
        lossMean,
        lossVariance: deviation ** 2,
      };
      const threshold = draw.near(1.2 * countMean * lossMean, 0.06, 2);
      return {
        statement: [
          say`Claims are independent of each other and of their number.`,
          table(
            ['', 'Mean', 'Variance'],
            ['Number of claims', countMean, moments.countVariance],
            ['Size of a claim', lossMean, moments.lossVariance],
          ),
          say`By the normal approximation, with no continuity correction, find the chance that the total exceeds ${threshold}.`,
        ],
        inputs: { moments, threshold },
        ask: ['normalExceedance'],
      };
    },

    'The claim rate from a variance'(draw) {
      const { severity, words } = drawSeverity(draw, 'pareto', 'gamma', 'exponential');
      const inputs = { severity, frequency: { family: 'poisson', lambda: draw.between(2, 40) } };
      const solveFor = draw.goal(inputs, 'frequency.lambda', 'standardDeviation', 2);
      return {
        statement: [
          say`A compound Poisson total has standard deviation ${solveFor.target}. Its claims are ${words}. Find the Poisson mean.`,
        ],
        inputs,
        solveFor,
      };
    },
  },
};
