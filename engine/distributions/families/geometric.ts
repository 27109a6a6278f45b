import { formula } from '../../working';
import { defineCounts } from '../counts';
import { BETA } from '../family';

export const geometric = defineCounts(
  { id: 'geometric', title: 'Geometric', parameters: { beta: BETA }, thinned: 'beta' },
  ({ beta }) => ({
    mass: (k) =>
      k === 0 ? formula`1 / (1 + ${beta})` : formula`${beta}^${k} / (1 + ${beta})^(${k} + 1)`,
    cdf: (k) => formula`1 - (${beta} / (1 + ${beta}))^(${k} + 1)`,
    survival: (k) => formula`(${beta} / (1 + ${beta}))^(${k} + 1)`,
    generating: (z) => formula`1 / (1 - ${beta} * (${z} - 1))`,
    mean: () => beta,
    variance: () => formula`${beta} * (1 + ${beta})`,
    thirdMoment: () => formula`${beta} * (1 + ${beta}) * (1 + 2 * ${beta})`,
    recursion: { a: formula`${beta} / (1 + ${beta})`, b: 0 },
  }),
);
