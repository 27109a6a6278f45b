import { LARGE_LOSSES } from '../../../example-data/samples';
import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'Claims over 1,200',
    statement:
      'Fit a GPD to the excesses over 1,200 by maximum likelihood. Find ξ and β, and estimate the 99% VaR and TVaR of a claim.',
    inputs: { sample: LARGE_LOSSES, threshold: 1200, p: '99%' },
    ask: ['xi', 'beta', 'valueAtRisk', 'tailValueAtRisk'],
  },
];
