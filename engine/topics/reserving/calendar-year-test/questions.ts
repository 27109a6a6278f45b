import { drawTriangle } from '../../../example-data/drawn-triangles';
import type { Practice } from '../../../method/question';
import { say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Compare each cell of the diagonal with its column’s median. With no calendar effect, each is as likely to be above as below.',
  kinds: {
    'A test of the latest diagonal'(draw) {
      const size = draw.between(6, 8);
      const { increments, origins, shown } = drawTriangle(draw, size, 0.25);
      const effect = draw.pick(0.6, 0.85, 1.3);
      const triangle = increments.map((row, i) =>
        row.map((cell, j) => Math.ceil(i + j === size - 1 ? cell * effect : cell)),
      );
      return {
        statement: [
          'These are incremental payments.',
          shown(triangle),
          say`Count the cells of the latest calendar year that lie above and below the median of their whole column, leaving out any that equal it. Find the two-sided binomial p-value, and test for a calendar-year effect at 10%.`,
        ],
        inputs: { origins, triangle, cumulative: false, significance: 0.1 },
        ask: ['pValue', 'significant'],
      };
    },
  },
};
