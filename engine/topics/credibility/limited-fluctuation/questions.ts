import type { Draw } from '../../../method/draw';
import type { Practice } from '../../../method/question';
import { pc, say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'The standard is (z/r)² expected claims, times 1 + CV² for total losses. With fewer claims, take the square root of their share of it.',
  kinds: {
    'The standard in exposures'(draw) {
      const { words, ...standard } = drawStandard(draw);
      const claimRate = draw.between(0.04, 0.2, 0.01);
      return {
        statement: [
          say`${words} Each exposure expects ${claimRate} claims. How many exposures give full credibility?`,
        ],
        inputs: { ...standard, claimRate },
        ask: ['exposureStandard'],
      };
    },

    'A partly credible premium'(draw) {
      const { words, ...standard } = drawStandard(draw);
      const claims = draw.between(100, 450, 10);
      const manual = draw.between(200, 900, 10);
      const observed = draw.near(1.25 * manual, 0.12);
      return {
        statement: [
          say`${words} A group had ${claims} claims and a pure premium of ${observed}. The manual premium is ${manual}. Find its credibility by the square-root rule, and its premium.`,
        ],
        inputs: { ...standard, claims, premiums: { observed, manual } },
        ask: ['credibility', 'premium'],
      };
    },

    'The claims for a given credibility'(draw) {
      const { words, ...standard } = drawStandard(draw);
      const inputs = { ...standard, claims: draw.between(100, 450, 10) };
      const solveFor = draw.goal(inputs, 'claims', 'credibility', 2);
      return {
        statement: [
          say`${words} By the square-root rule, how many expected claims give a credibility of ${solveFor.target}?`,
        ],
        inputs,
        solveFor,
      };
    },
  },
};

function drawStandard(draw: Draw) {
  const p = draw.pick(0.9, 0.95, 0.98, 0.99);
  const tolerance = draw.pick(0.025, 0.04, 0.05, 0.06, 0.075);
  const severityCv = draw.between(0.5, 3, 0.25);
  const words = say`Claim counts are Poisson, and claim sizes have a coefficient of variation of ${severityCv}. For full credibility, total losses must be within ${pc(tolerance)} of their mean with probability ${pc(p)}.`;
  return { p, tolerance, severityCv, words };
}
