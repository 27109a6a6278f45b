import { describe, expect, it } from 'vitest';
import { COUNT_FAMILIES, SEVERITY_FAMILIES } from '../../distributions';
import { evaluate, plus } from '../../working';
import { scoreOf } from './derived';

const startersOf = ({ parameters }) =>
  Object.fromEntries(Object.entries(parameters).map(([name, { starter }]) => [name, starter]));

const solvable = [...SEVERITY_FAMILIES, ...COUNT_FAMILIES].filter(({ fitting }) => fitting?.solved);

describe.each(solvable)('the $id', (family) => {
  const parameters = startersOf(family);
  const model = family.with(parameters);
  const values = [0.2, 0.45, 0.7, 0.9].map((p) => evaluate(model.quantile(p)));
  const sample = { n: values.length, total: (term) => plus(...values.map(term)) };

  it('has estimators at which its derived scores are 0', () => {
    for (const { parameter, estimate } of family.fitting.solved) {
      const best = { ...parameters, [parameter]: evaluate(estimate(sample, parameters)) };
      expect(
        Math.abs(evaluate(scoreOf(family, parameter, sample, best)) * best[parameter]),
      ).toBeLessThan(1e-9);
    }
  });
});
