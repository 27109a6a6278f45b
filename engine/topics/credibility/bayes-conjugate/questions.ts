import type { Practice } from '../../../method/question';
import { say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Multiply the prior by the likelihood, and recognise the kernel. The Bayes estimate is the posterior mean.',
  kinds: {
    'A chance of claiming'(draw) {
      const prior = { a: draw.between(2, 5), b: draw.between(10, 60, 2) };
      const n = draw.between(40, 200, 10);
      const total = Math.round(n * draw.between(0.1, 0.3, 0.01));
      return {
        statement: [
          say`Each of ${n} lives claims with the same probability q, whose prior is beta with a = ${prior.a} and b = ${prior.b}. There were ${total} claims. Find the Bayes estimate of q under squared-error loss, and its credibility factor.`,
        ],
        inputs: { model: 'bernoulli-beta', prior, n, total },
        ask: ['estimate', 'credibility'],
      };
    },

    'A claim rate'(draw) {
      const prior = { alpha: draw.between(2, 6), theta: draw.between(0.05, 0.4, 0.05) };
      const n = draw.between(3, 8);
      const total = draw.between(2, 9);
      return {
        statement: [
          say`A policyholder’s yearly claims are Poisson, with a mean whose prior is gamma with shape α = ${prior.alpha} and scale θ = ${prior.theta}. In ${n} years there were ${total} claims. Find the posterior mean, and the chance of at least one claim next year.`,
        ],
        inputs: { model: 'poisson-gamma', prior, n, total, x: 0 },
        ask: ['estimate', 'predictive.probability'],
      };
    },

    'The record behind an estimate'(draw) {
      const prior = { alpha: draw.between(3, 6), theta: draw.between(1000, 9000, 500) };
      const n = draw.between(3, 9);
      const inputs = {
        model: 'exponential-inverse-gamma',
        prior,
        n,
        total: draw.near((n * prior.theta) / 2, 0.4, 2),
      };
      const solveFor = draw.goal(inputs, 'total', 'estimate', 2);
      return {
        statement: [
          say`A risk’s claims are exponential, with a mean whose prior is inverse gamma with α = ${prior.alpha} and θ = ${prior.theta}. After ${n} claims, the posterior mean is ${solveFor.target}. What did they add up to?`,
        ],
        inputs,
        solveFor,
      };
    },
  },
};
