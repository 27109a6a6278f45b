import { describe, expect, it } from 'vitest';
import { generate } from '../testing/bound';
import { resultsOf } from '../testing/solving';

const problemsOf = (method, kind, seeds = 300) =>
  Array.from({ length: seeds }, (_, at) => generate(method, at + 1, kind)).map((problem) => {
    expect(problem.title).toBe(kind);
    return problem;
  });

const totalOf = (row) => row.reduce((a, b) => a + b, 0);

/** Each unit of limit adds something, and no more than the unit below it. */
function expectConcave(limits, costs) {
  const slopes = costs.map(
    (cost, at) => (cost - (costs[at - 1] ?? 0)) / (limits[at] - (limits[at - 1] ?? 0)),
  );
  expect(slopes.at(-1), `${costs}`).toBeGreaterThan(0);
  expect(slopes, `${costs}`).toEqual(slopes.toSorted((a, b) => b - a));
}

describe('generated data are possible', () => {
  it('capped losses, and the factors from them, rise ever more slowly', () => {
    for (const { inputs } of problemsOf('ilf-table', 'Direct and incremental factors', 1000)) {
      const { directFactors, incrementalFactors } = resultsOf('ilf-table', {
        ...inputs,
        fromLimit: inputs.limits[0],
      });
      for (const costs of [...inputs.losses, directFactors, incrementalFactors])
        expectConcave(inputs.limits, costs);
    }
  });

  it('so do limited losses, with and without a risk charge', () => {
    for (const { inputs } of problemsOf('ilf-risk-charge', 'From limited losses')) {
      const { means, premiums } = resultsOf('ilf-risk-charge', inputs);
      expect(means[0]).toBeLessThan(inputs.limits[0]);
      for (const costs of [means, premiums]) expectConcave(inputs.limits, costs);
    }
  });

  it('a table of ILFs passes the consistency test', () => {
    for (const { inputs } of problemsOf('excess-exposure-rating', 'From increased limit factors')) {
      expectConcave(
        inputs.ilfs.map(({ limit }) => limit),
        inputs.ilfs.map(({ factor }) => factor),
      );
    }
  });

  it('no claim is settled before it is reported, and with no tail none is left open', () => {
    for (const { inputs } of problemsOf('frequency-severity', 'Counts times averages')) {
      const { reported, finalised } = inputs;
      expect(totalOf(finalised[0])).toBe(totalOf(reported[0]));
      for (const [i, row] of finalised.entries()) {
        for (const [j, count] of row.entries()) {
          const toDate = (counts) => totalOf(counts.slice(0, j + 1));
          expect(count).toBeGreaterThan(0);
          expect(toDate(row)).toBeLessThanOrEqual(toDate(reported[i]));
        }
      }
    }
  });

  it('a factor’s denominator is only part of the numerator of the one before', () => {
    for (const { inputs } of problemsOf('mack-year', 'Process and estimation error', 1000)) {
      const { columnSums, factors } = inputs;
      // Of the three years behind the first factor, one drops out.
      expect(columnSums[1]).toBeLessThan(0.9 * columnSums[0] * factors[0]);
    }
  });
});

describe('a generated question has one answer', () => {
  it('no two models tie on AIC', () => {
    for (const { inputs } of problemsOf('model-selection', 'Two scores', 1000)) {
      const scores = inputs.models.map((model) => model.logLikelihood - model.parameters);
      expect(new Set(scores.map((score) => score.toFixed(6))).size).toBe(scores.length);
    }
  });

  it.each([
    ['gpd-tail', 'The cost of a layer', /never pays more than .* pays nothing/],
    ['frequency-severity', 'Counts times averages', /do not rescale/],
    ['mack-year', 'Process and estimation error', /denominator/],
    ['fit-counts', 'A chi-square test', /For the test only/],
    ['development-correlation', 'Spearman’s test', /two-sided/],
    ['excess-experience-rating', 'ALAE within the layer', /limit is not trended.*in thousands/s],
    ['excess-exposure-rating', 'From increased limit factors', /cost, in thousands/],
    ['finite-cover', 'The result on a full loss', /full loss, in millions/],
  ])('%s, “%s”, says which reading it means', (method, kind, convention) => {
    for (const { statement } of problemsOf(method, kind, 5)) expect(statement).toMatch(convention);
  });
});
