import { describe, expect, it } from 'vitest';
import { expectClose } from '../testing/solving';
import { integrate, integrateInterval } from './integrate';

const { exp, log, sqrt, sin, abs, PI } = Math;

describe('integrate', () => {
  it.each([
    ['the whole line', (x) => exp(-x * x), -Infinity, Infinity, sqrt(PI)],
    ['two heavy tails', (x) => 1 / (1 + x * x), -Infinity, Infinity, PI],
    ['a left tail', exp, -Infinity, 2, exp(2)],
    ['a slow tail', (x) => (1 + x) ** -1.01, 0, Infinity, 100],
    ['a peak far out', (x) => exp(-(((x - 1e6) / 2e3) ** 2)), -Infinity, Infinity, 2e3 * sqrt(PI)],
    ['a tiny scale', (x) => exp(-x * 1e12), 0, Infinity, 1e-12],
    ['a huge scale', (x) => exp(-x / 1e15), 0, Infinity, 1e15],
    ['a pole at 0', (x) => x ** -0.99, 0, 1, 100],
    ['a pole at each end', (x) => 1 / sqrt(x * (1 - x)), 0, 1, PI],
    ['a logarithm', log, 0, 1, -1],
    ['a kink', (x) => abs(x - 0.3), 0, 1, 0.29],
    ['a jump', (x) => (x < 0.7 ? 1 : 3), 0, 1, 1.6],
    ['reversed limits', (x) => x * x, 3, 0, -9],
    ['reversed infinite limits', (x) => exp(-x), Infinity, 0, -1],
    ['no range', (x) => 1 / x, 0, 0, 0],
    ['an area that cancels', (x) => x * exp(-x * x), -Infinity, Infinity, 0],
  ])('finds %s', (_, f, from, to, area) => expectClose(integrate(f, from, to), area, 1e-7));

  it.each([
    ['1/(1 + x)', (x) => 1 / (1 + x), 0, Infinity],
    ['1/x at 0', (x) => 1 / x, 0, 1],
    ['a pole at 1', (x) => 1 / (1 - x), 0, 1],
    ['a pole inside', (x) => (x - 0.3) ** -2, 0, 1],
    ['1/(x ln x)', (x) => 1 / (x * log(x)), 2, Infinity],
    ['a constant', () => 1, 0, Infinity],
    ['a wave', sin, 0, Infinity],
    ['the mean of a Cauchy', (x) => x / (1 + x * x), -Infinity, Infinity],
    ['a limit that is no number', exp, 0, NaN],
  ])('gives no number for %s', (_, f, from, to) => expect(integrate(f, from, to)).toBeNaN());

  it('reverses a plain interval too', () => expectClose(integrateInterval(sin, PI, 0), -2));
});
