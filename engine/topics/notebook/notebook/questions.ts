import type { Practice } from '../../../method/question';
import { pc, say } from '../../../method/wording';

const typed = (...lines: readonly string[]) => ({ text: lines.join('\n') });

export const practice: Practice = {
  idea: 'Write what is asked in terms of the variables that are given, and break it down until each piece has a formula.',
  kinds: {
    'A total above a deductible'(draw) {
      const [mean, claims] = [draw.between(400, 2000, 100), draw.between(3, 20)];
      const deductible = draw.between(100, 600, 50);
      return {
        statement: [
          say`Losses are exponential, with mean ${mean}. Their number is Poisson, with mean ${claims}. Each is subject to a deductible of ${deductible}. Find the standard deviation of the total paid.`,
        ],
        inputs: typed(
          `X ~ Exponential(${mean})`,
          `N ~ Poisson(${claims})`,
          `S = compound(N, (X - ${deductible})+)`,
          's = SD[S]',
        ),
        ask: ['s'],
      };
    },

    'A parameter from a fact'(draw) {
      const [alpha, point] = [draw.between(3, 6), draw.between(500, 3000, 250)];
      const [chance, limit] = [draw.between(0.1, 0.4, 0.05), draw.between(4000, 9000, 500)];
      return {
        statement: [
          say`Losses are Pareto, with α = ${alpha}, and ${pc(chance)} of them exceed ${point}. Find the mean payment under a limit of ${limit}.`,
        ],
        inputs: typed(
          `X ~ Pareto(${alpha}, θ)`,
          `P(X > ${point}) = ${chance}`,
          `m = E[min(X, ${limit})]`,
        ),
        ask: ['m'],
      };
    },

    'A random parameter'(draw) {
      const [low, high] = [draw.between(100, 400, 50), draw.between(600, 1500, 100)];
      const alpha = draw.between(2, 5);
      return {
        statement: [
          say`Given Θ, a loss is gamma, with α = ${alpha} and θ = Θ. Θ is uniform between ${low} and ${high}. Find the variance of the loss.`,
        ],
        inputs: typed(`Θ ~ Uniform(${low}, ${high})`, `X ~ Gamma(${alpha}, Θ)`, 'v = Var[X]'),
        ask: ['v'],
      };
    },

    'Which class it came from'(draw) {
      const [share, claims] = [draw.between(0.1, 0.4, 0.05), draw.between(1, 3)];
      const [good, bad] = [draw.between(0.1, 0.5, 0.1), draw.between(0.8, 2, 0.2)];
      return {
        statement: [
          say`Of all risks, ${pc(share)} have Poisson claims with mean ${bad}, and the rest with mean ${good}. A risk’s number of claims is ${claims}. Find the chance that it is of the first kind.`,
        ],
        inputs: typed(
          `K ~ Bernoulli(${share})`,
          `N | K = 1 ~ Poisson(${bad})`,
          `N | K = 0 ~ Poisson(${good})`,
          `p = P(K = 1 | N = ${claims})`,
        ),
        ask: ['p'],
      };
    },
  },
};
