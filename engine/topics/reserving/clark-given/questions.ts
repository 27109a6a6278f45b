import type { Draw } from '../../../method/draw';
import type { Practice } from '../../../method/question';
import { pc, say, table } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Each reserve is the expected ultimate times the share not yet paid, at the year’s age less 6 months.',
  kinds: {
    'Reserve and process error'(draw) {
      const { words, ...fit } = drawFit(draw);
      const scale = draw.between(20, 90, 5);
      return {
        statement: [
          ...words,
          say`The scale σ² is ${scale}. Find the total reserve, and its process standard deviation.`,
        ],
        inputs: { ...fit, scale },
        ask: ['totalReserve', 'processStandardError'],
      };
    },

    'Fitted payments and degrees of freedom'(draw) {
      const { words, ...inputs } = drawFit(draw);
      return {
        statement: [
          ...words,
          'Find the fitted cumulative payments to date of the middle year. The fit used the triangle’s six yearly increments: how many degrees of freedom are left for the scale?',
        ],
        inputs,
        ask: ['fitted.1', 'degreesOfFreedom'],
      };
    },
  },
};

function drawFit(draw: Draw) {
  const theta = draw.between(7, 20, 0.5);
  const lossRatio = draw.between(0.55, 0.8, 0.01);
  const years = [36, 24, 12].map((age) => ({ age, premium: draw.between(8000, 15_000, 500) }));
  const words = [
    say`Clark’s Cape Cod method has fitted a loss ratio of ${pc(lossRatio)} and the curve G(x) = 1 − exp(−x/θ), with θ = ${theta}. Here x is in months from the average accident date, and there is no cut-off.`,
    table(
      ['Months since the accident year began', ...years.map(({ age }) => age)],
      ['Premium', ...years.map(({ premium }) => premium)],
    ),
  ];
  return { curve: 'exponential', theta, lossRatio, years, words };
}
