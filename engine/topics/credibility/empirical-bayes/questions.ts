import type { Draw } from '../../../method/draw';
import type { Practice } from '../../../method/question';
import { numbered, say, table } from '../../../method/wording';

export const practice: Practice = {
  idea: 'The variance within risks estimates the EPV. The variance between their means, less what chance explains, estimates the VHM.',
  kinds: {
    'A Bühlmann premium'(draw) {
      const values = drawValues(draw, 3);
      const risk = draw.between(1, 3);
      return {
        statement: [
          'These are three policyholders’ yearly claims.',
          shown('Policyholder', values),
          say`With unbiased estimates of the structural parameters, find the Bühlmann premium of policyholder ${risk}.`,
        ],
        inputs: { values },
        ask: [`premiums.${risk - 1}`],
      };
    },

    'The structural parameters'(draw) {
      const values = drawValues(draw, draw.between(2, 4));
      return {
        statement: [
          'These are some fleets’ yearly numbers of claims.',
          shown('Fleet', values),
          'Find unbiased estimates of the expected process variance and of the variance of the hypothetical means.',
        ],
        inputs: { values },
        ask: ['epv', 'vhm'],
      };
    },

    'A Bühlmann-Straub premium'(draw) {
      const values = drawValues(draw, 2);
      const exposures = values.map((row) => row.map(() => draw.between(10, 40, 5)));
      return {
        statement: [
          'Two groups had these average claims for each member.',
          shown('Group', values),
          'They had these numbers of members.',
          shown('Group', exposures),
          'With unbiased estimates, and a collective mean weighted by members, find group 1’s Bühlmann-Straub premium for each member.',
        ],
        inputs: { values, exposures },
        ask: ['premiums.0'],
      };
    },
  },
};

function drawValues(draw: Draw, risks: number): number[][] {
  const years = draw.between(3, 4);
  const level = draw.between(20, 80, 10);
  return draw
    .many(risks, () => draw.near(level, 0.4))
    .map((mean) => draw.many(years, () => Math.round(draw.near(mean, 0.35))));
}

const shown = (risk: string, rows: readonly number[][]): string =>
  table(
    [risk, ...numbered(rows[0]?.length ?? 0).map((year) => `Year ${year}`)],
    ...rows.map((row, i) => [i + 1, ...row]),
  );
