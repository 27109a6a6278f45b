import { drawTriangle } from '../../../example-data/drawn-triangles';
import type { Practice } from '../../../method/question';
import { say } from '../../../method/wording';

const totalOf = (counts: readonly number[]): number => counts.reduce((a, b) => a + b, 0);

export const practice: Practice = {
  idea: 'Project the number of claims, spread their settlement over the ages, and multiply by each age’s average payment.',
  kinds: {
    'Counts times averages'(draw) {
      const { origins, shown } = drawTriangle(draw, 3);
      const sizes = draw.many(3, () => draw.between(200, 600, 20));
      const counts = (shares: readonly number[]) =>
        sizes.map((size, i) =>
          shares.slice(0, 3 - i).map((share) => Math.round(draw.near(size * share, 0.06))),
        );
      const reported = counts([0.8, 0.17, 0.03]);
      // With no tail, the oldest year must end with every claim that it reported settled.
      const finalised = counts([0.48, 0.32]).map((row, i) =>
        i === 0 ? [...row, totalOf(reported[0] ?? []) - totalOf(row)] : row,
      );
      const payments = finalised.map((row) =>
        row.map((count, j) => Math.round(draw.near(count * (2 + j), 0.1))),
      );
      return {
        statement: [
          'These are the numbers of claims reported in each year of development.',
          shown(reported),
          'These are the numbers finalised.',
          shown(finalised),
          'These are the payments on the claims finalised.',
          shown(payments),
          say`Project the ultimate number from the reported counts, and the pattern of settlement from the finalised ones, each by the chain ladder weighted by volume and with no tail. The number to be settled at a future age is the year’s ultimate number times that age’s share in the pattern; do not rescale these to the number still open. Use each age’s total payments over its total finalised as the average payment. Find the reserve for ${origins[2]}.`,
        ],
        inputs: { origins, reported, finalised, payments },
        ask: ['reserves.2'],
      };
    },
  },
};
