import { expect, it } from 'vitest';
import { evaluate, Variable } from '../working';
import { exponential, pareto, poisson } from '.';
import { mixture } from './mixture';

it('a count has a limited mean, a quantile and a mean excess, as any amount has', () => {
  const count = poisson.with({ lambda: 2 });
  const p = [1, 2, 2].map((weight) => weight * Math.exp(-2));
  const limited = p[1] + 1.5 * (1 - p[0] - p[1]);
  expect(evaluate(count.limitedMoment(1, 1.5))).toBeCloseTo(limited, 12);
  expect(evaluate(count.meanExcess(1.5))).toBeCloseTo((2 - limited) / (1 - p[0] - p[1]), 12);
  expect(evaluate(count.cdf(2, true))).toBeCloseTo(p[0] + p[1], 12);
  expect(evaluate(count.quantile(0.5))).toBe(2);
  // Bell's polynomial, λ⁴ + 6λ³ + 7λ² + λ.
  expect(evaluate(count.moment(4))).toBeCloseTo(94, 9);
});

it('a count and an amount can be mixed', () => {
  const mixed = mixture([
    { weight: 0.5, severity: poisson.with({ lambda: 2 }) },
    { weight: 0.5, severity: exponential.with({ theta: 4 }) },
  ]);
  expect(evaluate(mixed.mean())).toBe(3);
  expect(evaluate(mixed.mass(0))).toBeCloseTo(Math.exp(-2) / 2, 12);
});

it('a parameter may be a letter, in a mixture too', () => {
  const alpha = new Variable('a');
  const mixed = mixture([
    { weight: 0.25, severity: pareto.with({ alpha, theta: 600 }) },
    { weight: 0.75, severity: exponential.with({ theta: 100 }) },
  ]);
  const meanAt = (value) => evaluate(mixed.mean(), {}, new Map([[alpha, value]]));
  expect(mixed.hasMoment(1)).toBe(true);
  expect([meanAt(4), meanAt(0.5)]).toEqual([125, Infinity]);
});
