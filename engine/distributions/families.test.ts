import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { scoreOf } from '../derivations/fitting/derived';
import { expectClose, resultsOf, seeded } from '../testing/solving';
import { asFunction, evaluate, List, plus } from '../working';
import { COUNT_FAMILIES, SEVERITY_FAMILIES } from '.';
import { FORMULA_SHEET } from './formula-sheet';
import { zeroModified } from './zero-modified';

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
      const start = quantile(1e-14);
      const u = quantile(p);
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

  it('shows likelihood equations that are its log-likelihood’s derivatives', () =>
    forAll(family, 10, (severity, _, parameters) => {
      const values = Float64Array.of(0.2, 0.5, 0.8).map((p) => evaluate(severity.quantile(p)));
      const claims = new List(
        { origin: 'input', id: 'x', title: 'x', symbol: 'x' },
        { title: 'j', letter: 'j', first: 0, count: 3 },
        values,
      );
      const sample = { n: 3, total: (term) => plus(...[0, 1, 2].map((j) => term(claims.at(j)))) };
      fc.pre(Math.abs(parameters.xi ?? 1) > 0.01);
      for (const name of Object.keys(parameters).filter((each) => !family.fitting.edges?.[each])) {
        const score = scoreOf(family, name, sample, parameters);
        const size = Math.abs(parameters[name]);
        const at = (move) => {
          const moved = family.with({ ...parameters, [name]: parameters[name] + move * size });
          return values.reduce((total, x) => total + Math.log(evaluate(moved.density(x))), 0);
        };
        const slope = (at(1e-7) - at(-1e-7)) / 2e-7;
        expect(Math.abs(evaluate(score) * size - slope), name).toBeLessThan(
          1e-5 * (1 + Math.abs(slope)),
        );
      }
    }));
});

describe.each(COUNT_FAMILIES)('the $id', (family) => {
  it.each([undefined, 0, 0.4])(
    'with p0 = %s has the moments and tails of its own probabilities',
    (p0) =>
      forAll(family, 10, (base, z) => {
        const frequency = p0 === undefined ? base : zeroModified(base, p0);
        const masses = Array.from({ length: 300 }, (_, k) => evaluate(frequency.mass(k)));
        const expected = (of) => masses.reduce((total, mass, k) => total + mass * of(k), 0);
        const mean = expected((k) => k);
        const stated = [
          frequency.mean(),
          frequency.variance(),
          frequency.generating(z),
          frequency.cdf(2),
          frequency.survival(2),
        ];
        expectClose(
          expected(() => 1),
          1,
        );
        expectClose(
          stated.map((each) => evaluate(each)),
          [
            mean,
            expected((k) => (k - mean) ** 2),
            expected((k) => z ** k),
            expected((k) => Number(k <= 2)),
            expected((k) => Number(k > 2)),
          ].map((value) => (Math.abs(value) < 1e-20 ? 0 : value)),
          1e-8,
        );
        expect(evaluate(frequency.counts.thirdMoment())).toBeCloseTo(
          expected((k) => (k - mean) ** 3),
          7,
        );
      }),
  );
});

describe('distributions built from others', () => {
  const describing = (severity) =>
    resultsOf('distribution', { severity, x: [300, 2500], p: [0.2, 0.95] });
  const exponential = (theta) => ({ family: 'exponential', theta });

  it.each([
    [
      'a power of an exponential',
      { family: 'power', power: 2, of: exponential(30) },
      { family: 'weibull', tau: 0.5, theta: 900 },
    ],
    [
      'the reciprocal of a gamma',
      { family: 'power', power: -1, of: { family: 'gamma', alpha: 5, theta: 1 / 4000 } },
      { family: 'inverse-gamma', alpha: 5, theta: 4000 },
    ],
    [
      'the exponential of a normal',
      { family: 'exponentiated', of: { family: 'normal', mu: 6, sigma: 0.8 } },
      { family: 'lognormal', mu: 6, sigma: 0.8 },
    ],
    [
      'a mixture of like parts',
      { family: 'mixture', weights: [0.3, 0.7], components: [exponential(800), exponential(800)] },
      exponential(800),
    ],
    [
      'a splice that keeps its weights',
      {
        family: 'spliced',
        breakpoints: [800],
        weights: [1 - Math.exp(-1), Math.exp(-1)],
        components: [exponential(800), exponential(800)],
      },
      exponential(800),
    ],
  ])('%s is the family that theory says', (_, built, known) =>
    expectClose(describing(built), describing(known), 1e-7),
  );
});

describe('the formula sheet', () => {
  const entries = FORMULA_SHEET.flatMap((chapter) => chapter.entries);

  it('parses in KaTeX’s strict mode', () => {
    for (const { tex } of entries.flatMap((entry) => [
      ...entry.lines,
      { tex: entry.terms ?? '' },
    ])) {
      expect(tex).not.toMatch(/NaN|undefined/);
      expect(() => katex.renderToString(tex, { strict: 'error' })).not.toThrow();
    }
  });

  it('says when a mean exists, and gives none where it never does', () => {
    const meanOf = (title) =>
      entries.find((entry) => entry.title === title).lines.find(({ label }) => label === 'Mean')
        ?.tex;
    expect(meanOf('Pareto')).toContain(String.raw`\alpha > 1`);
    expect(meanOf('Generalized Pareto (GPD)')).toContain(String.raw`\xi < 1`);
    expect(meanOf('Inverse Pareto')).toBeUndefined();
  });
});
