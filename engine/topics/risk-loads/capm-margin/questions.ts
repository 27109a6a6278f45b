import type { Draw } from '../../../method/draw';
import type { Practice } from '../../../method/question';
import { pc, say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Credit the policyholders with risk-free interest on their funds, and charge them for systematic underwriting risk.',
  kinds: {
    'The underwriting margin'(draw) {
      const { words, ...inputs } = drawMarket(draw);
      return {
        statement: [
          say`${words} The underwriting beta is ${inputs.underwritingBeta}. Ignoring tax, find the underwriting profit margin by the insurance CAPM.`,
        ],
        inputs,
        ask: ['margin'],
      };
    },

    'The beta behind a margin'(draw) {
      const { words, ...inputs } = drawMarket(draw);
      const solveFor = draw.goal(inputs, 'underwritingBeta', 'margin', 2);
      return {
        statement: [
          say`${words} Ignoring tax, the insurance CAPM gives an underwriting profit margin of ${pc(solveFor.target)}. Find the underwriting beta.`,
        ],
        inputs,
        solveFor,
      };
    },
  },
};

function drawMarket(draw: Draw) {
  const fundsCoefficient = draw.between(0.6, 2.4, 0.05);
  const riskFreeRate = draw.between(0.02, 0.05, 0.005);
  const marketReturn = draw.between(0.08, 0.12, 0.005);
  const words = say`A line’s funds-generating coefficient is ${fundsCoefficient}. The risk-free rate is ${pc(riskFreeRate)}, and the market is expected to return ${pc(marketReturn)}.`;
  return {
    fundsCoefficient,
    riskFreeRate,
    marketReturn,
    underwritingBeta: draw.between(0.1, 0.6, 0.05),
    words,
  };
}
