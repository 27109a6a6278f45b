import type { Draw } from '../../../method/draw';
import type { Practice } from '../../../method/question';
import { say, table } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Both parts add σ² over the squared factor across the steps to come. One divides by the year’s projected claims, and the other by the column totals.',
  kinds: {
    'Process and estimation error'(draw) {
      const { words, inputs } = drawYear(draw);
      return {
        statement: [
          ...words,
          'Find the process variance of its reserve, and Mack’s standard error.',
        ],
        inputs,
        ask: ['processVariance', 'standardError'],
      };
    },
  },
};

function drawYear(draw: Draw) {
  const latest = draw.between(1000, 6000, 50);
  const factors = [draw.between(1.2, 1.6, 0.01), draw.between(1.04, 1.15, 0.01)];
  const sigmaSquared = [draw.between(3, 12, 0.5), draw.between(0.3, 2.5, 0.1)];
  // The second total is of the same years, developed by one step, less the youngest of them.
  const first = draw.near(3 * latest, 0.2);
  const columnSums = [first, draw.near((2 / 3) * first * (factors[0] ?? 1), 0.1)];
  const shown = table(
    ['Step', 1, 2],
    ['Factor', ...factors],
    ['σ²', ...sigmaSquared],
    ['Total claims in the factor’s denominator', ...columnSums],
  );
  return {
    words: [
      say`An accident year has paid ${latest}, and has two steps of development left.`,
      shown,
    ],
    inputs: { latest, factors, sigmaSquared, columnSums },
  };
}
