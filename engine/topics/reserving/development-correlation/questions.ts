import { drawTriangle } from '../../../example-data/drawn-triangles';
import type { Practice } from '../../../method/question';
import { say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Rank each column over the years that have both, and compare the ranks.',
  kinds: {
    'Spearman’s test'(draw) {
      const { increments, origins, shown } = drawTriangle(draw, draw.between(6, 7), 0.2);
      return {
        statement: [
          'These are incremental payments.',
          shown(increments),
          say`Find Spearman’s correlation between the payments at ages 0 and 1, over the n years that have both, giving any ties their mean rank. Find t = r√((n − 2)/(1 − r²)), and make a two-sided test of correlation at 5%.`,
        ],
        inputs: { origins, triangle: increments, cumulative: false, columns: [0, 1] },
        ask: ['spearman', 't', 'significant'],
      };
    },
  },
};
