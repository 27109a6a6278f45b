import { drawFrequency, drawLine, drawSeverity } from '../../../example-data/drawn-models';
import type { Practice } from '../../../method/question';
import { pc, say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Put the parameters into the family’s own formulas, which are on the formula sheet.',
  kinds: {
    'Limited mean and mean excess'(draw) {
      const { severity, words, size } = drawSeverity(
        draw,
        'pareto',
        'exponential',
        'lognormal',
        'uniform',
      );
      const x = draw.near(1.5 * size, 0.5, 2);
      return {
        statement: [
          say`Losses in a ${drawLine(draw)} portfolio are ${words}. Find E[X ∧ ${x}], and the mean excess over ${x}.`,
        ],
        inputs: { severity, x: [x] },
        ask: ['limitedMean.0', 'meanExcess.0'],
      };
    },

    'Risk measures'(draw) {
      const { severity, words } = drawSeverity(draw, 'pareto', 'exponential', 'lognormal');
      const p = draw.pick(0.9, 0.95, 0.975, 0.99, 0.995);
      return {
        statement: [say`A loss is ${words}. Find its VaR and TVaR at ${pc(p)}.`],
        inputs: { severity, p: [p] },
        ask: ['valueAtRisk.0', 'tailValueAtRisk.0'],
      };
    },

    'A count with its zero modified'(draw) {
      const { frequency, words } = drawFrequency(draw);
      const p0 = draw.between(0.3, 0.7, 0.05);
      const k = draw.between(1, 3);
      return {
        statement: [
          say`Start from a count that is ${words}, and modify it so that the chance of no claims is ${p0}. For the modified count, find the chance of exactly ${k}, and the variance.`,
        ],
        inputs: { frequency: { ...frequency, p0 }, x: [k] },
        ask: ['probability.0', 'variance'],
      };
    },

    'The scale from a tail probability'(draw) {
      const alpha = draw.between(2, 5, 0.5);
      const theta = draw.between(1000, 9000, 500);
      const x = draw.near(theta, 0.5, 2);
      const inputs = { severity: { family: 'pareto', alpha, theta }, x: [x] };
      const solveFor = draw.goal(inputs, 'severity.theta', 'survival.0', 2);
      return {
        statement: [
          say`Losses are Pareto with α = ${alpha}, and ${pc(solveFor.target)} of them exceed ${x}. Find θ.`,
        ],
        inputs,
        solveFor,
      };
    },
  },
};
