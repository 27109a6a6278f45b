import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'Which value is possible?',
    statement:
      'Among n = 75,060 claims, the Hill estimate of α is 2.842 from rank j = 73,000 and 3.692 from rank 74,000, each with the divisor n − j + 1. The claim at rank 73,000 is 12,493. Find the least and the greatest values that the claim at rank 74,000 can have, and say of each of the four candidates whether it is possible.',
    inputs: {
      n: 75060,
      j: [73000, 74000],
      alpha: [2.842, 3.692],
      lowerValue: 12493,
      candidates: [12986, 16986, 24986, 29986],
    },
    ask: ['lower', 'upper', 'possible.0', 'possible.1', 'possible.2', 'possible.3'],
  },
];
