import { describe, expect, it } from 'vitest';
import { COUNT_FAMILIES, SEVERITY_FAMILIES } from '../../distributions';
import { evaluate, plus } from '../../working';
import { scoreOf } from './derived';

const startersOf = ({ parameters }) =>
  Object.fromEntries(Object.entries(parameters).map(([name, { starter }]) => [name, starter]));

describe.each([...SEVERITY_FAMILIES, ...COUNT_FAMILIES])('the $id', (family) => {
  const parameters = startersOf(family);
  const model = family.with(parameters);
  const values = [0.2, 0.45, 0.7, 0.9].map((p) => evaluate(model.quantile(p)));
  const sample = { n: values.length, total: (term) => plus(...values.map(term)) };
  const logLikelihood = (changes) =>
    values.reduce(
      (total, x) => total + Math.log(evaluate(family.with({ ...parameters, ...changes }).law(x))),
      0,
    );

  it('has scores that are the slopes of its log-likelihood', () => {
    for (const name of Object.keys(parameters).filter((each) => each !== 'm')) {
      const h = 1e-6 * (parameters[name] || 1);
      const [above, below] = [h, -h].map((move) =>
        logLikelihood({ [name]: parameters[name] + move }),
      );
      const score = evaluate(scoreOf(family, name, sample, parameters));
      expect(Math.abs(score * h - (above - below) / 2)).toBeLessThan(1e-11);
    }
  });

  if (!family.fitting?.solved) return;
  it('has estimators that solve them', () => {
    for (const { parameter, estimate } of family.fitting.solved) {
      const best = { ...parameters, [parameter]: evaluate(estimate(sample, parameters)) };
      expect(
        Math.abs(evaluate(scoreOf(family, parameter, sample, best)) * best[parameter]),
      ).toBeLessThan(1e-9);
    }
  });
});
