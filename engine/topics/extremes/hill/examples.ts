import { LARGE_LOSSES } from '../../../example-data/samples';
import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'The tail of 150 claims',
    statement:
      'Take as the threshold the largest claim that is not in the top tenth. Find the Hill estimate of the tail index α, dividing the total log-excess by the number of claims from the threshold up, itself included.',
    inputs: { sample: LARGE_LOSSES },
    ask: ['alpha'],
  },
  {
    title: 'Twelve claims, by hand',
    statement:
      'Take the eighth smallest claim as the threshold. Count it in the tail, so that the divisor is 5 and the tail has probability 5/12. Estimate the tail index α, the chance of a claim above 500, and the 99th percentile.',
    inputs: {
      sample: [12, 15, 19, 24, 31, 38, 47, 60, 85, 120, 210, 460],
      j: 8,
      tailAt: 500,
      percentile: '99%',
    },
    ask: ['alpha', 'tailProbability', 'quantile'],
  },
  {
    title: 'The other divisor',
    statement:
      'Some books divide by the number of claims above the threshold, and take their share of the sample as the tail’s probability. In that way, from the 125th smallest claim, estimate the tail index α and the chance of a claim above 20,000.',
    inputs: { sample: LARGE_LOSSES, j: 125, divisor: 'n-j', tailAt: 20000 },
    ask: ['alpha', 'tailProbability'],
  },
];
