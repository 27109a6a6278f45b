import { formula } from '../../working';
import { defineCounts } from '../counts';

export const poisson = defineCounts(
  {
    id: 'poisson',
    title: 'Poisson',
    parameters: { lambda: { symbol: '\\lambda', letter: 'λ', starter: 2 } },
    thinned: 'lambda',
  },
  ({ lambda }) => ({
    mass: (k) =>
      k === 0
        ? formula`exp(-${lambda})`
        : formula`exp(-${lambda}) * ${lambda}^${k} / factorial(${k})`,
    cdf: (k) => formula`gammaSurvival(${k} + 1, ${lambda})`,
    survival: (k) => formula`gammaCdf(${k} + 1, ${lambda})`,
    generating: (z) => formula`exp(${lambda} * (${z} - 1))`,
    mean: () => lambda,
    variance: () => lambda,
    thirdMoment: () => lambda,
    recursion: { a: 0, b: lambda },
  }),
);
