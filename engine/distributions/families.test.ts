import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { expectClose, seeded } from '../testing/solving';
import { asFunction, evaluate } from '../working';
import { SEVERITY_FAMILIES } from '.';

const between = (low, high) =>
  fc.integer({ min: 0, max: 1000 }).map((step) => low + ((high - low) * step) / 1000);

function valueFor(name, { range, starter }) {
  if (name === 'xi') return between(-0.9, 1.5);
  if (range === 'whole') return fc.integer({ min: 1, max: 30 });
  if (range === 'probability') return between(0.02, 0.98);
  return between(0.2 * starter, 2 * starter);
}

const parametersOf = (family) =>
  fc
    .record(
      Object.fromEntries(
        Object.entries(family.parameters).map(([name, each]) => [name, valueFor(name, each)]),
      ),
    )
    .filter((values) => family.id !== 'uniform' || values.a < values.b);

/** Simpson's rule, which shares nothing with the engine's own quadrature. */
function simpson(f, from, to, steps = 4000) {
  const h = (to - from) / steps;
  let total = f(from) + f(to);
  for (let i = 1; i < steps; i++) total += (i % 2 ? 4 : 2) * f(from + i * h);
  return (total * h) / 3;
}

function forAll(family, runs, check) {
  const level = between(0.01, 0.99);
  fc.assert(
    fc.property(parametersOf(family), level, (parameters, p) =>
      check(family.with(parameters), p, parameters),
    ),
    seeded(runs),
  );
}

describe.each(SEVERITY_FAMILIES)('the $id', (family) => {
  it('has a quantile that inverts its distribution function', () =>
    forAll(family, 60, (severity, p) => {
      const x = evaluate(severity.quantile(p));
      expectClose([evaluate(severity.cdf(x)), evaluate(severity.survival(x))], [p, 1 - p], 1e-8);
    }));

  it('has a density and a hazard rate that follow from its distribution function', () =>
    forAll(family, 30, (severity, p) => {
      const [low, x] = [0.005, p].map((level) => evaluate(severity.quantile(level)));
      const h = 1e-6 * Math.min(x - low, evaluate(severity.to) - x);
      const slope = (evaluate(severity.cdf(x + h)) - evaluate(severity.cdf(x - h))) / (2 * h);
      expectClose(
        [evaluate(severity.density(x)), evaluate(severity.hazard(x))],
        [slope, slope / (1 - p)],
        1e-4,
      );
    }));

  it('has limited moments that agree with quadrature', () =>
    forAll(family, 12, (severity, p) => {
      const quantile = (level) => evaluate(severity.quantile(level));
      const [start, u] = [quantile(1e-14), quantile(p)];
      const survival = asFunction((x) => severity.survival(x));
      for (const k of [1, 2]) {
        // The fourth power smooths the integrand at the start of the support.
        const integrand = (t) => {
          const x = start + (u - start) * t ** 4;
          return k * x ** (k - 1) * survival(x) * 4 * (u - start) * t ** 3;
        };
        expectClose(
          evaluate(severity.limitedMoment(k, u)),
          start ** k + simpson(integrand, 0, 1),
          1e-6,
        );
      }
    }));

  it('has a mean that its limited mean and mean excess add up to', () =>
    forAll(family, 20, (severity, p) => {
      const d = evaluate(severity.quantile(p));
      const parts =
        evaluate(severity.limitedMoment(1, d)) + (1 - p) * evaluate(severity.meanExcess(d));
      expectClose(parts, evaluate(severity.moment(1)), 1e-7);
    }));

  it('says when a mean exists, and gives none where it never does', () => {
    const meanOf = (title) =>
      entries.find((entry) => entry.title === title).lines.find(({ label }) => label === 'Mean')
        ?.tex;
    expect(meanOf('Pareto')).toContain(String.raw`\alpha > 1`);
    expect(meanOf('Generalized Pareto (GPD)')).toContain(String.raw`\xi < 1`);
    expect(meanOf('Inverse Pareto')).toBeUndefined();
  });
});
