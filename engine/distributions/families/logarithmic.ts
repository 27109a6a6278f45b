import { formula, unless, type Operand } from '../../working';
import { defineCounts, summedTails } from '../counts';
import { BETA } from '../family';

export const logarithmic = defineCounts(
  { id: 'logarithmic', title: 'Logarithmic', parameters: { beta: BETA }, thinned: 'beta' },
  ({ beta }) => {
    const probability = (k: Operand) =>
      unless([k, '=', 0], 0, formula`(${beta} / (1 + ${beta}))^${k} / (${k} * ln(1 + ${beta}))`);
    const mean = formula`${beta} / ln(1 + ${beta})`;
    return {
      mass: probability,
      ...summedTails(probability, beta, 1),
      generating: (z) => formula`1 - ln(1 - ${beta} * (${z} - 1)) / ln(1 + ${beta})`,
      mean: () => mean,
      variance: () => formula`${mean} * (1 + ${beta} - ${mean})`,
      thirdMoment: () =>
        formula`${mean} * ((1 + ${beta}) * (1 + 2 * ${beta} - 3 * ${mean}) + 2 * ${mean}^2)`,
      recursion: { a: formula`${beta} / (1 + ${beta})`, b: formula`-${beta} / (1 + ${beta})` },
    };
  },
);
