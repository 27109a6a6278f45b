import { formula, unless } from '../../working';
import { defineFamily } from '../family';
import { powerTail } from '../tail';

/** For test statistics, and so not among the families of losses. */
export const student = defineFamily(
  {
    id: 'student-t',
    title: 'Student’s t',
    parameters: { k: { symbol: 'k', letter: 'k', starter: 5 } },
    range: String.raw`-\infty < x < \infty`,
  },
  ({ k }) => ({
    support: [-Infinity, Infinity],
    density: (x) =>
      formula`gamma((${k} + 1) / 2) / (sqrt(${k} * pi) * gamma(${k} / 2)) * (1 + ${x}^2 / ${k})^(-(${k} + 1) / 2)`,
    cdf: (x) => formula`studentSurvival(${k}, -${x})`,
    survival: (x) => formula`studentSurvival(${k}, ${x})`,
    // Without a mean both tails diverge, so the moment is left to its integral, which says so.
    moment: (order) => {
      if (order === 1) return unless([k, '≤', 1], NaN, 0);
      return order === 2 ? unless([k, '≤', 2], Infinity, formula`${k} / (${k} - 2)`) : undefined;
    },
    tail: () => powerTail(k, 1),
  }),
  { start: () => ({ k: 5 }) },
);
