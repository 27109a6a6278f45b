import type { Draw } from '../../../method/draw';
import type { Practice } from '../../../method/question';
import { listed, pc, say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Average the logarithms of the largest claims over the threshold. That estimates ξ, and the tail index is its reciprocal.',
  kinds: {
    'The tail index'(draw) {
      const { words, inputs } = drawClaims(draw);
      return {
        statement: [...words, 'Find the Hill estimate of the tail index α.'],
        inputs,
        ask: ['alpha'],
      };
    },

    'A tail probability'(draw) {
      const { words, inputs } = drawClaims(draw);
      const tailAt = draw.near(2 * Math.max(...inputs.sample), 0.3, 1);
      return {
        statement: [
          ...words,
          say`Take the chance of reaching the threshold to be that divisor over n, with a Pareto tail beyond. Estimate the chance of a claim above ${tailAt}.`,
        ],
        inputs: { ...inputs, tailAt },
        ask: ['tailProbability'],
      };
    },

    'A high quantile'(draw) {
      const { words, inputs } = drawClaims(draw);
      const percentile = draw.pick(0.95, 0.98, 0.99);
      return {
        statement: [
          ...words,
          say`Take the chance of reaching the threshold to be that divisor over n, with a Pareto tail beyond. Estimate the ${pc(percentile)} quantile.`,
        ],
        inputs: { ...inputs, percentile },
        ask: ['quantile'],
      };
    },
  },
};

function drawClaims(draw: Draw) {
  const n = draw.between(9, 12);
  const size = draw.between(20, 90, 10);
  const sample = draw.many(n, (at) =>
    Math.round(size * (1 - (at + 0.9 * draw.uniform()) / n) ** -0.55),
  );
  const j = n - draw.between(3, 4);
  const divisor = draw.pick('n-j+1', 'n-j');
  const words = [
    say`These n = ${n} claims are in order: ${listed(sample)}.`,
    say`Take the claim of rank j = ${j} as the threshold, and divide the total log-excess by ${divisor === 'n-j' ? 'n − j' : 'n − j + 1'}.`,
  ];
  return { words, inputs: { sample, j, divisor } };
}
