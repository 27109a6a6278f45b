import type { Practice } from '../../practice/question';
import { say } from '../../practice/wording';
import { drawTriangle } from './drawn-triangles';

export const practice: Practice = {
  method: 'frequency-severity',
  idea: 'Project the number of claims, spread their settlement over the ages, and multiply by each age’s average payment.',
  kinds: {
    'Counts times averages'(draw) {
      const { origins, shown } = drawTriangle(draw, 3);
      const sizes = draw.many(3, () => draw.between(200, 600, 20));
      const counts = (shares: readonly number[]) =>
        sizes.map((size, i) =>
          shares.slice(0, 3 - i).map((share) => Math.round(draw.near(size * share, 0.06))),
        );
      const [reported, finalised] = [counts([0.8, 0.17, 0.03]), counts([0.48, 0.32, 0.14])];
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
          say`Project the ultimate number from the reported counts, and the pattern of settlement from the finalised ones, each by the chain ladder weighted by volume and with no tail. Use each age’s total payments over its total finalised as the average payment. Find the reserve for ${origins[2]}.`,
        ],
        inputs: { origins, reported, finalised, payments },
        ask: ['reserves.2'],
      };
    },
  },
};
