import type { Draw } from '../../../method/draw';
import type { Practice } from '../../../method/question';
import { listed, numbered, say, table } from '../../../method/wording';

export const practice: Practice = {
  idea: 'The forecast must be unbiased, and must have the same covariance with each past year as next year has.',
  kinds: {
    'Weights of two years'(draw) {
      const { words, inputs } = drawYears(draw);
      return {
        statement: [
          ...words,
          'The best linear forecast of year 3 is α₀ + α₁X₁ + α₂X₂. Find the three coefficients.',
        ],
        inputs,
        ask: ['weights.0', 'weights.1', 'intercept'],
      };
    },

    'A premium from two years'(draw) {
      const { words, inputs } = drawYears(draw);
      const observations = inputs.means.slice(0, 2).map((mean) => draw.near(1.3 * mean, 0.5, 2));
      return {
        statement: [
          ...words,
          say`Claims in years 1 and 2 were ${listed(observations)}. Find the best linear forecast of year 3.`,
        ],
        inputs: { ...inputs, observations },
        ask: ['premium'],
      };
    },
  },
};

function drawYears(draw: Draw) {
  const first = draw.between(100, 500, 20);
  const growth = draw.between(10, 40, 10);
  const means = draw.many(3, (j) => first + growth * j);
  const variance = draw.between(2000, 9000, 500);
  const byLag = [variance, draw.near(0.45 * variance, 0.2, 2), draw.near(0.3 * variance, 0.15, 2)];
  const covariance = draw.many(3, (i) => draw.many(3, (j) => byLag[Math.abs(i - j)]));
  const shown = table(
    ['Year', 'Mean', ...numbered(3).map((j) => `Covariance with ${j}`)],
    ...means.map((mean, i) => [i + 1, mean, ...(covariance[i] ?? [])]),
  );
  return {
    words: ['A risk’s yearly claims have these means and covariances.', shown],
    inputs: { means, covariance },
  };
}
