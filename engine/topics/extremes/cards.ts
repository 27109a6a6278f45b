import type { Card } from '../../method/card';
import { tex } from '../../working';

export const cards: readonly Card[] = [
  {
    id: 'gumbel-moments',
    question:
      'A loss is in the Gumbel domain of attraction. What follows about its moments? What about the Fréchet domain?',
    answer: [
      tex`In the Gumbel domain the tail falls faster than any power, so every positive moment is finite. In the Fréchet domain it falls like $x^{-1/\xi}$, so moments of order above $1/\xi$ are infinite.`,
    ],
    points: ['Gumbel: all moments exist', tex`Fréchet: only those below $1/\xi$`],
    see: ['block-maxima', 'A Weibull, in the Gumbel domain'],
  },
  {
    id: 'exponential-maxima',
    question:
      'Show that the maximum of $n$ exponential losses, suitably normalised, tends to a Gumbel.',
    proof: true,
    answer: [
      tex`$P(M_n \le c_n x + d_n) = \bigl(1 - S(c_n x + d_n)\bigr)^n$`,
      tex`Take $c_n = \theta$ and $d_n = \theta\ln n$.`,
      tex`$S(\theta x + \theta\ln n) = e^{-x}/n$`,
      tex`$\left(1 - e^{-x}/n\right)^n \to \exp(-e^{-x})$`,
    ],
    points: ['The distribution of the maximum', 'Both constants', 'The limit, with its signs'],
    see: ['block-maxima', 'A Weibull, in the Gumbel domain'],
  },
  {
    id: 'gpd-stability',
    question:
      'Excesses over $u$ are generalized Pareto. Show that excesses over $u + v$ are too, and find the mean excess.',
    proof: true,
    answer: [
      tex`$P(Y - v > y \mid Y > v) = \left(\frac{\beta + \xi v + \xi y}{\beta + \xi v}\right)^{-1/\xi}$`,
      tex`That is $\left(1 + \frac{\xi y}{\beta + \xi v}\right)^{-1/\xi}$: a GPD with the same $\xi$, and scale $\beta + \xi v$.`,
      tex`For $\xi < 1$ its mean is $\frac{\beta + \xi v}{1 - \xi}$, which is linear in $v$.`,
    ],
    points: [
      'The ratio of survival functions',
      'The same shape, and the new scale',
      'A linear mean excess',
    ],
    see: ['gpd-tail', 'Capital at 99.5%'],
  },
  {
    id: 'choosing-threshold',
    question: 'How would you choose the threshold for a tail estimate, and what is being traded?',
    answer: [
      'Too low, and the limit theorem does not yet hold, so the estimate is biased. Too high, and so few claims remain that it is noisy. Take the lowest threshold above which the mean-excess plot is straight, or the Hill plot is level, and check that the answer is stable nearby.',
    ],
    points: [
      'Bias at a low threshold',
      'Variance at a high one',
      'A plot, and what to look for in it',
    ],
    see: ['gpd-fit', 'Claims over 1,200'],
  },
  {
    id: 'maxima-or-excesses',
    question: 'Compare fitting block maxima with fitting excesses over a threshold.',
    answer: [
      tex`Both estimate the same $\xi$. Block maxima keep one value a year, which avoids clustering and seasons but throws away the other large losses. Excesses use every large loss and describe a single claim directly, at the price of choosing a threshold.`,
    ],
    points: [
      tex`GEV for maxima, GPD for excesses, with one $\xi$`,
      'Maxima waste data',
      'Excesses need a threshold',
    ],
    see: ['gev-fit', 'Forty-five years of largest claims'],
  },
  {
    id: 'hill-ordering',
    question:
      'Hill estimates are known at two ranks, and so is the claim at the lower rank. Explain why that confines the claim at the higher rank to a range.',
    answer: [
      'Each estimate fixes the total log-excess over its threshold. The difference between the totals is made up of the gap between the thresholds, once for every claim from the higher rank up, and a part of that gap for each claim in between. Each part lies between none and all of it, which bounds the gap on both sides.',
    ],
    points: [
      'Turns each estimate into a total',
      'Uses the order of the claims between the ranks',
      'Gets both bounds',
    ],
    see: ['hill-bounds', 'Which value is possible?'],
  },
];
