import { formula, unless, type Operand } from '../../working';
import { defineCounts, summedTails } from '../counts';
import { BETA } from '../family';

/** With r between −1 and 0 these are not probabilities until the one at 0 has been replaced. */
export const negativeBinomial = defineCounts(
  {
    id: 'negative-binomial',
    title: 'Negative binomial',
    parameters: { r: { symbol: 'r', letter: 'r', starter: 2, range: 'signed' }, beta: BETA },
    thinned: 'beta',
  },
  ({ r, beta }) => {
    const probability = (k: Operand) =>
      k === 0
        ? formula`(1 + ${beta})^(-${r})`
        : formula`gamma(${r} + ${k}) / (gamma(${r}) * factorial(${k})) * (${beta}^${k} / (1 + ${beta})^(${r} + ${k}))`;
    const summed = summedTails(probability, beta, 0);
    return {
      mass: probability,
      cdf: (k) =>
        unless(
          [r, '<', 0],
          () => summed.cdf(k),
          formula`betaCdf(${r}, ${k} + 1, 1 / (1 + ${beta}))`,
        ),
      survival: (k) =>
        unless(
          [r, '<', 0],
          () => summed.survival(k),
          formula`betaCdf(${k} + 1, ${r}, ${beta} / (1 + ${beta}))`,
        ),
      generating: (z) => formula`(1 - ${beta} * (${z} - 1))^(-${r})`,
      mean: () => formula`${r} * ${beta}`,
      variance: () => formula`${r} * ${beta} * (1 + ${beta})`,
      thirdMoment: () => formula`${r} * ${beta} * (1 + ${beta}) * (1 + 2 * ${beta})`,
      recursion: {
        a: formula`${beta} / (1 + ${beta})`,
        b: formula`(${r} - 1) * ${beta} / (1 + ${beta})`,
      },
    };
  },
);
