import type { Examples } from '../../../method/method';

const ONE_LINE = {
  fundsCoefficient: 1.59,
  riskFreeRate: '4%',
  marketReturn: '10%',
  underwritingBeta: 0.3,
};

export const examples: Examples = [
  {
    title: 'One line, without tax',
    statement:
      'Premiums are held for 1.59 years on average and the underwriting beta is 0.3. The risk-free rate is 4% and the market returns 10%. Ignoring tax, find the underwriting profit margin by the insurance CAPM.',
    inputs: ONE_LINE,
    ask: ['margin'],
  },
  {
    title: 'The same line, with tax',
    statement:
      'Underwriting profit is taxed at 35% and investment income at 20%, and surplus is half the premium. Find the underwriting profit margin, before tax, by the insurance CAPM.',
    inputs: {
      ...ONE_LINE,
      taxes: { underwriting: '35%', investment: '20%', surplusToPremium: 0.5 },
    },
    ask: ['margin'],
  },
];
