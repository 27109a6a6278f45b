/** The rate levels, and the share of each year’s premium that was earned at each. */
import { shareWrittenBefore } from '../../../derivations/ratemaking/period';
import { evaluate, formula, members, plus } from '../../../working';
import type { List, Matrix, Quantity, Work } from '../../../working';

export function rateLevels(work: Work, changes: List | undefined): List {
  const axis = { title: 'Change', letter: 'k', first: 0, count: (changes?.axis.count ?? 0) + 1 };
  return work.list('levels', axis, {
    title: 'Rate level after each change',
    column: 'Level',
    symbol: 'L_{#}',
    why: 'The changes compound, from a level of 1.',
    is: (k, self) => (changes && k > 0 ? formula`${self.at(k - 1)} * (1 + ${changes.at(k)})` : 1),
    mistake: {
      message: 'The rate changes have been added. They compound.',
      is: ({ i: k }) =>
        changes && plus(1, ...members({ from: 1, to: k }).map((at) => changes.at(at))),
    },
  });
}

export function earnedShares(
  work: Work,
  starts: List,
  levels: List,
  term: Quantity,
  times?: List,
): Matrix {
  const years = starts.axis;
  const count = times?.axis.count ?? 0;
  const before =
    times &&
    work.matrix('writtenBefore', [years, times.axis], {
      title: 'Share earned from policies written before each change',
      symbol: 'w_{#,#}',
      why: 'The area of the year’s square to the left of that change’s slanting line.',
      is: (y, k) =>
        shareWrittenBefore(
          'accident',
          formula`${times.at(k)} - ${starts.at(y)}`,
          term.value === 1 ? 1 : term,
        ),
    });
  return work.matrix('areas', [years, { ...levels.axis, title: 'After change' }], {
    title: 'Share earned at each level',
    symbol: 'A_{#,#}',
    is: (y, k) => {
      const upper = before && k < count ? before.at(y, k + 1) : 1;
      const area = before && k > 0 ? formula`${upper} - ${before.at(y, k)}` : upper;
      return evaluate(area) > 0 ? area : undefined;
    },
    mistake: {
      message:
        'These are shares of the premium written in the year. Premium is earned over the term, so use the parallelogram’s areas.',
      is: ({ i: y, j: k }) => {
        const written = (change: number) => {
          if (!times || change === 0 || change > count) return Number(change > 0);
          return Math.min(1, Math.max(0, times.value(change) - starts.value(y)));
        };
        return written(k + 1) - written(k);
      },
    },
  });
}
