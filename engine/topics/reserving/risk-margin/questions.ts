import type { Practice } from '../../../method/question';
import { listed, pc, say, table } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Combine the variances, not the coefficients. The margin is the normal percentile times the standard deviation.',
  kinds: {
    'Independent sources of risk'(draw) {
      const estimate = draw.between(500, 9000, 100);
      const p = draw.pick(0.75, 0.8, 0.9, 0.95);
      const coefficientsOfVariation = draw.many(3, () => draw.between(0.03, 0.12, 0.005));
      return {
        statement: [
          say`The central estimate of a liability is ${estimate}. Its independent, internal systemic and external systemic risks are independent, with coefficients of variation ${listed(coefficientsOfVariation.map(pc))}. Taking it as normal, find the margin for ${pc(p)} adequacy.`,
        ],
        inputs: { estimate, coefficientsOfVariation, p },
        ask: ['normalMargin'],
      };
    },

    'Two correlated lines'(draw) {
      const lines = draw.many(2, () => ({
        estimate: draw.between(200, 900, 50),
        coefficientOfVariation: draw.between(0.06, 0.2, 0.01),
      }));
      const rho = draw.pick(0.25, 0.5, 0.75);
      const p = draw.pick(0.75, 0.9);
      return {
        statement: [
          say`Two lines’ liabilities have correlation ${rho}.`,
          table(
            ['Line', 'Central estimate', 'Coefficient of variation'],
            ...lines.map((line, i) => [i + 1, line.estimate, pc(line.coefficientOfVariation)]),
          ),
          say`Taking their total as normal, find the margin for ${pc(p)} adequacy.`,
        ],
        inputs: {
          lines,
          correlations: [
            [1, rho],
            [rho, 1],
          ],
          p,
        },
        ask: ['normalMargin'],
      };
    },
  },
};
