import { drawShares } from '../../../example-data/drawn-models';
import { rounded, type Draw } from '../../../method/draw';
import type { Practice } from '../../../method/question';
import { listed, numbered, pc, say, table } from '../../../method/wording';

export const practice: Practice = {
  idea: 'Multiply each class’s share by the likelihood of what was seen, and scale the products to add up to 1.',
  kinds: {
    'Classes of driver'(draw) {
      const priors = drawShares(draw, 3);
      const rates = [
        draw.between(0.1, 0.3, 0.05),
        draw.between(0.4, 0.7, 0.1),
        draw.between(1, 2, 0.25),
      ];
      const observations = draw.many(2, (year) => draw.between(1 - year, 2));
      return {
        statement: [
          'Each driver’s yearly claims are Poisson, with a mean that depends on their class.',
          table(['Class', ...numbered(3)], ['Share of drivers', ...priors], ['Mean', ...rates]),
          say`A driver’s counts in two years were ${listed(observations)}. Find the Bayesian and the Bühlmann estimates of next year’s count.`,
        ],
        inputs: {
          classes: rates.map((lambda, i) => ({
            prior: priors[i],
            distribution: { family: 'poisson', lambda },
          })),
          observations,
        },
        ask: ['predictiveMean', 'buhlmann.estimate'],
      };
    },

    'Which class was it?'(draw) {
      const { words, classes, size } = drawTwoClasses(draw);
      const observations = draw.many(2, () => draw.near(2 * size, 0.8, 2));
      return {
        statement: [
          say`${words} One risk’s claims were ${listed(observations)}. Find the chance that it is a good risk, and the mean of its next claim.`,
        ],
        inputs: { classes, observations },
        ask: ['posterior.0', 'predictiveMean'],
      };
    },

    'A risk chosen at random'(draw) {
      const { words, classes } = drawTwoClasses(draw);
      return {
        statement: [
          say`${words} Find the mean and variance of a claim from a risk chosen at random.`,
        ],
        inputs: { classes },
        ask: ['priorMean', 'priorVariance'],
      };
    },
  },
};

function drawTwoClasses(draw: Draw) {
  const share = draw.between(0.6, 0.9, 0.05);
  const size = draw.between(200, 2000, 100);
  const larger = size * draw.between(2, 5);
  const classOf = (name: string, prior: number, theta: number) => ({
    name,
    prior,
    distribution: { family: 'exponential', theta },
  });
  const rest = rounded(1 - share, 6);
  const words = say`Claims are exponential. Good risks are ${pc(share)} of the book, with mean ${size}. Bad risks are the other ${pc(rest)}, with mean ${larger}.`;
  return { words, size, classes: [classOf('Good', share, size), classOf('Bad', rest, larger)] };
}
