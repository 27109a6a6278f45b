import { drawShares } from '../../../example-data/drawn-models';
import type { Draw } from '../../../method/draw';
import type { Practice } from '../../../method/question';
import { listed, pc, say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'The premium equals the present value of losses, expenses and tax. Losses, and the tax relief on them, are discounted at the risk-adjusted rate.',
  kinds: {
    'The fair premium'(draw) {
      const { words, ...inputs } = drawPolicy(draw);
      return {
        statement: [
          say`A policy’s expected losses are ${inputs.losses}. ${words} Find the premium by the risk-adjusted discount technique.`,
        ],
        inputs,
        ask: ['premium'],
      };
    },

    'The losses behind a premium'(draw) {
      const { words, ...inputs } = drawPolicy(draw);
      const solveFor = draw.goal(inputs, 'losses', 'premium', 2);
      return {
        statement: [
          say`The risk-adjusted discount technique gives a policy a premium of ${solveFor.target}. ${words} Find the expected losses.`,
        ],
        inputs,
        solveFor,
      };
    },
  },
};

function drawPolicy(draw: Draw) {
  const payout = drawShares(draw, 2);
  const expenses = draw.between(10, 40, 5);
  const taxRate = draw.pick(0.2, 0.25, 0.3, 0.35);
  const riskFreeRate = draw.between(0.04, 0.07, 0.01);
  const riskAdjustedRate = draw.between(-0.02, 0.02, 0.01);
  const words = say`Of the losses, ${listed(payout.map(pc))} are paid at the ends of years 1 and 2. The premium and expenses of ${expenses} are paid at the start. Tax of ${pc(taxRate)} on premium less expenses and undiscounted losses is paid at the end of year 1; ignore other tax. The risk-free rate is ${pc(riskFreeRate)}. Losses, and the tax relief on them, are discounted at ${pc(riskAdjustedRate)}.`;
  return {
    losses: draw.between(60, 200, 5),
    payout,
    expenses,
    taxRate,
    riskFreeRate,
    riskAdjustedRate,
    words,
  };
}
