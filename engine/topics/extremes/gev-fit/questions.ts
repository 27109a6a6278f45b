import type { Practice } from '../../../method/question';
import { say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'The return level is the quantile of the fitted GEV at 1 − 1/T.',
  kinds: {
    'A return level from a fit'(draw) {
      const size = draw.between(100, 900, 50);
      const returnPeriod = draw.pick(20, 50, 100, 200);
      const sample = draw.many(30, (j) =>
        Math.round(size * (1 + 1.5 * ((-Math.log((j + draw.uniform()) / 30)) ** -0.2 - 1))),
      );
      const inputs = { sample, returnPeriod };
      const given = draw.quoted(inputs, 'xi', 'location', 'scale');
      const { xi, location, scale } = given;
      return {
        statement: [
          say`A GEV fitted to 30 yearly maxima has ξ = ${xi}, location μ = ${location} and scale θ = ${scale}. Find the ${returnPeriod}-year return level, which a year’s maximum exceeds with a chance of 1 in ${returnPeriod}.`,
        ],
        inputs,
        given,
        ask: ['returnLevel'],
      };
    },
  },
};
