import { STRONGEST_GUSTS, YEARLY_MAXIMA } from '../../../example-data/samples';
import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'Forty-five years of largest claims',
    statement:
      'Fit a GEV to these yearly maxima by maximum likelihood. Find its shape, location and scale, and the claim that a year’s largest exceeds with a chance of 1 in 100.',
    inputs: { sample: YEARLY_MAXIMA, returnPeriod: 100 },
    ask: ['xi', 'location', 'scale', 'returnLevel'],
  },
  {
    title: 'A Gumbel for wind speeds',
    statement:
      'Fit a Gumbel to each year’s strongest gust by maximum likelihood. Find its location and scale, and the 50-year return level.',
    inputs: { sample: STRONGEST_GUSTS, xi: 0, returnPeriod: 50 },
    ask: ['location', 'scale', 'returnLevel'],
  },
];
