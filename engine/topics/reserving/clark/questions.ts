import { drawTriangle } from '../../../example-data/drawn-triangles';
import type { Practice } from '../../../method/question';
import { say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Measure each year’s age from its average accident date, and read the share paid off the growth curve.',
  kinds: {
    'A reserve from a fitted curve'(draw) {
      const { triangle, origins, shown } = drawTriangle(draw);
      const [curve, law] = draw.pick(
        ['loglogistic', 'x^ω / (x^ω + θ^ω)'],
        ['weibull', '1 − exp(−(x/θ)^ω)'],
      );
      const inputs = { origins, triangle, curve };
      const year = draw.between(2, 3);
      const given = draw.quoted(inputs, 'omega', 'theta');
      return {
        statement: [
          'These are cumulative payments. Age 0 ends 12 months after the accident year begins.',
          shown(),
          say`Clark’s LDF method has fitted G(x) = ${law}, with ω = ${given.omega} and θ = ${given.theta}, where x is in months from the average accident date. With no cut-off, find the reserve for ${origins[year]}.`,
        ],
        inputs,
        given,
        ask: [`reserves.${year}`],
      };
    },
  },
};
