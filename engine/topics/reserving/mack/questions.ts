import { drawLine } from '../../../example-data/drawn-models';
import { drawTriangle, FULLY_DEVELOPED } from '../../../example-data/drawn-triangles';
import type { Draw } from '../../../method/draw';
import type { Practice } from '../../../method/question';
import { listed, say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Each σ² is the weighted spread of an age’s link ratios. Process variance divides it by the year’s own claims, and estimation error by the column’s total.',
  kinds: {
    'The variance parameters'(draw) {
      const { words, inputs } = drawRunOff(draw);
      return {
        statement: [
          ...words,
          'Find Mack’s unbiased estimates of σ² for the steps from age 0 to 1 and from age 1 to 2.',
        ],
        inputs,
        ask: ['sigmaSquared.0', 'sigmaSquared.1'],
      };
    },

    'One year’s standard error'(draw) {
      const { words, inputs } = drawRunOff(draw);
      return {
        statement: [
          ...words,
          say`${LAST_SIGMA} Find Mack’s standard error of the reserve for ${inputs.origins[2]}.`,
        ],
        inputs,
        ask: ['standardErrors.2'],
      };
    },

    'The total’s standard error'(draw) {
      const { words, inputs } = drawRunOff(draw);
      const given = draw.quoted(inputs, 'sigmaSquared.0', 'sigmaSquared.1', 'sigmaSquared.2');
      return {
        statement: [
          ...words,
          say`Mack’s estimates of σ² for the three steps are ${listed(Object.values(given))}. Find the standard error of the total reserve.`,
        ],
        inputs,
        given,
        ask: ['totalStandardError'],
      };
    },
  },
};

const LAST_SIGMA = 'For the last step, take σ² to be the least of σ₁⁴/σ₀², σ₀² and σ₁².';

function drawRunOff(draw: Draw) {
  const { triangle, origins, shown } = drawTriangle(draw, 4, 0.3);
  return {
    words: [say`These are cumulative ${drawLine(draw)} payments. ${FULLY_DEVELOPED}`, shown()],
    inputs: { origins, triangle },
  };
}
