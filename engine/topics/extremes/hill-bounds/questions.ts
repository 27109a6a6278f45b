import type { Practice } from '../../../method/question';
import { say, table } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Each estimate fixes a total of log-excesses. Their difference bounds the gap between the thresholds, according to where the claims between them lie.',
  kinds: {
    'The range of a higher threshold'(draw) {
      const n = draw.between(5000, 50_000, 1000);
      const j = [n - draw.between(800, 1500, 100), n - draw.between(300, 600, 100)];
      const alpha = [draw.between(1.8, 2.6, 0.05), draw.between(2.4, 3.4, 0.05)];
      const lowerValue = draw.between(2000, 20_000, 500);
      return {
        statement: [
          say`A sample has n = ${n} claims. The Hill estimator divides the total log-excess over the claim of rank j by n − j + 1.`,
          table(['Rank j', ...j], ['Estimate of α', ...alpha]),
          say`The claim of rank ${j[0]} is ${lowerValue}. Find the least and the greatest possible values of the claim of rank ${j[1]}.`,
        ],
        inputs: { n, j, alpha, lowerValue },
        ask: ['lower', 'upper'],
      };
    },
  },
};
