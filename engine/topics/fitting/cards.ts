import type { Card } from '../../method/card';
import { tex } from '../../working';

export const cards: readonly Card[] = [
  {
    id: 'gamma-scale',
    question: tex`For a gamma sample, show that the maximum likelihood estimates satisfy $\hat\theta = \bar x/\hat\alpha$.`,
    proof: true,
    answer: [
      tex`$\ell = (\alpha-1)\sum\ln x_j - \frac{n\bar x}{\theta} - n\alpha\ln\theta - n\ln\Gamma(\alpha)$`,
      tex`$\frac{\partial\ell}{\partial\theta} = \frac{n\bar x}{\theta^2} - \frac{n\alpha}{\theta}$`,
      tex`Setting this to zero gives $\theta = \bar x/\alpha$ for any $\alpha$, and so at $\hat\alpha$.`,
    ],
    points: ['The log-likelihood', tex`Its derivative in $\theta$`, 'Sets it to zero and solves'],
    see: ['fit-summary', 'A gamma from two means'],
  },
  {
    id: 'exponential-maximum',
    question: tex`Show that an exponential’s greatest log-likelihood is $-n(\ln\bar x + 1)$.`,
    proof: true,
    answer: [
      tex`$\ell(\theta) = -n\ln\theta - n\bar x/\theta$`,
      tex`$\ell'(\theta) = -n/\theta + n\bar x/\theta^2$, which is zero at $\hat\theta = \bar x$.`,
      tex`$\ell(\bar x) = -n\ln\bar x - n$`,
    ],
    points: ['The log-likelihood', 'The estimate', 'Substitutes it back'],
    see: ['fit-summary', 'An exponential from the mean'],
  },
  {
    id: 'model-for-solvency',
    question: tex`A gamma with $\alpha < 1$ and an exponential both pass a K-S test. AIC and the likelihood-ratio test prefer the gamma, and SBC the exponential. Which would you use to set a solvency margin?`,
    answer: [
      tex`The gamma. A solvency margin is set by the large claims, and with the same mean and $\alpha < 1$ the gamma gives them more probability, so it is the prudent choice. It also fits acceptably, and two of the three comparisons favour it.`,
    ],
    points: [
      'Recommends the gamma',
      'Says that solvency depends on the tail',
      'Says that the gamma’s tail is the heavier',
      'Cites the tests',
    ],
    see: ['fit-summary', 'A gamma from two means'],
  },
  {
    id: 'reading-pp',
    question:
      'A p-p plot, with the empirical probability across, lies wholly below the diagonal. What is wrong with the model?',
    answer: [
      'At every claim the fitted distribution function is below the empirical one. The model therefore puts too little probability on small claims and too much on large ones: its losses are too big.',
    ],
    points: [
      'The fitted function is below the empirical one',
      'Too little on low values, too much on high',
    ],
    see: ['percentile-match', 'A point on a p-p plot'],
  },
  {
    id: 'ks-limits',
    question:
      'When are the tabled Kolmogorov-Smirnov critical values misleading? What does Anderson-Darling add?',
    answer: [
      'They assume a model given in advance. With parameters fitted to the same claims, or with censoring, the statistic tends to be smaller, so the test rejects too seldom. It is also most sensitive in the middle of the distribution, whereas Anderson-Darling weights the tails.',
    ],
    points: [
      'Fitted parameters make it lenient',
      'So does censoring',
      'Anderson-Darling stresses the tails',
    ],
    see: ['fit', 'A deductible and a limit'],
  },
  {
    id: 'censored-truncated',
    question: 'How do a deductible and a policy limit each enter a likelihood?',
    answer: [
      'A limit censors. We know that the loss happened and exceeded $u$, so it contributes $S(u)$. A deductible truncates. Smaller losses are never seen, so each claim’s contribution is divided by $S(d)$.',
    ],
    points: [
      'A censored claim contributes $S(u)$',
      'Truncation divides by $S(d)$',
      'Explains the difference',
    ],
    see: ['fit', 'Policies with different terms'],
  },
];
