import { drawFrequency, drawLine, drawSeverity } from '../../../example-data/drawn-models';
import type { Practice } from '../../../method/question';
import { pc, say } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Write the payment as a difference of limited losses. Allow for any inflation first, and for any coinsurance last.',
  kinds: {
    'A deductible under inflation'(draw) {
      const { severity, words, size } = drawSeverity(draw, 'pareto', 'exponential', 'lognormal');
      const deductible = draw.near(0.4 * size, 0.5, 1);
      const inflation = draw.between(0.04, 0.15, 0.01);
      return {
        statement: [
          say`This year’s ${drawLine(draw)} losses are ${words}. Next year they will be ${pc(inflation)} higher, and an ordinary deductible of ${deductible} will apply. Find next year’s expected payment per loss and per payment.`,
        ],
        inputs: { severity, deductible, inflation },
        ask: ['meanPerLoss', 'meanPerPayment'],
      };
    },

    'A policy limit with coinsurance'(draw) {
      const { severity, words, size } = drawSeverity(draw, 'pareto', 'exponential');
      const deductible = draw.near(0.3 * size, 0.5, 1);
      const policyLimit = draw.near(2 * size, 0.4, 1);
      const coinsurance = draw.pick(0.75, 0.8, 0.9);
      return {
        statement: [
          say`Losses are ${words}. A policy pays ${pc(coinsurance)} of the part of a loss above ${deductible}, but never pays more than ${policyLimit}. Find the expected payment per payment.`,
        ],
        inputs: { severity, deductible, policyLimit, coinsurance },
        ask: ['meanPerPayment'],
      };
    },

    'Losses eliminated and payments made'(draw) {
      const { severity, words, size } = drawSeverity(draw, 'pareto', 'exponential', 'uniform');
      const counts = drawFrequency(draw, 6);
      const deductible = draw.near(0.5 * size, 0.5, 1);
      return {
        statement: [
          say`The number of losses is ${counts.words}, and their sizes are ${words}. An ordinary deductible of ${deductible} is brought in. Find the loss elimination ratio, and the expected number of payments.`,
        ],
        inputs: { severity, deductible, frequency: counts.frequency },
        ask: ['lossEliminationRatio', 'expectedPayments'],
      };
    },

    'The deductible for a target cost'(draw) {
      const { severity, words, size } = drawSeverity(draw, 'pareto', 'exponential');
      const inputs = {
        severity,
        deductible: draw.near(0.6 * size, 0.5, 2),
        inflation: draw.between(0.05, 0.2, 0.05),
      };
      const solveFor = draw.goal(inputs, 'deductible', 'meanPerLoss', 2);
      return {
        statement: [
          say`Losses are ${words}, and are about to rise by ${pc(inputs.inflation)}. What ordinary deductible will then make the expected payment per loss ${solveFor.target}?`,
        ],
        inputs,
        solveFor,
      };
    },
  },
};
