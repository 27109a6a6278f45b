import type { Card } from '../../method/card';

export const cards: readonly Card[] = [
  {
    id: 'exposure-alternative',
    question:
      'Name an alternative to experience rating an excess layer. What more would you need to know?',
    answer: [
      'Exposure rating, which prices the layer from the business now in force. It needs the premium by policy limit, an expected loss ratio, a severity curve or increased limit factors, and an assumption about how ALAE relates to the size of loss.',
    ],
    points: [
      'Exposure rating',
      'An expected loss ratio',
      'Increased limit factors',
      'An assumption about ALAE',
    ],
    see: ['excess-exposure-rating', 'From ILFs, blended with experience'],
  },
  {
    id: 'which-rate',
    question:
      'A layer has had one or two claims a year for three years. Would you give more weight to its experience rate or its exposure rate?',
    answer: [
      'The exposure rate. A handful of claims, heavily developed, is too few to be credible, and says nothing of the parts of the layer that they did not reach.',
    ],
    points: ['Prefers the exposure rate', 'Because there are so few claims in the layer'],
    see: ['excess-experience-rating', 'Six claims, ALAE pro rata'],
  },
  {
    id: 'order-of-rating',
    question:
      'In experience rating a layer, in what order do trend, the policy limit, the layer and development apply, and why?',
    answer: [
      'Trend each ground-up claim first, since trend can lift it into the layer. Cap it at the policy limit, which is all that the insurer pays. Then take the part in the layer, with its share of ALAE. Develop last, with excess factors on each year’s total, since they allow for claims that have not yet reached the layer.',
    ],
    points: [
      'Trend before the layer',
      'The policy limit before the layer',
      'Development last, with excess factors',
    ],
    see: ['excess-experience-rating', 'Six claims, ALAE pro rata'],
  },
  {
    id: 'finite-counterproposal',
    question:
      'A finite cover’s equivalent rate on line is 4.1%, and a full loss is expected once in 15 years. Should the reinsurer accept? If not, what should it propose?',
    answer: [
      'No. It needs at least $1/15$, or 6.7%, to cover its expected loss. It should ask for more premium, a higher margin, a lower profit commission or a larger additional premium, by enough to lift the equivalent rate on line above that.',
    ],
    points: [
      'Compares the equivalent rate on line with $1/15$',
      'Declines',
      'A change of terms in the right direction',
    ],
    see: ['finite-cover', 'A ten per cent rate on line?'],
  },
];
