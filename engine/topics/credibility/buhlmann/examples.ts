import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'Part-years of cover',
    statement:
      'The usual premium is 2,700 a unit of exposure, with an EPV of 123,045 and a VHM of 36,403. From this policyholder’s five years of total claims, find the credibility premium for 0.6 units of exposure in the sixth.',
    inputs: {
      mean: 2700,
      epv: 123045,
      vhm: 36403,
      claims: [0, 2592, 0, 147, 1320],
      exposures: [0.2, 1, 1, 0.4, 0.8],
      nextExposure: 0.6,
    },
    ask: ['premium'],
  },
  {
    title: 'Eight years without a claim',
    statement:
      'Home insurance has a book premium of 791, an EPV of 6,362,000 and a VHM of 341,200. Find next year’s Bühlmann premium for a customer with eight clear years.',
    inputs: { mean: 791, epv: 6362000, vhm: 341200, claims: [0, 0, 0, 0, 0, 0, 0, 0] },
    ask: ['premium'],
  },
];
