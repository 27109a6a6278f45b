import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'Partial credibility for total losses',
    statement:
      'Claim counts are Poisson at 0.08 a policy, and claims have mean 2,500 and standard deviation 3,750. Total losses should be within 5% of their mean with probability 90%. Find the standard in claims, in policies and in losses. Then find the premium that blends 640 claims’ pure premium of 228 with the manual 200, by the square-root rule.',
    inputs: {
      p: '90%',
      tolerance: '5%',
      severityCv: '3750/2500',
      claims: 640,
      claimRate: 0.08,
      meanClaim: 2500,
      premiums: { observed: 228, manual: 200 },
    },
    ask: ['fullStandard', 'exposureStandard', 'lossStandard', 'premium'],
  },
  {
    title: 'The standard for frequency',
    statement:
      'Claims are Poisson. How many must be expected for their number to be within 5% of its mean with probability 90%?',
    inputs: { basis: 'frequency', p: '90%', tolerance: '5%' },
    ask: ['fullStandard'],
  },
];
