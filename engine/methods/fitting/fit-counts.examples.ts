import type { Examples } from '../method';

const DRIVERS = [3120, 1205, 436, 152, 58, 19, 7, 3];

export const examples: Examples = [
  {
    title: 'A negative binomial for 5,000 drivers',
    statement: 'Fit a negative binomial to these drivers’ claim counts, and test the fit.',
    inputs: { family: 'negative-binomial', counts: DRIVERS },
  },
  {
    title: 'A Poisson for the same drivers',
    statement: 'Fit a Poisson, and show by a chi-square test that it does not suit these counts.',
    inputs: { family: 'poisson', counts: DRIVERS },
  },
  {
    title: 'Too many zeros',
    statement: 'Many of these policyholders never report a claim. Fit a zero-modified Poisson.',
    inputs: { family: 'poisson', zero: 'modified', counts: [640, 155, 104, 66, 22, 10, 3] },
  },
  {
    title: 'A binomial with m unknown',
    statement:
      'These counts vary less than Poisson ones would. Estimate both parameters of a binomial.',
    inputs: { family: 'binomial', counts: [128, 301, 305, 181, 68, 17] },
  },
];
