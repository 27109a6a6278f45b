import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'Two years of 2,500 drivers',
    statement:
      'Each driver’s claims are Poisson, at a rate of their own. Using the unbiased sample variance, estimate next year’s claims for one who had 3 in these two years.',
    inputs: { model: 'poisson', counts: [1710, 548, 171, 51, 15, 5], years: 2, claims: 3 },
    ask: ['estimate'],
  },
  {
    title: 'Counts that vary too little',
    statement:
      'These are the claims of 7,000 customers over three years. Each customer’s are Poisson, at a rate of their own. Find the credibility estimate of the yearly rate of one who had 4 in that time.',
    inputs: {
      model: 'poisson',
      counts: [1494, 2460, 1810, 827, 302, 72, 31, 3, 1],
      years: 3,
      claims: 4,
    },
    ask: ['estimate'],
  },
  {
    title: 'A binomial, from two figures',
    statement:
      'Claims are binomial given each risk’s own probability. For one trial, the mean is estimated as 0.12 and the EPV as 0.03. Estimate the VHM.',
    inputs: { model: 'binomial', mean: 0.12, epv: 0.03 },
    ask: ['vhm'],
  },
  {
    title: 'A binomial, from counts',
    statement:
      'Each of 400 farms either has a hail claim in a year or does not. From five years, and with the unbiased sample variance, estimate next year’s chance for a farm that had 3.',
    inputs: { model: 'binomial', counts: [205, 108, 52, 24, 9, 2], trials: 5, claims: 3 },
    ask: ['estimate'],
  },
];
