import { STRONGEST_GUSTS, YEARLY_MAXIMA } from '../example-samples';
import type { Examples } from '../method';

export const examples: Examples = [
  {
    title: 'Forty-five years of largest claims',
    statement:
      'Fit a GEV to these yearly maxima, and estimate the claim that is exceeded once a century.',
    inputs: { sample: YEARLY_MAXIMA, returnPeriod: 100 },
  },
  {
    title: 'A Gumbel for wind speeds',
    statement: 'Fit a Gumbel to each year’s strongest gust, and find the 50-year return level.',
    inputs: { sample: STRONGEST_GUSTS, xi: 0, returnPeriod: 50 },
  },
];
