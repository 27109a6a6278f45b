import type { Examples } from '../../../method/method';

export const examples: Examples = [
  {
    title: 'Three sources of risk',
    statement:
      'Unpaid claims are estimated at 1,000. Independent, internal systemic and external systemic risk are uncorrelated, with coefficients of variation of 4.8%, 11.9% and 5.5%. Taking the claims as normal, what margin is adequate nine times in ten?',
    inputs: { estimate: 1000, coefficientsOfVariation: ['4.8%', '11.9%', '5.5%'], p: '90%' },
    ask: ['normalMargin'],
  },
  {
    title: 'Three correlated lines',
    statement:
      'Find the margin for 75% adequacy over the three lines together, taking their total first as normal and then as lognormal.',
    inputs: {
      lines: [
        { estimate: 500, coefficientOfVariation: '8%' },
        { estimate: 300, coefficientOfVariation: '12%' },
        { estimate: 200, coefficientOfVariation: '20%' },
      ],
      correlations: [
        [1, 0.25, 0],
        [0.25, 1, 0.5],
        [0, 0.5, 1],
      ],
      p: '75%',
    },
    ask: ['normalMargin', 'lognormalMargin'],
  },
];
