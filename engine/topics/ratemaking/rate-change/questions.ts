import { drawLine } from '../../../example-data/drawn-models';
import type { Draw } from '../../../method/draw';
import type { Practice } from '../../../method/question';
import { pc, say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Trend the losses to the period of the new rates, add any fixed expenses, and compare the loss ratio with the permissible one.',
  kinds: {
    'Trend and fixed expenses'(draw) {
      const { words, trend } = drawTrend(draw);
      const earnedPremium = draw.between(800_000, 5_000_000, 100_000);
      const inputs = {
        earnedPremium,
        losses: draw.near(0.68 * earnedPremium, 0.1),
        fixedExpenses: draw.near(0.06 * earnedPremium, 0.4, 2),
        permissibleLossRatio: draw.between(0.7, 0.8, 0.01),
        trend,
      };
      return {
        statement: [
          say`A ${drawLine(draw)} line earned ${earnedPremium} at current rates, with ultimate losses of ${inputs.losses}. ${words} Fixed expenses of ${inputs.fixedExpenses} are not trended. Losses and fixed expenses together may take ${pc(inputs.permissibleLossRatio)} of premium. Find the rate change.`,
        ],
        inputs,
        ask: ['rateChange'],
      };
    },

    'A new line'(draw) {
      const year = draw.between(2018, 2024);
      const inflation = draw.between(0.03, 0.08, 0.01);
      const writtenPremium = draw.between(800_000, 4_000_000, 100_000);
      const trend = {
        inflation,
        experience: { basis: 'new-business', year },
        target: { basis: 'policy', year: year + draw.between(2, 3) },
      };
      const inputs = {
        writtenPremium,
        losses: draw.near(0.4 * writtenPremium, 0.15),
        permissibleLossRatio: draw.between(0.65, 0.8, 0.05),
        trend,
      };
      return {
        statement: [
          say`A new line wrote ${writtenPremium} of one-year policies evenly through ${String(year)}, its first year. Accidents in that year cost ${inputs.losses}. Inflation is ${pc(inflation)} a year: average (1 + i)ᵗ exactly over the exposure of each period. The permissible loss ratio is ${pc(inputs.permissibleLossRatio)}. Find the rate change for policy year ${String(trend.target.year)}.`,
        ],
        inputs,
        ask: ['rateChange'],
      };
    },

    'The loss-cost method'(draw) {
      const { words, trend } = drawTrend(draw);
      const exposures = draw.between(2000, 9000, 500);
      const currentRate = draw.between(200, 800, 10);
      const inputs = {
        exposures,
        currentRate,
        losses: draw.near(0.7 * exposures * currentRate, 0.1),
        expenseRatio: draw.between(0.2, 0.35, 0.01),
        trend,
      };
      return {
        statement: [
          say`Ultimate losses on ${exposures} exposures were ${inputs.losses}. ${words} Expenses and profit take ${pc(inputs.expenseRatio)} of premium, and the current rate is ${currentRate}. Find the indicated rate.`,
        ],
        inputs,
        ask: ['indicatedRate'],
      };
    },

    'The inflation behind a filing'(draw) {
      const { trend } = drawTrend(draw);
      const earnedPremium = draw.between(800_000, 5_000_000, 100_000);
      const inputs = {
        earnedPremium,
        losses: draw.near(0.75 * earnedPremium, 0.05),
        permissibleLossRatio: draw.between(0.65, 0.75, 0.05),
        trend,
      };
      const solveFor = draw.goal(inputs, 'trend.inflation', 'rateChange', 2);
      return {
        statement: [
          say`Accident year ${String(trend.experience.year)} had losses of ${inputs.losses} on ${earnedPremium} of premium at current rates. With a permissible loss ratio of ${pc(inputs.permissibleLossRatio)}, an insurer files a rise of ${pc(solveFor.target)} for one-year policies written evenly in ${String(trend.target.year)}. Trending between average accident dates, what yearly inflation did it assume?`,
        ],
        inputs,
        solveFor,
      };
    },
  },
};

function drawTrend(draw: Draw) {
  const year = draw.between(2018, 2024);
  const inflation = draw.between(0.03, 0.08, 0.005);
  const target = { basis: 'policy', year: year + draw.between(2, 3) };
  const words = say`That was in accident year ${String(year)}. The new rates are for one-year policies written evenly in ${String(target.year)}. Trend at ${pc(inflation)} a year between the average accident dates.`;
  return {
    words,
    trend: { inflation, experience: { basis: 'accident', year }, target, averaging: 'midpoint' },
  };
}
