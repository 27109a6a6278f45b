import type { Examples } from '../method';
import { SEVEN_YEARS, SEVEN_YEARS_WITH_PREMIUMS } from './example-triangles';

export const examples: Examples = [
  {
    title: 'The LDF form, cut off at 20 years',
    statement:
      'Fit a loglogistic curve with a free ultimate for each year. Take payments to end at 240 months, and find the reserve and its errors.',
    inputs: { ...SEVEN_YEARS, curve: 'loglogistic', maxAge: 240 },
  },
  {
    title: 'The Cape Cod form',
    statement: 'Fit a Weibull curve with one loss ratio for all the years.',
    inputs: { ...SEVEN_YEARS_WITH_PREMIUMS, curve: 'weibull' },
  },
  {
    title: 'A mix of the two',
    statement:
      'The latest year’s premium is not comparable with the others, so give that year its own ultimate. Use an exponential curve.',
    inputs: {
      ...SEVEN_YEARS,
      premiums: SEVEN_YEARS_WITH_PREMIUMS.premiums.slice(0, -1),
      curve: 'exponential',
    },
  },
];
