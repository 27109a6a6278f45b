import { drawShares } from '../../../example-data/drawn-models';
import type { Draw } from '../../../method/draw';
import type { Practice } from '../../../method/question';
import { numbered, say, table } from '../../../method/wording';

export const practice: Practice = {
  idea: 'The future cells are independent Poissons, so their total is Poisson: its variance is its mean.',
  kinds: {
    'The chance of a shortfall'(draw) {
      const { words, inputs } = drawModel(draw);
      return {
        statement: [
          ...words,
          say`Find the expected outstanding claims. By the normal approximation, with no continuity correction, find the chance that they exceed ${inputs.threshold}.`,
        ],
        inputs,
        ask: ['mean', 'normalExceedance'],
      };
    },

    'The reserve for a given safety'(draw) {
      const { words, inputs } = drawModel(draw);
      const target = draw.pick(0.1, 0.05, 0.025, 0.01);
      return {
        statement: [
          ...words,
          say`By the normal approximation, with no continuity correction, what amount do the outstanding claims exceed with probability ${target}?`,
        ],
        inputs,
        solveFor: { input: 'threshold', result: 'normalExceedance', target },
      };
    },
  },
};

function drawModel(draw: Draw) {
  const rowMeans = draw.many(4, () => draw.between(100, 400, 10));
  const pattern = drawShares(draw, 4);
  const mean = draw.resultOf({ rowMeans, pattern }, 'mean');
  const threshold = Math.round(mean + draw.between(0.6, 2, 0.1) * Math.sqrt(mean));
  const words = [
    say`The claims of accident year i at age j are independent Poissons with mean μᵢγⱼ. Year 0 has been seen up to age 3, year 1 up to age 2, and so on.`,
    table(['i or j', ...numbered(4, 0)], ['μ', ...rowMeans], ['γ', ...pattern]),
  ];
  return { words, inputs: { rowMeans, pattern, threshold } };
}
