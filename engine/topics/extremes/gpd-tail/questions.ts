import type { Draw } from '../../../method/draw';
import type { Practice } from '../../../method/question';
import { pc, say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Above the threshold, every chance is the chance of passing the threshold times a generalized Pareto one.',
  kinds: {
    'The cost of a layer'(draw) {
      const { words, ...tail } = drawTail(draw);
      const layer = {
        attachment: tail.threshold * draw.pick(1.5, 2),
        limit: tail.threshold * draw.pick(1, 2, 3),
      };
      return {
        statement: [
          say`${words} A reinsurer pays the part of a loss above ${layer.attachment}, but never pays more than ${layer.limit}. Find its expected payment per loss, counting those on which it pays nothing.`,
        ],
        inputs: { ...tail, layer },
        ask: ['layerCost'],
      };
    },

    'The largest possible loss'(draw) {
      const xi = draw.pick(-0.25, -0.4, -0.5, -1.5, -2);
      const threshold = draw.between(100_000, 2_000_000, 100_000);
      const exceedance = draw.between(0.03, 0.1, 0.01);
      const second = {
        level: threshold * draw.pick(1.5, 2, 3),
        exceedance: draw.between(0.002, 0.012, 0.002),
      };
      return {
        statement: [
          say`Of all losses, ${pc(exceedance)} exceed ${threshold} and ${pc(second.exceedance)} exceed ${second.level}. Excesses over the first amount are generalized Pareto with ξ = ${xi}. Find the largest possible loss.`,
        ],
        inputs: { xi, threshold, exceedance, second },
        ask: ['maximum'],
      };
    },

    'Risk measures in the tail'(draw) {
      const { words, ...tail } = drawTail(draw);
      const p = draw.pick(0.99, 0.995, 0.999);
      return {
        statement: [say`${words} Find the VaR and TVaR of a loss at ${pc(p)}.`],
        inputs: { ...tail, p },
        ask: ['valueAtRisk', 'tailValueAtRisk'],
      };
    },

    'The attachment for a target chance'(draw) {
      const { words, ...tail } = drawTail(draw);
      const inputs = { ...tail, x: draw.near(3 * tail.threshold, 0.4, 2) };
      const solveFor = draw.goal(inputs, 'x', 'probability', 1);
      return {
        statement: [
          say`${words} What amount does a loss exceed with probability ${solveFor.target}?`,
        ],
        inputs,
        solveFor,
      };
    },
  },
};

function drawTail(draw: Draw) {
  const xi = draw.between(0.1, 0.5, 0.05);
  const threshold = draw.between(50_000, 500_000, 50_000);
  const exceedance = draw.between(0.03, 0.1, 0.01);
  const beta = draw.near(0.6 * threshold, 0.4, 2);
  const words = say`Of all losses, ${pc(exceedance)} exceed ${threshold}. Their excesses over that amount are generalized Pareto with ξ = ${xi} and β = ${beta}.`;
  return { xi, threshold, exceedance, beta, words };
}
