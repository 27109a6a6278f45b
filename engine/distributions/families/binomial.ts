import { evaluate, formula, isClosed, toExpression, unless } from '../../working';
import { defineCounts } from '../counts';

export const binomial = defineCounts(
  {
    id: 'binomial',
    title: 'Binomial',
    parameters: {
      m: { symbol: 'm', letter: 'm', starter: 10, range: 'whole' },
      q: { symbol: 'q', letter: 'q', starter: 0.2, range: 'probability' },
    },
    thinned: 'q',
  },
  ({ m, q }) => ({
    mass: (k) =>
      k === 0
        ? formula`(1 - ${q})^${m}`
        : unless(
            [m, '<', k],
            0,
            formula`choose(${m}, ${k}) * ${q}^${k} * (1 - ${q})^(${m} - ${k})`,
          ),
    cdf: (k) => unless([m, '≤', k], 1, formula`betaSurvival(${k} + 1, ${m} - ${k}, ${q})`),
    survival: (k) => unless([m, '≤', k], 0, formula`betaCdf(${k} + 1, ${m} - ${k}, ${q})`),
    generating: (z) => formula`(1 + ${q} * (${z} - 1))^${m}`,
    mean: () => formula`${m} * ${q}`,
    variance: () => formula`${m} * ${q} * (1 - ${q})`,
    thirdMoment: () => formula`${m} * ${q} * (1 - ${q}) * (1 - 2 * ${q})`,
    recursion: { a: formula`-${q} / (1 - ${q})`, b: formula`(${m} + 1) * ${q} / (1 - ${q})` },
    most: isClosed(toExpression(m)) ? evaluate(m) : undefined,
  }),
);
