import { drawLine } from '../../../example-data/drawn-models';
import type { Practice } from '../../../method/question';
import { listed, pc, say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Set the distribution function equal to each chance, and solve for the parameters.',
  kinds: {
    'The scale from a p-p plot'(draw) {
      const tau = draw.pick(0.4, 0.5, 0.6, 0.8, 1.5, 2);
      const x = draw.between(500, 5000, 100);
      const p = draw.between(0.15, 0.5, 0.01);
      return {
        statement: [
          say`A p-p plot compares some claims with a Weibull that has τ = ${tau}. At a claim of ${x}, the fitted probability reads ${p}. Which θ was used?`,
        ],
        inputs: { family: 'weibull', fixed: { tau }, points: [{ x, p }] },
        ask: ['parameters.theta'],
      };
    },

    'Two percentiles'(draw) {
      const low = { x: draw.between(200, 2000, 50), p: draw.pick(0.2, 0.25, 0.4) };
      const high = { x: low.x * draw.between(3, 8), p: draw.pick(0.75, 0.8, 0.9, 0.95) };
      const [family, name, shape] = draw.pick(
        ['weibull', 'Weibull', 'tau'],
        ['loglogistic', 'loglogistic', 'gamma'],
      );
      return {
        statement: [
          say`Of all ${drawLine(draw)} losses, ${pc(low.p)} are below ${low.x} and ${pc(high.p)} are below ${high.x}. Find the shape and the scale θ of the ${name} that matches both.`,
        ],
        inputs: { family, points: [low, high] },
        ask: [`parameters.${shape}`, 'parameters.theta'],
      };
    },

    'A smoothed percentile'(draw) {
      let claim = 0;
      const sample = draw.many(8, (j) => (claim += draw.between(2, 9) * 10 * (j + 1)));
      const p = draw.pick(0.4, 0.6, 0.7, 0.75);
      return {
        statement: [
          say`The claims are ${listed(sample)}. Fit an exponential by matching their smoothed ${pc(p)} percentile, in which the j-th smallest claim stands for j/(n + 1). Find its mean.`,
        ],
        inputs: { family: 'exponential', sample, percentiles: [p] },
        ask: ['parameters.theta'],
      };
    },
  },
};
