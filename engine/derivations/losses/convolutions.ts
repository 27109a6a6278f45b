/** Direct convolution, written out. */
import { formula, last, sum, type Axis, type List, type Work } from '../../working';
import type { FrequencyModel } from '../models/frequency-input';

/** `most` is the largest count that matters. */
export function writeConvolutions(
  work: Work,
  { frequency, probabilities }: FrequencyModel,
  f: List,
  axis: Axis,
  most: number,
): List {
  const claims = { title: 'Claims', letter: 'k', first: 0, count: most + 1 };
  const p =
    probabilities ??
    work.list('countProbabilities', claims, {
      title: 'Chance of each number of claims',
      column: 'Probability',
      symbol: 'p_{#}',
      why: 'Larger counts are too rare to change any digit.',
      is: (k) => frequency.mass(k),
    });
  const sums = work.matrix('convolutions', [claims, axis], {
    title: 'The sum of k claims',
    symbol: 'c_{#,#}',
    why: 'The chance that $k$ claims add up to $x$ spans: the last is $i$, and the others make up the rest.',
    worked: [Math.min(2, most), Math.min(2, last(axis))],
    is: (k, x, self) => {
      if (k === 0) return Number(x === 0);
      if (k === 1) return f.has(x) ? f.at(x) : 0;
      return sum(
        ['i', { from: 0, to: Math.min(x, last(f.axis)) }],
        (i) => formula`${f.at(i)} * ${self.at(k - 1, i.takenFrom(x))}`,
      );
    },
  });
  return work.list('mixed', axis, {
    title: 'Weight them by the chance of each count',
    column: 'Probability',
    symbol: 'g_{#}',
    worked: [Math.min(2, last(axis))],
    is: (x) => sum(claims, (k) => formula`${p.at(k)} * ${sums.at(k, x)}`),
  });
}
