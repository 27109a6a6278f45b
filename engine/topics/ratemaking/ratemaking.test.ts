import fc from 'fast-check';
import { expect, it } from 'vitest';
import { workOut } from '../../catalogue/solve';
import { expectClose, expectRefusal, resultsOf, seeded } from '../../testing/solving';

const change = fc.record({
  time: fc.integer({ min: 0, max: 59 }).map((month) => 2018 + month / 12),
  change: fc.integer({ min: -20, max: 30 }).map((percent) => percent / 100),
});
const histories = fc.record({
  term: fc.constantFrom(0.25, 0.5, 1, 2, 3),
  changes: fc.array(change, { minLength: 1, maxLength: 4 }),
});
const YEARS = { firstYear: 2020, earnedPremiums: [1, 1, 1] };

/** The average level earned in a year, from policies written every few days. */
function byWritingPolicies(year, { term, changes }) {
  let earned = 0;
  let atLevel = 0;
  for (let slot = 0; slot < 7 * 120; slot++) {
    const written = 2016 + (slot + 0.5) / 120;
    const overlap = Math.max(0, Math.min(written + term, year + 1) - Math.max(written, year));
    earned += overlap;
    atLevel +=
      overlap *
      changes.reduce((level, each) => (each.time < written ? level * (1 + each.change) : level), 1);
  }
  return atLevel / earned;
}

it('on-level factors agree with writing the policies one by one, for any term and order', () => {
  fc.assert(
    fc.property(histories, (history) => {
      const { averageLevels } = resultsOf('on-level-premium', { ...YEARS, ...history });
      expectClose(
        averageLevels,
        [2020, 2021, 2022].map((year) => byWritingPolicies(year, history)),
      );
    }),
    seeded(100),
  );
});

it('the parallelogram’s shapes have the areas written on them', () => {
  const areaOf = (corners) =>
    Math.abs(
      corners.reduce(
        (total, [x, y], at) =>
          total + (x - 2020) * corners.at(at - 1)[1] - y * (corners.at(at - 1)[0] - 2020),
        0,
      ),
    ) / 2;
  fc.assert(
    fc.property(histories, (history) => {
      const { work } = workOut({
        format: 1,
        method: 'on-level-premium',
        inputs: { ...YEARS, ...history },
      });
      const regions = work.charts[0].draw().series.flatMap((series) => series.points);
      expect(regions.length).toBeGreaterThanOrEqual(3);
      for (const { corners, label } of regions)
        expect(areaOf(corners)).toBeCloseTo(Number(label), 2);
    }),
    seeded(60),
  );
});

it('the loss-cost method takes a trend fitted as NumPy’s polyfit does', () => {
  const history = [214, 228, 233, 251, 262].map((lossCost, at) => ({ year: 2020 + at, lossCost }));
  const trend = {
    history,
    experience: { basis: 'policy', year: 2024 },
    target: { basis: 'policy', year: 2026 },
  };
  const rate = (1000 * 1.051359857643934 ** 2 + 100) / 4 / 0.8;
  const inputs = {
    losses: 1000,
    fixedExpenses: 100,
    exposures: 4,
    currentRate: 300,
    expenseRatio: 0.2,
    trend,
  };
  expectClose(resultsOf('rate-change', inputs), {
    indicatedRate: rate,
    rateChange: rate / 300 - 1,
  });
});

it.each(['1 Jul 2020', 'July 1, 2020', '1.7.2020'])('a date written as %s is mid-year', (time) => {
  const resultsAt = (date) =>
    resultsOf('on-level-premium', { ...YEARS, changes: [{ time: date, change: 0.04 }] });
  expect(resultsAt(time)).toEqual(resultsAt(2020.5));
});

it.each([44013, '2020-07', '7/2020', '01/07/2020'])(
  'a date written as %s is refused, not misread',
  (time) => {
    expectRefusal(
      'on-level-premium',
      { ...YEARS, changes: [{ time, change: 0.04 }] },
      'changes.0.time',
      /year-month-day/,
    );
  },
);
