import { SEVEN_YEARS, SEVEN_YEARS_WITH_PREMIUMS } from '../../../example-data/triangles';
import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'The LDF form, cut off at 20 years',
    statement:
      'Fit a loglogistic curve with a free ultimate for each year. Take payments to end 240 months after an accident year begins. Find the total reserve, and its process and parameter standard errors.',
    inputs: { ...SEVEN_YEARS, curve: 'loglogistic', maxAge: 240 },
    ask: ['totalReserve', 'processStandardError', 'parameterStandardError'],
  },
  {
    title: 'The Cape Cod form',
    statement:
      'Fit a Weibull curve with one loss ratio for all the years, and no cut-off. Find that loss ratio, the curve’s θ and ω, and the total reserve.',
    inputs: { ...SEVEN_YEARS_WITH_PREMIUMS, curve: 'weibull' },
    ask: ['lossRatio', 'theta', 'omega', 'totalReserve'],
  },
  {
    title: 'A mix of the two',
    statement:
      'The latest year’s premium is not comparable with the others, so give that year its own ultimate. Fit an exponential curve with no cut-off. Find the other years’ loss ratio, that ultimate, and the total reserve.',
    inputs: {
      ...SEVEN_YEARS,
      premiums: SEVEN_YEARS_WITH_PREMIUMS.premiums.slice(0, -1),
      curve: 'exponential',
    },
    ask: ['lossRatio', 'ultimates.6', 'totalReserve'],
  },
];
