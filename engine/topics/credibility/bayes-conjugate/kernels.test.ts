import { expect, it } from 'vitest';
import { evaluate } from '../../../working';
import { PAIRS } from './conjugate-pairs';
import { kernelsOf } from './kernels';

it.each(PAIRS)('the posterior kernel of $id is proportional to the updated density', (pair) => {
  const { letters, posterior } = kernelsOf(pair);
  const prior = Object.fromEntries(
    Object.keys(pair.hyperparameters).map((name, at) => [name, 2 + at]),
  );
  const belief = pair.belief({ ...prior, ...pair.updated(prior, 7, 3) });
  const given = Object.entries(prior).map(([name, value]) => [letters.given[name], value]);
  const ratios = [0.2, 0.5, 0.9].map((value) => {
    const at = new Map([...given, [letters.n, 7], [letters.s, 3], [letters.unknown, value]]);
    return evaluate(posterior, {}, at) / evaluate(belief.density(value));
  });
  for (const ratio of ratios) expect(ratio / ratios[0]).toBeCloseTo(1, 10);
});
