import { rounded } from '../../practice/draw';
import type { Practice } from '../../practice/question';
import { say, table } from '../../practice/wording';

export const practice: Practice = {
  method: 'ilf-table',
  idea: 'Compare the same policies at two limits. Only policies whose own limit reaches the higher one can be used.',
  kinds: {
    'Direct and incremental factors'(draw) {
      const limits = draw
        .pick([25, 50, 100, 250], [50, 100, 500, 1000], [10, 20, 50, 100])
        .map((limit) => 1000 * limit);
      const losses = limits.map((_, k) => {
        let total = draw.between(2000, 9000, 100);
        return draw.many(
          k + 1,
          (j) => (total = j === 0 ? total : rounded(total * draw.between(1.1, 1.35, 0.01), 3)),
        );
      });
      const [fromLimit = 0, toLimit = 0] = [limits[draw.between(0, 1)], limits[3]];
      return {
        statement: [
          say`Each row gives the losses, in thousands, of the policies with one limit, capped at each amount.`,
          table(
            ['Policy limit', ...limits.map((limit) => say`Capped at ${limit}`)],
            ...losses.map((row, k) => [limits[k], ...row]),
          ),
          say`Find the increased limit factor from ${fromLimit} to ${toLimit}, directly and by the incremental method.`,
        ],
        inputs: { limits, losses, fromLimit, toLimit },
        ask: ['direct', 'incremental'],
      };
    },
  },
};
