import { rounded, type Draw } from '../../../method/draw';
import type { Practice } from '../../../method/question';
import { listed, say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Write the log-likelihood, with a density for each exact claim and a survival function for each censored one, and set its derivative to zero.',
  ideas: {
    'A Kolmogorov-Smirnov test':
      'Find the widest gap between the fitted distribution function and the empirical one, on both sides of each jump.',
    'The method of moments':
      'Set the model’s moments equal to the sample’s, one for each parameter, and solve.',
  },
  kinds: {
    'Censored and truncated claims'(draw) {
      const truncation = draw.between(100, 500, 50);
      const limit = draw.between(3000, 6000, 500);
      const sample = drawClaims(draw, 6, 700).map((claim) =>
        Math.min(claim + truncation, limit - 50),
      );
      const censored = draw.many(draw.between(2, 3), () => limit);
      return {
        statement: [
          say`Losses are exponential. Those below ${truncation} are never reported. Six reported losses, from the ground up, were ${listed(sample)}. Another ${censored.length} are known only to exceed ${limit}. Find the maximum likelihood estimate of the ground-up mean.`,
        ],
        inputs: { family: 'exponential', sample, censored, truncation },
        ask: ['parameters.theta'],
      };
    },

    'A lognormal, and its score'(draw) {
      const sample = drawClaims(draw, 5, draw.between(500, 3000, 100));
      return {
        statement: [
          say`Fit a lognormal by maximum likelihood to the claims ${listed(sample)}. Give μ and σ, and the Schwarz score ℓ − (r/2) ln n, where r counts the parameters.`,
        ],
        inputs: { family: 'lognormal', sample },
        ask: ['parameters.mu', 'parameters.sigma', 'sbc'],
      };
    },

    'A Kolmogorov-Smirnov test'(draw) {
      const theta = draw.between(500, 3000, 100);
      const sample = drawClaims(draw, 5, theta * draw.pick(0.25, 0.6, 1, 3.5));
      return {
        statement: [
          say`Test whether the claims ${listed(sample)} come from an exponential with mean ${theta}. Find the Kolmogorov-Smirnov statistic, and judge it at 5% against 1.36/√n.`,
        ],
        inputs: { family: 'exponential', sample, fixed: { theta } },
        ask: ['kolmogorovSmirnov', 'tests.kolmogorovSmirnov.rejected'],
      };
    },

    'The method of moments'(draw) {
      const sample = drawClaims(draw, 5, draw.between(50, 300, 10));
      return {
        statement: [
          say`Fit a gamma to the claims ${listed(sample)} by matching their mean and the mean of their squares. Give α and θ.`,
        ],
        inputs: { family: 'gamma', sample, estimator: 'moments' },
        ask: ['parameters.alpha', 'parameters.theta'],
      };
    },

    'A lost claim'(draw) {
      const sample = drawClaims(draw, 4, draw.between(20, 90, 10));
      const inputs = { family: 'weibull', sample, fixed: { tau: 2 } };
      const solveFor = draw.goal(inputs, 'sample.3', 'parameters.theta', 2);
      return {
        statement: [
          say`A Weibull with τ = 2 was fitted to four claims, and the maximum likelihood estimate of θ was ${solveFor.target}. Three of the claims were ${listed(sample.slice(0, 3))}. Find the fourth.`,
        ],
        inputs,
        solveFor,
      };
    },
  },
};

/** In ascending order, and about exponential. */
const drawClaims = (draw: Draw, n: number, mean: number): number[] =>
  draw.many(n, (j) =>
    rounded(Math.ceil(-mean * Math.log(1 - (j + 0.1 + 0.8 * draw.uniform()) / n)), 2),
  );
