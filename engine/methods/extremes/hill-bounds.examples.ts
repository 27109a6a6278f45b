import type { Examples } from '../method';

export const examples: Examples = [
  {
    title: 'Which value is possible?',
    statement:
      'Among 75,060 claims, the Hill estimate of α is 2.842 from rank 73,000 and 3.692 from rank 74,000. The claim at rank 73,000 is 12,493. Which of the candidates could be the claim at rank 74,000?',
    inputs: {
      n: 75060,
      j: [73000, 74000],
      alpha: [2.842, 3.692],
      lowerValue: 12493,
      candidates: [12986, 16986, 24986, 29986],
    },
  },
];
