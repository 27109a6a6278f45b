import { drawCounts, drawLine } from '../../../example-data/drawn-models';
import type { Practice } from '../../../method/question';
import { say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'For these families, maximum likelihood makes the model’s mean equal to the sample’s.',
  kinds: {
    'A negative binomial with r known'(draw) {
      const { counts, shown } = drawCounts(draw, draw.between(0.3, 0.8, 0.05), 0.25);
      const r = draw.between(2, 4);
      return {
        statement: [
          say`These ${drawLine(draw)} policies’ counts are negative binomial with r = ${r}.`,
          shown,
          'Estimate β by maximum likelihood, and then the chance of no claims.',
        ],
        inputs: { family: 'negative-binomial', counts, fixed: { r } },
        ask: ['parameters.beta', 'probabilities.0'],
      };
    },

    'A chi-square test'(draw) {
      const { counts, shown } = drawCounts(
        draw,
        draw.between(0.5, 0.9, 0.05),
        draw.pick(0.01, 0.03, 0.15),
      );
      return {
        statement: [
          'Fit a Poisson to these counts by maximum likelihood.',
          shown,
          say`No policy had more than 4 claims. For the test only, take the last group as “or more”, and merge it with the one before for as long as it expects fewer than 5 policies. Find the chi-square statistic, and judge it at 5%, allowing for the estimated parameter.`,
        ],
        inputs: { family: 'poisson', counts },
        ask: ['chiSquare', 'tests.chiSquare.rejected'],
      };
    },

    'A zero-modified geometric'(draw) {
      const { counts, shown } = drawCounts(draw, draw.between(0.4, 0.9, 0.05), 0.9);
      return {
        statement: [
          'Fit a zero-modified geometric to these counts by maximum likelihood.',
          shown,
          'Give the chance of no claims, and β.',
        ],
        inputs: { family: 'geometric', zero: 'modified', counts },
        ask: ['parameters.p0', 'parameters.beta'],
      };
    },
  },
};
