import type { Practice } from '../../../method/question';
import { say, table } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Write the covariances of the years, and solve the normal equations for their weights. What is left of the weight goes to the collective mean.',
  kinds: {
    'A forecast from given parameters'(draw) {
      const structure = draw.pick('ar1', 'ma1');
      const mean = draw.between(60, 120, 10);
      const parameters = {
        betweenVariance: draw.between(20, 80, 10),
        processVariance: draw.between(1000, 4000, 500),
        shiftVariance: draw.between(40, 120, 10),
        rho: draw.between(0.2, 0.5, 0.1),
        mean,
      };
      const values = draw.many(2, () => Math.round(draw.near(1.15 * mean, 0.2)));
      const exposures = draw.many(2, () => draw.pick(20, 25, 40, 50, 100));
      const correlation =
        structure === 'ar1' ? 'ρʰ over h years' : 'ρ over one year and none beyond';
      return {
        statement: [
          say`A risk’s yearly result is the collective mean ${mean}, plus a level of its own with variance ${parameters.betweenVariance}, plus a shift, plus noise, the three being independent. Shifts have variance ${parameters.shiftVariance} and correlation ${correlation}, where ρ = ${parameters.rho}. The noise has variance ${parameters.processVariance} divided by the exposure.`,
          table(['Year', 1, 2], ['Result', ...values], ['Exposure', ...exposures]),
          'Find the weight of year 2 in the best linear forecast of year 3, and that forecast.',
        ],
        inputs: { structure, values: [values], exposures: [exposures], parameters },
        ask: ['weights.0.1', 'forecasts.0'],
      };
    },
  },
};
