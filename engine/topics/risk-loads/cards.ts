import type { Card } from '../../method/card';
import { tex } from '../../working';

export const cards: readonly Card[] = [
  {
    id: 'renewal-additivity',
    question:
      'For two accounts with positive covariance $c$, show that marginal surplus and marginal variance loads are not renewal additive, and that Shapley loads are.',
    proof: true,
    answer: [
      'The portfolio’s variance is $V = V_X + V_Y + 2c$.',
      'The marginal variances are $V_X + 2c$ and $V_Y + 2c$. They add up to $V + 2c$, which is too much.',
      tex`The marginal deviations add up to $2\sqrt V - \sqrt{V_X} - \sqrt{V_Y}$.`,
      tex`That is less than $\sqrt V$, because $\sqrt V < \sqrt{V_X} + \sqrt{V_Y}$ unless the correlation is 1.`,
      'The Shapley values are $V_X + c$ and $V_Y + c$, which add up to exactly $V$.',
    ],
    points: [
      'Says what renewal additive means',
      'Marginal variance overcharges',
      'Marginal surplus undercharges',
      'Shapley adds up',
    ],
    see: ['risk-load', 'Two accounts at renewal'],
  },
  {
    id: 'riskier-losses',
    question:
      'In the risk-adjusted discount technique, how do you allow for losses becoming riskier?',
    answer: [
      'Lower the rate at which the losses are discounted. They are a liability, so a lower rate raises their present value, and with it the premium.',
    ],
    points: ['Lowers the risk-adjusted rate', 'So the premium rises'],
    see: ['risk-adjusted-premium', 'A negative risk-adjusted rate'],
  },
  {
    id: 'capm-risk',
    question: 'How does the insurance CAPM allow for risk, and what does it leave out?',
    answer: [
      'Through the underwriting beta, which measures how underwriting results move with the market. Only that systematic risk is rewarded. Risk that investors can diversify earns nothing, even a catastrophe that could ruin the insurer.',
    ],
    points: ['The underwriting beta', 'Only systematic risk counts'],
    see: ['capm-margin', 'One line, without tax'],
  },
];
