import type { Draw } from '../../../method/draw';
import type { Practice } from '../../../method/question';
import { pc, say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'A renewal load charges an account for what the portfolio would lose in risk without it. Shapley shares each covariance equally.',
  kinds: {
    'Marginal surplus'(draw) {
      const { words, inputs } = drawAccounts(draw);
      return {
        statement: [say`${words} Find the renewal risk load of X by the marginal surplus method.`],
        inputs,
        ask: ['marginalSurplus.0'],
      };
    },

    'Marginal variance and Shapley'(draw) {
      const { words, inputs } = drawAccounts(draw);
      return {
        statement: [
          say`${words} Choose the variance multiplier to give the whole portfolio the same load as this rule does. Find the renewal load of Y by marginal variance, and by the Shapley value.`,
        ],
        inputs,
        ask: ['marginalVariance.1', 'shapley.1'],
      };
    },

    'The return behind a load'(draw) {
      const { words, inputs } = drawAccounts(draw, false);
      const solveFor = draw.goal(inputs, 'returnOnSurplus', 'portfolioLoad', 2);
      return {
        statement: [say`${words} The portfolio’s risk load is ${solveFor.target}. Find y.`],
        inputs,
        solveFor,
      };
    },
  },
};

function drawAccounts(draw: Draw, returnKnown = true) {
  const x = draw.between(20, 90, 5);
  const y = draw.between(20, 90, 5);
  const shared = draw.near(0.4 * x * y, 0.5, 2);
  const z = draw.pick(1.645, 2, 2.33, 2.5);
  const returnOnSurplus = draw.between(0.08, 0.2, 0.01);
  const words = say`Accounts X and Y have variances ${x ** 2} and ${y ** 2}, and covariance ${shared}. Surplus and risk load together must cover ${z} standard deviations, and the load is a return of y${returnKnown && ` = ${pc(returnOnSurplus)}`} on that surplus.`;
  return {
    words,
    inputs: {
      accounts: ['X', 'Y'],
      covariance: [
        [x ** 2, shared],
        [shared, y ** 2],
      ],
      z,
      returnOnSurplus,
    },
  };
}
