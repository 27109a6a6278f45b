import { rounded } from '../../../method/draw';
import type { Practice } from '../../../method/question';
import { pc, say, table } from '../../../method/wording';

export const practice: Practice = {
  idea: 'For each policy limit, find the share of its expected loss that falls in the layer, from limited means or from ILFs.',
  kinds: {
    'From increased limit factors'(draw) {
      const limits = [250, 500, 750, 1000];
      // The layers are equally wide, so each must add less than the one below it.
      const second = draw.between(1.25, 1.4, 0.01);
      const third = rounded(second + draw.between(0.14, 0.22, 0.01), 3);
      const factors = [1, second, third, rounded(third + draw.between(0.07, 0.12, 0.01), 3)];
      const bands = limits
        .slice(1)
        .map((policyLimit) => ({ policyLimit, premium: draw.between(1000, 6000, 250) }));
      const lossRatio = draw.between(0.6, 0.75, 0.05);
      const attachment = draw.pick(250, 500);
      return {
        statement: [
          say`Amounts are in thousands, and the expected loss ratio is ${pc(lossRatio)}.`,
          table(
            ['Policy limit', ...limits],
            ['ILF', ...factors],
            ['Subject premium', 0, ...bands.map(({ premium }) => premium)],
          ),
          say`Find the expected cost, in thousands, of the layer ${1000 - attachment} in excess of ${attachment}, ignoring ALAE.`,
        ],
        inputs: {
          attachment,
          limit: 1000 - attachment,
          lossRatio,
          bands,
          ilfs: limits.map((limit, at) => ({ limit, factor: factors[at] })),
        },
        ask: ['layerCost'],
      };
    },

    'From a severity curve'(draw) {
      const alpha = draw.between(1.5, 2.5, 0.25);
      const theta = draw.between(40, 150, 10);
      const lossRatio = draw.between(0.6, 0.75, 0.05);
      const attachment = draw.pick(100, 200, 250);
      const bands = [500, 1000].map((policyLimit) => ({
        policyLimit,
        premium: draw.between(1000, 6000, 250),
      }));
      return {
        statement: [
          say`Amounts are in thousands. Before any limit, losses are Pareto with α = ${alpha} and θ = ${theta}, and the expected loss ratio is ${pc(lossRatio)}.`,
          table(['Policy limit', 'Subject premium'], ...bands.map((band) => Object.values(band))),
          say`Find the cost of the layer 500 in excess of ${attachment}, as a share of all the subject premium, ignoring ALAE.`,
        ],
        inputs: {
          attachment,
          limit: 500,
          lossRatio,
          bands,
          severity: { family: 'pareto', alpha, theta },
        },
        ask: ['rate'],
      };
    },
  },
};
