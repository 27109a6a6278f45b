import type { Draw } from '../../../method/draw';
import type { Practice } from '../../../method/question';
import { pc, say, table } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Move each differential by its loss ratio relative to the base class’s. Then restate the premiums at the new differentials, and set the base rate to balance.',
  kinds: {
    'New differentials and base premium'(draw) {
      const { words, inputs } = drawClasses(draw);
      return {
        statement: [
          ...words,
          say`Expenses and profit take ${pc(inputs.expenseRatio)} of premium, and there is no trend. By the loss-ratio method, find the new differential of ${inputs.factors[0]?.levels[2]}, and the new base premium.`,
        ],
        inputs,
        ask: ['differentials.0.2', 'basePremium'],
      };
    },

    'Two rating factors'(draw) {
      const factors = [
        {
          name: 'Area',
          levels: ['Town', 'Country'],
          differentials: [1, draw.between(0.7, 0.9, 0.05)],
        },
        {
          name: 'Home',
          levels: ['House', 'Flat'],
          differentials: [1, draw.between(1.1, 1.4, 0.05)],
        },
      ];
      const earnedPremiums = draw.many(2, () => draw.many(2, () => draw.between(2000, 6000, 100)));
      const losses = earnedPremiums.map((row) =>
        row.map((premium) => draw.near(0.75 * premium, 0.2, 2)),
      );
      const basePremium = draw.between(300, 900, 20);
      const permissibleLossRatio = draw.between(0.65, 0.8, 0.05);
      const rows = ['Town', 'Country'].flatMap((area, i) =>
        ['House', 'Flat'].map((home, j) => [area, home, earnedPremiums[i]?.[j], losses[i]?.[j]]),
      );
      return {
        statement: [
          say`A town house pays the base premium of ${basePremium}. The differentials multiply, and are ${factors[0]?.differentials[1]} for the country and ${factors[1]?.differentials[1]} for a flat.`,
          table(['Area', 'Home', 'Premium at current rates', 'Losses'], ...rows),
          say`Revise each factor by the loss ratios of its own totals, and balance back to a loss ratio of ${pc(permissibleLossRatio)} with no trend. Find the new base premium.`,
        ],
        inputs: { factors, earnedPremiums, losses, basePremium, permissibleLossRatio },
        ask: ['basePremium'],
      };
    },

    'The expenses behind a base premium'(draw) {
      const { words, inputs } = drawClasses(draw);
      const solveFor = draw.goal(inputs, 'expenseRatio', 'basePremium');
      return {
        statement: [
          ...words,
          say`The differentials are revised by the loss-ratio method, with no trend, and the new base premium is ${solveFor.target}. What share of premium was allowed for expenses and profit?`,
        ],
        inputs,
        solveFor,
      };
    },
  },
};

function drawClasses(draw: Draw) {
  const levels = draw.pick(
    ['Urban', 'Rural', 'Coastal'],
    ['Car', 'Van', 'Lorry'],
    ['Office', 'Shop', 'Factory'],
  );
  const differentials = [1, draw.between(0.7, 0.95, 0.05), draw.between(1.1, 1.6, 0.05)];
  const earnedPremiums = draw.many(3, () => draw.between(2000, 8000, 100));
  const losses = earnedPremiums.map((premium) => draw.near(0.75 * premium, 0.2, 2));
  const basePremium = draw.between(300, 900, 20);
  const words = [
    say`The base premium is ${basePremium}.`,
    table(
      ['Class', ...levels],
      ['Differential', ...differentials],
      ['Premium at current rates', ...earnedPremiums],
      ['Losses', ...losses],
    ),
  ];
  return {
    words,
    inputs: {
      factors: [{ name: 'Class', levels, differentials }],
      earnedPremiums,
      losses,
      basePremium,
      expenseRatio: draw.between(0.2, 0.35, 0.01),
    },
  };
}
