import type { Practice } from '../../../method/question';
import { pc, say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'The share of claims over the threshold, times the fitted generalized Pareto, is the tail of a claim.',
  kinds: {
    'Risk measures from a fit'(draw) {
      const threshold = draw.between(1000, 9000, 500);
      const over = draw.between(20, 40);
      const p = draw.pick(0.98, 0.99, 0.995);
      const excess = (j: number) => 2 * threshold * (((j + draw.uniform()) / over) ** -0.3 - 1);
      const sample = draw.many(200, (j) =>
        j < over ? threshold + Math.ceil(excess(j)) : draw.between(100, threshold),
      );
      const inputs = { sample, threshold, p };
      const given = { ...draw.quoted(inputs, 'xi', 'beta'), exceedances: over };
      return {
        statement: [
          say`Of 200 claims, ${over} exceed ${threshold}. A generalized Pareto fitted to their excesses has ξ = ${given.xi} and β = ${given.beta}. Estimate the VaR and TVaR of a claim at ${pc(p)}.`,
        ],
        inputs,
        given,
        ask: ['valueAtRisk', 'tailValueAtRisk'],
      };
    },
  },
};
