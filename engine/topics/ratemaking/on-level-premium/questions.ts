import type { Draw } from '../../../method/draw';
import type { Practice } from '../../../method/question';
import { listed, numbered, pc, say, table } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Draw the parallelogram. Each year’s average rate level weights the levels by the areas earned at them.',
  kinds: {
    'One rate change'(draw) {
      const { words, inputs } = drawHistory(draw, 1);
      return {
        statement: [
          ...words,
          say`Find the on-level factor for ${String(inputs.firstYear)}, and for the year after.`,
        ],
        inputs,
        ask: ['onLevelFactors.0', 'onLevelFactors.1'],
      };
    },

    'Two rate changes'(draw) {
      const { words, inputs } = drawHistory(draw, 2);
      return {
        statement: [...words, 'Find the total earned premium at current rates.'],
        inputs,
        ask: ['total'],
      };
    },

    'The change behind a factor'(draw) {
      const inputs = { ...drawHistory(draw, 1).inputs, earnedPremiums: [1] };
      const solveFor = draw.goal(inputs, 'changes.0.change', 'onLevelFactors.0', 4);
      return {
        statement: [
          say`${WRITTEN_EVENLY} The only rate change was on ${dateOf(inputs.changes[0]?.time ?? NaN)}. The on-level factor for that year’s earned premium is ${solveFor.target}. How large was the change?`,
        ],
        inputs,
        solveFor,
      };
    },
  },
};

const WRITTEN_EVENLY = 'Policies last a year and are written evenly. Treat the months as equal.';

const dateOf = (time: number): string =>
  `1 ${['January', 'April', 'July', 'October'][4 * (time % 1)]} ${Math.floor(time)}`;

function drawHistory(draw: Draw, count: number) {
  const firstYear = draw.between(2016, 2023);
  const earnedPremiums = draw.many(count + 1, () => draw.between(2000, 6000, 100));
  const changes = draw.many(count, (year) => ({
    time: firstYear + year + draw.pick(0.25, 0.5, 0.75),
    change: draw.between(0.04, 0.15, 0.01),
  }));
  const rises = listed(changes.map(({ time, change }) => `${pc(change)} on ${dateOf(time)}`));
  const words = [
    say`${WRITTEN_EVENLY} Rates rose by ${rises}, and at no other time.`,
    table(['Year', ...numbered(count + 1, firstYear)], ['Earned premium', ...earnedPremiums]),
  ];
  return { words, inputs: { firstYear, earnedPremiums, changes } };
}
