import { drawCounts } from '../../../example-data/drawn-models';
import type { Practice } from '../../../method/question';
import { say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'The model ties the process variance to the mean. Whatever variance is left over is between the risks.',
  kinds: {
    'Poisson counts'(draw) {
      const { counts, shown } = drawCounts(
        draw,
        draw.between(0.3, 0.8, 0.05),
        draw.between(0.25, 0.5, 0.05),
      );
      const years = draw.between(2, 4);
      const claims = draw.between(2, 4);
      return {
        statement: [
          say`Each policy’s claims are Poisson, at a yearly rate of its own. These are their counts over ${years} years.`,
          shown,
          say`Using the unbiased sample variance, estimate the yearly rate of a policy that had ${claims} claims in that time.`,
        ],
        inputs: { model: 'poisson', counts, years, claims },
        ask: ['estimate'],
      };
    },

    'From a mean and a variance'(draw) {
      const mean = draw.between(0.1, 0.6, 0.02);
      const claims = draw.between(1, 3);
      const variance = draw.near(1.35 * mean, 0.15, 2);
      return {
        statement: [
          say`Each driver’s claims are Poisson. Last year’s counts had mean ${mean} and sample variance ${variance}. Estimate next year’s claims for a driver who had ${claims} last year.`,
        ],
        inputs: { model: 'poisson', mean, variance, claims },
        ask: ['estimate'],
      };
    },

    'A binomial'(draw) {
      const mean = draw.between(0.1, 0.4, 0.01);
      const trials = draw.between(3, 12);
      const epv = draw.near(0.8 * mean * (1 - mean), 0.1, 2);
      return {
        statement: [
          say`In each trial a risk claims with a probability of its own. For one trial, the collective mean is estimated as ${mean}, and the expected process variance as ${epv}. Estimate the variance of the hypothetical means, and the credibility of ${trials} trials.`,
        ],
        inputs: { model: 'binomial', mean, epv, trials },
        ask: ['vhm', 'credibility'],
      };
    },
  },
};
