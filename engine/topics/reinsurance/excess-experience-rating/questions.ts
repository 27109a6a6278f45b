import type { Draw } from '../../../method/draw';
import type { Practice } from '../../../method/question';
import { pc, say, table } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Trend each claim, cap it at the policy limit, and put it through the layer. Only then develop each year’s total.',
  kinds: {
    'ALAE in proportion'(draw) {
      const { words, inputs } = drawTreaty(draw);
      return {
        statement: [
          ...words,
          'ALAE is shared in proportion to the capped loss, on top of the treaty’s limit. Find the cost of the layer as a share of the subject premium.',
        ],
        inputs,
        ask: ['rate'],
      };
    },

    'ALAE within the layer'(draw) {
      const { words, inputs } = drawTreaty(draw);
      return {
        statement: [
          ...words,
          'ALAE is added to the capped loss before the layer applies. Find the total developed cost of the layer, in thousands.',
        ],
        inputs: { ...inputs, alae: 'included' },
        ask: ['total'],
      };
    },

    'The development behind a rate'(draw) {
      const { words, inputs } = drawTreaty(draw, 'unknown');
      const solveFor = draw.goal(inputs, 'years.1.development', 'rate');
      return {
        statement: [
          ...words,
          say`ALAE is shared in proportion to the capped loss, on top of the treaty’s limit. The layer’s cost is put at ${pc(solveFor.target)} of the subject premium. What development factor was used for year 2?`,
        ],
        inputs,
        solveFor,
      };
    },
  },
};

function drawTreaty(draw: Draw, lastFactor?: string) {
  const attachment = draw.pick(200, 250, 400, 500);
  const inflation = draw.between(0.04, 0.08, 0.01);
  const limit = draw.pick(1, 1.5) * attachment;
  const policyLimit = 2 * attachment;
  const years = [3, 2].map((trendYears, y) => ({
    premium: draw.between(8000, 15_000, 500),
    trendYears,
    development: draw.between(1.1 + 0.5 * y, 1.4 + y, 0.1),
    claims: [1.15, 1.85].map((share) => ({
      loss: draw.near(share * attachment, 0.07, 2),
      alae: draw.between(20, 120, 10),
    })),
  }));
  const words = [
    say`A treaty covers ${limit} in excess of ${attachment}, on policies with a limit of ${policyLimit}. Amounts are in thousands, and premiums are already at current levels. Losses and ALAE are trended at ${pc(inflation)} a year. The policy limit is not trended, and caps each trended loss but not its ALAE.`,
    table(
      ['Year', 'Subject premium', 'Years of trend', 'Excess development'],
      ...years.map((year, y) => [
        y + 1,
        year.premium,
        year.trendYears,
        (y === 1 && lastFactor) || year.development,
      ]),
    ),
    table(
      ['Year', 'Loss', 'ALAE'],
      ...years.flatMap(({ claims }, y) => claims.map(({ loss, alae }) => [y + 1, loss, alae])),
    ),
  ];
  return { words, inputs: { attachment, limit, policyLimit, inflation, years } };
}
