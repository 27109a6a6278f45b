import { drawTriangle, FULLY_DEVELOPED } from '../../../example-data/drawn-triangles';
import type { Practice } from '../../../method/question';
import { say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Each year is a risk whose weight is its developed share. Blend its own ultimate loss ratio with the book’s, and reserve the undeveloped part.',
  kinds: {
    'From the structural parameters'(draw) {
      const { triangle, origins, premiums, shown } = drawTriangle(draw, 3, 0.1);
      const inputs = { origins, triangle, premiums };
      const given = draw.quoted(inputs, 'epv', 'vhm');
      const { epv, vhm } = given;
      return {
        statement: [
          say`These are earned premiums and cumulative payments. ${FULLY_DEVELOPED}`,
          shown(triangle, true),
          say`Divide each year by its premium, and find chain-ladder factors from the column totals of those ratios. In the Bühlmann-Straub model, with each year weighted by its developed share, the EPV is ${epv} and the VHM is ${vhm}. The book’s ultimate loss ratio is the credibility-weighted mean of the years’ own. Find the credibility of ${origins[2]}, and its reserve.`,
        ],
        inputs,
        given,
        ask: ['credibility.2', 'reserves.2'],
      };
    },
  },
};
