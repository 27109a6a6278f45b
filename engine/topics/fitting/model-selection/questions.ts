import { rounded, type Draw } from '../../../method/draw';
import type { Practice } from '../../../method/question';
import { pc, say, table } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Each score charges the log-likelihood for the parameters used. For nested models, twice the gain in log-likelihood is about chi-square.',
  kinds: {
    'Two scores'(draw) {
      const { words, inputs } = drawFits(draw);
      return {
        statement: [
          ...words,
          'With r parameters, AIC is ℓ − r and SBC is ℓ − (r/2) ln n. Find the Burr’s SBC, and the model that each score prefers.',
        ],
        inputs,
        ask: ['sbc.2', 'bestByAic', 'bestBySbc'],
      };
    },

    'A likelihood-ratio test'(draw) {
      const { words, inputs } = drawFits(draw);
      const significance = draw.pick(0.05, 0.01, 0.1);
      return {
        statement: [
          ...words,
          say`The Pareto is a special case of the Burr. Find the likelihood-ratio statistic, and test the Pareto against the Burr at ${pc(significance)}.`,
        ],
        inputs: { ...inputs, nested: [1, 2], significance },
        ask: ['likelihoodRatio', 'rejected'],
      };
    },
  },
};

function drawFits(draw: Draw) {
  const n = draw.between(40, 400, 10);
  let logLikelihood = -draw.between(2 * n, 3 * n);
  const models = ['Exponential', 'Pareto', 'Burr'].map((name, at) => {
    // Neither one gain nor two together is a whole number, so no two models tie on AIC.
    logLikelihood = rounded(logLikelihood + draw.between(0.23, 4.43, 0.1), 8);
    return { name, parameters: at + 1, logLikelihood };
  });
  const shown = table(
    ['Model', 'Parameters', 'Greatest log-likelihood ℓ'],
    ...models.map((model) => Object.values(model)),
  );
  return {
    words: [say`Three models were fitted to n = ${n} claims.`, shown],
    inputs: { n, models },
  };
}
