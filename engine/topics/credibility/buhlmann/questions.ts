import type { Draw } from '../../../method/draw';
import type { Practice } from '../../../method/question';
import { listed, numbered, say, table } from '../../../method/wording';

export const practice: Practice = {
  idea: 'The credibility is the exposure over itself plus k, where k is the EPV over the VHM. It weights the risk’s own mean against the collective one.',
  kinds: {
    'Equal years'(draw) {
      const { words, ...structure } = drawStructure(draw);
      const claims = draw.many(draw.between(3, 5), () => draw.near(1.4 * structure.mean, 0.9, 2));
      return {
        statement: [
          say`${words} A policyholder with one unit a year had claims of ${listed(claims)}. Find next year’s Bühlmann premium.`,
        ],
        inputs: { ...structure, claims },
        ask: ['premium'],
      };
    },

    'Changing exposure'(draw) {
      const { words, ...structure } = drawStructure(draw);
      const exposures = draw.many(3, () => draw.between(2, 9));
      const claims = exposures.map((m) => draw.near(0.7 * m * structure.mean, 0.4));
      const nextExposure = draw.between(4, 12);
      return {
        statement: [
          say`${words} A group has this record.`,
          table(['Year', ...numbered(3)], ['Exposure', ...exposures], ['Total claims', ...claims]),
          say`Find its credibility, and its Bühlmann-Straub premium for ${nextExposure} units next year.`,
        ],
        inputs: { ...structure, claims, exposures, nextExposure },
        ask: ['credibility', 'premium'],
      };
    },

    'The variance behind a discount'(draw) {
      const { mean, epv, vhm } = drawStructure(draw);
      const inputs = { mean, epv, vhm, claims: draw.many(draw.between(3, 8), () => 0) };
      const solveFor = draw.goal(inputs, 'vhm', 'premium', 2);
      return {
        statement: [
          say`The book premium is ${mean}, and the expected process variance is ${epv}. After ${inputs.claims.length} years with no claims, the Bühlmann premium is ${solveFor.target}. Find the variance of the hypothetical means.`,
        ],
        inputs,
        solveFor,
      };
    },
  },
};

function drawStructure(draw: Draw) {
  const mean = draw.between(200, 1500, 50);
  const vhm = draw.near(0.1 * mean ** 2, 0.5, 2);
  const epv = draw.near(9 * vhm, 0.5, 2);
  return {
    mean,
    epv,
    vhm,
    words: say`For one unit of exposure, the collective mean is ${mean}, the expected process variance ${epv} and the variance of the hypothetical means ${vhm}.`,
  };
}
