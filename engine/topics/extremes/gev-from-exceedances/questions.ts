import type { Practice } from '../../../method/question';
import { say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Turn each chance into a standardised level. The two levels then give two linear equations for the location and the scale.',
  kinds: {
    'From counts of years'(draw) {
      const low = draw.between(100_000, 500_000, 50_000);
      const levels = [low, low * draw.pick(2, 3)];
      const x = low * draw.pick(4, 5, 6);
      const yearsObserved = draw.pick(80, 100, 150, 200);
      const yearsExceeding = [draw.between(20, 40), draw.between(6, 15)];
      return {
        statement: [
          say`In its upper tail, a year’s largest loss is Gumbel. In ${yearsObserved} years it passed ${levels[0]} in ${yearsExceeding[0]} of them, and ${levels[1]} in ${yearsExceeding[1]}. Matching these two frequencies, find the chance that next year’s passes ${x}.`,
        ],
        inputs: { xi: 0, levels, yearsExceeding, yearsObserved, x },
        ask: ['probability'],
      };
    },

    'A return level'(draw) {
      const xi = draw.between(0.1, 0.5, 0.05);
      const low = draw.between(10, 60, 5);
      const returnPeriod = draw.pick(100, 200, 250);
      const high = low * draw.pick(2, 3);
      const often = draw.pick(0.2, 0.25, 0.3);
      const seldom = draw.pick(0.04, 0.05, 0.08);
      return {
        statement: [
          say`In its upper tail, a year’s worst storm loss, in millions, is GEV with ξ = ${xi}. It exceeds ${low} with probability ${often}, and ${high} with probability ${seldom}. Find the loss, in millions, that it exceeds with a chance of 1 in ${returnPeriod}.`,
        ],
        inputs: { xi, levels: [low, high], exceedance: [often, seldom], returnPeriod },
        ask: ['returnLevel'],
      };
    },
  },
};
