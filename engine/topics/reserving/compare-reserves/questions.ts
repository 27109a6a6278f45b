import { drawTriangle, FULLY_DEVELOPED } from '../../../example-data/drawn-triangles';
import type { Practice } from '../../../method/question';
import { pc, say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'The chain ladder trusts each year’s own claims, Bornhuetter-Ferguson trusts the expected loss ratio, and Cape Cod estimates that ratio from all the years.',
  kinds: {
    'Three methods on one triangle'(draw) {
      const { triangle, origins, premiums, shown } = drawTriangle(draw, 4, 0.08);
      const lossRatio = draw.between(0.6, 0.85, 0.01);
      const inputs = { origins, triangle, premiums, lossRatio };
      const { methods } = draw.resultsOf(inputs);
      const row = (title: string) => `reserves.${[methods].flat().indexOf(title)}`;
      return {
        statement: [
          say`These are earned premiums and cumulative payments. Weight the development factors by volume. ${FULLY_DEVELOPED}`,
          shown(triangle, true),
          say`Find the total reserve by the chain ladder, by Cape Cod, and by Bornhuetter-Ferguson with an expected loss ratio of ${pc(lossRatio)}.`,
        ],
        inputs,
        ask: ['Chain ladder', 'Cape Cod', 'Bornhuetter-Ferguson'].map(row),
      };
    },
  },
};
