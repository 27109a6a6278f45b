/** Every family at parameters and points far from a textbook's. */
import { describe, expect, it } from 'vitest';
import references from '../testing/references/families.json';
import { difference, resultsOf } from '../testing/solving';
import { evaluate } from '../working';
import { COUNT_FAMILIES, SEVERITY_FAMILIES } from '.';

const TOLERANCE = 1e-7;

/** A reference of null is beyond the range of a double. */
function faultsIn(found, wanted, at) {
  return Object.entries(wanted).flatMap(([name, value]) => {
    if (value === null) return [];
    if (Number.isNaN(value)) return Number.isNaN(found[name]()) ? [] : [`${name} is not refused`];
    const expected = value === 'Infinity' ? Infinity : value;
    return difference(found[name](), expected, TOLERANCE, `${name} at ${JSON.stringify(at)}`) ?? [];
  });
}

/** Here S, which is 10⁻²⁰⁰⁰, is the difference of two terms that share six figures. It is refused. */
const isPastDoubles = ({ id }, { theta }, survival) =>
  id === 'inverse-gaussian' && theta === 30 && survival === null;

const parametersOf = (family) => [
  ...new Map(references[family.id].map(([each]) => [JSON.stringify(each), each])).values(),
];

const LEVELS = [1e-9, 1e-4, 0.02, 0.3, 0.5, 0.8, 0.995, 1 - 1e-6];

describe.each(SEVERITY_FAMILIES)('the $id', (family) => {
  it('agrees with mpmath', () => {
    const faults = references[family.id].flatMap(([parameters, x, ...values]) => {
      const [cdf, survival, density, hazard, limited, limitedSquare, meanExcess] = values;
      const severity = family.with(parameters);
      const found = {
        cdf: () => evaluate(severity.cdf(x)),
        survival: () => evaluate(severity.survival(x)),
        density: () => evaluate(severity.density(x)),
        hazard: () => evaluate(severity.hazard(x)),
        limited: () => evaluate(severity.limitedMoment(1, x)),
        limitedSquare: () => evaluate(severity.limitedMoment(2, x)),
        meanExcess: () => evaluate(severity.meanExcess(x)),
        quantile: () => evaluate(severity.quantile(cdf)),
      };
      // Near 1, a probability of 13 figures no longer fixes its quantile.
      const quantile = cdf !== null && cdf < 0.9991 ? x : null;
      const wanted = {
        cdf,
        survival,
        density,
        hazard,
        limited,
        limitedSquare,
        meanExcess,
        quantile,
      };
      if (isPastDoubles(family, parameters, survival)) wanted.meanExcess = NaN;
      return faultsIn(found, wanted, [parameters, x]);
    });
    expect(faults).toEqual([]);
  });

  it.each(parametersOf(family))('rises, adds to 1 and inverts at %j', (parameters) => {
    const severity = family.with(parameters);
    const points = LEVELS.map((p) => evaluate(severity.quantile(p)));
    expect(points).toEqual(points.toSorted((a, b) => a - b));
    for (const [at, x] of points.entries()) {
      const cdf = (y) => evaluate(severity.cdf(y));
      expect(cdf(x) + evaluate(severity.survival(x))).toBeCloseTo(1, 9);
      if (Math.abs(x) < 1e-300 || x === Infinity) continue;
      const margin = 1e-9 * Math.abs(x);
      expect(cdf(x - margin)).toBeLessThanOrEqual(LEVELS[at] * (1 + 1e-9));
      expect(cdf(x + margin)).toBeGreaterThanOrEqual(LEVELS[at] * (1 - 1e-9));
    }
  });
});

describe.each(COUNT_FAMILIES)('the $id', (family) => {
  it('agrees with mpmath', () => {
    const faults = references[family.id].flatMap(([parameters, k, cdf, survival, probability]) => {
      const frequency = family.with(parameters);
      const found = {
        cdf: () => evaluate(frequency.cdf(k)),
        survival: () => evaluate(frequency.survival(k)),
        probability: () => evaluate(frequency.mass(k)),
      };
      return faultsIn(found, { cdf, survival, probability }, [parameters, k]);
    });
    expect(faults).toEqual([]);
  });

  it('has the percentiles and the tail means that its probabilities add up to', () => {
    const rows = references[family.id].filter(([, , cdf, tail]) => cdf > 0.01 && tail > 1e-8);
    expect(rows).not.toEqual([]);
    for (const [parameters, k, cdf, , probability, excess] of rows) {
      const p = cdf - probability / 2;
      const frequency = { family: family.id, ...parameters };
      const wanted = { valueAtRisk: [k], tailValueAtRisk: [k + excess / (1 - p)] };
      const results = resultsOf('distribution', { frequency, p: [p] });
      expect(difference(results, wanted, TOLERANCE), JSON.stringify(frequency)).toBeUndefined();
    }
  });
});
