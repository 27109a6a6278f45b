import type { Card } from '../../method/card';
import { tex } from '../../working';

export const cards: readonly Card[] = [
  {
    id: 'total-variance',
    question: tex`Show that $\mathrm{Var}[X] = \mathrm{E}[\mathrm{Var}[X \mid \Theta]] + \mathrm{Var}[\mathrm{E}[X \mid \Theta]]$.`,
    proof: true,
    answer: [
      tex`Write $m(\Theta) = \mathrm{E}[X \mid \Theta]$, so that $\mathrm{E}[X] = \mathrm{E}[m(\Theta)]$.`,
      tex`$\mathrm{E}[X^2] = \mathrm{E}[\mathrm{E}[X^2 \mid \Theta]] = \mathrm{E}[\mathrm{Var}[X \mid \Theta]] + \mathrm{E}[m(\Theta)^2]$`,
      tex`Take $\mathrm{E}[m(\Theta)]^2$ from both sides. The left is then $\mathrm{Var}[X]$, and the last two terms are $\mathrm{Var}[m(\Theta)]$.`,
    ],
    points: [
      'Uses the law of total expectation on both moments',
      'Writes the conditional second moment as a variance plus a squared mean',
      'Recognises the variance of the conditional mean',
    ],
    see: ['notebook', 'The law of total variance'],
  },
  {
    id: 'multiple-or-copies',
    question: tex`A portfolio has $n$ independent policies, each with loss distributed as $X$. Why is its total not $nX$?`,
    answer: [
      tex`$nX$ is one loss, multiplied: every policy has a good year or a bad one together. Its variance is $n^2 \mathrm{Var}[X]$.`,
      tex`Independent losses partly offset each other, and their total has variance $n \mathrm{Var}[X]$. The two have the same mean.`,
    ],
    points: [
      'Says that a multiple is perfectly dependent',
      'Gives both variances',
      'Says that the means agree',
    ],
    see: ['notebook', 'The individual risk model'],
  },
];
