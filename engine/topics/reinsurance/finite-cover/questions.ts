import type { Draw } from '../../../method/draw';
import type { Practice } from '../../../method/question';
import { pc, say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Find the reinsurer’s result with no loss and with a full loss. A traditional cover with the same two results is the equivalent.',
  kinds: {
    'The equivalent rate on line'(draw) {
      const { words, ...terms } = drawTerms(draw);
      const returnPeriod = draw.pick(10, 15, 20, 25, 40);
      return {
        statement: [
          say`${words(pc(terms.additionalPremium))} Any loss is a full one, and comes once in ${returnPeriod} years. Find the rate on line of the equivalent traditional cover, and say whether the reinsurer should accept, as it will if that rate covers the chance of a loss.`,
        ],
        inputs: { ...terms, returnPeriod },
        ask: ['equivalentRateOnLine', 'adequate'],
      };
    },

    'The result on a full loss'(draw) {
      const { words, ...inputs } = drawTerms(draw);
      return {
        statement: [
          say`${words(pc(inputs.additionalPremium))} Find the reinsurer’s underwriting result on a full loss, in millions, with a loss as negative.`,
        ],
        inputs,
        ask: ['resultOnFullLoss'],
      };
    },

    'A counterproposal'(draw) {
      const { words, ...inputs } = drawTerms(draw);
      const solveFor = draw.goal(inputs, 'additionalPremium', 'equivalentRateOnLine', 2);
      return {
        statement: [
          say`${words('a share')} What share makes the rate on line of the equivalent traditional cover ${pc(solveFor.target)}?`,
        ],
        inputs,
        solveFor,
      };
    },
  },
};

function drawTerms(draw: Draw) {
  const limit = draw.between(40, 200, 10);
  const premium = draw.near(0.14 * limit, 0.3, 2);
  const margin = draw.pick(0.08, 0.1, 0.15);
  const profitCommission = draw.between(0.7, 0.9, 0.05);
  const words = (share: string) =>
    say`A finite cover has a limit of ${limit} and a premium of ${premium}, both in millions. The reinsurer’s margin is ${pc(margin)} of premium. It returns ${pc(profitCommission)} of any profit beyond the margin, and collects ${share} of the amount by which loss plus margin exceeds premium.`;
  return {
    limit,
    premium,
    margin,
    profitCommission,
    additionalPremium: draw.between(0.3, 0.6, 0.05),
    words,
  };
}
