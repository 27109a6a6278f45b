import type { Draw } from '../../../method/draw';
import type { Practice } from '../../../method/question';
import { say, table } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Compare the same policies at two limits. Only policies whose own limit reaches the higher one can be used.',
  kinds: {
    'Direct and incremental factors'(draw) {
      const limits = draw
        .pick([25, 50, 100, 250], [50, 100, 500, 1000], [10, 20, 50, 100])
        .map((limit) => 1000 * limit);
      const losses = drawCappedLosses(draw, limits);
      const [fromLimit = 0, toLimit = 0] = [limits[draw.between(0, 1)], limits[3]];
      return {
        statement: [
          say`Each row gives the losses, in thousands, of the policies with one limit, capped at each amount.`,
          table(
            ['Policy limit', ...limits.map((limit) => say`Capped at ${limit}`)],
            ...losses.map((row, k) => [limits[k], ...row]),
          ),
          say`Find the increased limit factor from ${fromLimit} to ${toLimit}, directly and by the incremental method, in which each step uses all the policies that reach its upper limit.`,
        ],
        inputs: { limits, losses, fromLimit, toLimit },
        ask: ['direct', 'incremental'],
      };
    },
  },
};

/**
 * Each row follows one Pareto's limited means, with a little noise in each layer. A higher layer must
 * cost less for each unit of limit, within a row and in the factors that the rows give together.
 */
function drawCappedLosses(draw: Draw, limits: readonly number[]): number[][] {
  const [lowest = 0] = limits;
  const power = draw.between(0.1, 0.4, 0.05);
  const theta = lowest * draw.between(0.1, 0.4, 0.05);
  const limited = (limit = 0) => 1 - (theta / (theta + limit)) ** power;
  return limits.map((_, k) => {
    const first = draw.between(2000, 9000, 100);
    let total = first;
    return draw.many(k + 1, (j) => {
      const layer = (limited(limits[j]) - limited(limits[j - 1])) / limited(lowest);
      if (j > 0) total += draw.near(first * layer, 0.08);
      return 10 * Math.round(total / 10);
    });
  });
}
