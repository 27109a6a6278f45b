import { drawSeverity } from '../../../example-data/drawn-models';
import { rounded } from '../../../method/draw';
import type { Practice } from '../../../method/question';
import { say, table } from '../../../method/wording';

export const practice: Practice = {
  idea: 'At each limit, add the risk charge to the limited mean. The factor is the ratio of those premiums.',
  kinds: {
    'From limited losses'(draw) {
      const limits = draw.pick([100_000, 500_000, 1_000_000], [50_000, 250_000, 500_000]);
      const claimCount = draw.between(800, 3000, 100);
      const riskChargeDivisor = draw.between(20_000, 100_000, 10_000);
      const base = claimCount * draw.between(5000, 12_000, 500);
      // The top layer is the wider, but fewer claims reach it. Even with its charge it must cost less.
      const middle = draw.between(0.25, 0.45, 0.01);
      const top = middle * draw.between(0.3, 0.7, 0.05);
      const limitedLosses = [1, 1 + middle, 1 + middle + top].map((factor) =>
        rounded(base * factor, 3),
      );
      const fromLimit = limits[draw.pick(0, 1)];
      return {
        statement: [
          say`These are the totals of ${claimCount} claims, capped at each limit.`,
          table(['Limit', ...limits], ['Total', ...limitedLosses]),
          say`The risk charge is the square of the mean limited claim, divided by ${riskChargeDivisor}. With that charge, find the ILF from ${fromLimit} to ${limits[2]}.`,
        ],
        inputs: {
          limits,
          limitedLosses,
          claimCount,
          riskChargeDivisor,
          fromLimit,
          toLimit: limits[2],
        },
        ask: ['ilf'],
      };
    },

    'From a distribution'(draw) {
      const { severity, words, size } = drawSeverity(draw, 'pareto', 'exponential');
      const fromLimit = draw.near(size, 0.3, 1);
      const riskChargeDivisor = draw.near(8 * size, 0.4, 1);
      const toLimit = fromLimit * draw.pick(2, 4, 5);
      return {
        statement: [
          say`Claims are ${words}. The risk charge is the square of the limited mean, divided by ${riskChargeDivisor}. With that charge, find the ILF from ${fromLimit} to ${toLimit}.`,
        ],
        inputs: { limits: [fromLimit, toLimit], severity, riskChargeDivisor, fromLimit, toLimit },
        ask: ['ilf'],
      };
    },
  },
};
