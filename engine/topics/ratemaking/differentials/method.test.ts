import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectClose, expectRefusal, resultsOf, seeded, solved } from '../../../testing/solving';

const PLAN = {
  factors: [{ name: 'Use', levels: ['Home', 'Work'], differentials: [1, 2] }],
  earnedPremiums: [1000, 1000],
  losses: [600, 900],
  basePremium: 100,
  permissibleLossRatio: 0.75,
};
const results = (more) => resultsOf('differentials', { ...PLAN, ...more });
const trend = (basis, averaging, inflation = 0.05) => ({
  inflation,
  averaging,
  experience: { basis, year: 2020 },
  target: { basis: 'policy', year: 2022 },
});

describe('differentials', () => {
  it('rebalance to the target premium, by either approach', () => {
    const table = fc.array(
      fc.array(fc.integer({ min: 1, max: 9000 }), { minLength: 3, maxLength: 3 }),
      { minLength: 2, maxLength: 2 },
    );
    const total = (rows) => rows.flat().reduce((a, b) => a + b);
    fc.assert(
      fc.property(
        table,
        table,
        fc.constantFrom('loss-ratio', 'loss-cost'),
        (policies, losses, approach) => {
          const factors = [{ differentials: [1.3, 1] }, { differentials: [1, 0.6, 2] }];
          const { premiums } = results({
            factors,
            earnedPremiums: undefined,
            policies,
            losses,
            approach,
          });
          const collected = policies.map((row, i) => row.map((count, k) => count * premiums[i][k]));
          expectClose(total(collected) * 0.75, total(losses));
        },
      ),
      seeded(60),
    );
  });

  it('by loss cost are ratios of losses per policy', () => {
    expectClose(results({ approach: 'loss-cost' }).differentials, [[1, 900 / 5 / (600 / 10)]]);
  });

  // The averages are from SciPy's quad.
  it.each([
    ['accident', 'growth', 1.0502083085390077 / 1.0247967157143936],
    ['new-business', 'growth', 1.0502083085390077 / 1.033129718444226],
    ['accident', 'discount', 0.9759968721089463 / 0.9525698943664468],
    ['new-business', 'discount', 0.9680606790329154 / 0.9525698943664468],
    ['accident', 'midpoint', 1.05 ** 0.5],
    ['new-business', 'midpoint', 1.05 ** (1 / 3)],
  ])('trend from a year on the %s basis by %s', (basis, averaging, withinYears) => {
    expectClose(results({ trend: trend(basis, averaging) }).trendFactor, 1.05 ** 2 * withinYears);
  });

  it.each([
    ['accident', 2018, 0],
    ['accident', '2019-07-01', 1 / 8],
    ['accident', 2020.5, 7 / 8],
    ['policy', '2020-04-01', 1 / 4],
    ['policy', '2020-02-02', 32 / 366],
    ['new-business', 2020.5, 3 / 4],
    ['policy', 2021.5, 1],
  ])('put on level a year on the %s basis for a change at %s', (basis, time, oldShare) => {
    const { basePremium } = results({
      trend: trend(basis, 'growth', 0),
      previous: { time, basePremium: 50 },
    });
    expectClose(basePremium, 80 * (1 - oldShare / 2));
  });

  it('keep a level’s name out of the TeX unless it is plain', () => {
    const factors = [{ name: '$x$', levels: ['\\href{a}{b}', '50% & up'], differentials: [1, 2] }];
    const answer = solved('differentials', { ...PLAN, factors });
    expect(answer.steps.map((step) => step.tex).join()).not.toMatch(/href|%|&/);
    expect(answer.answer).toContain('50% & up');
  });

  it.each([
    [{ factors: [{ differentials: [1.1, 2] }] }, 'factors.0.differentials.0', /no base level/],
    [{ earnedPremiums: [1000, 0] }, 'earnedPremiums.1', /no premium/],
    [{ losses: [0, 900] }, 'losses.0', /no losses/],
    [{ losses: [600] }, 'losses.1', /is empty/],
    [{ losses: [1, 2, 3] }, 'losses', /list of 2/],
    [{ permissibleLossRatio: 75 }, 'permissibleLossRatio', /0.75 or 75%/],
    [{ previous: { time: 2020, basePremium: 90 } }, 'trend', /experience period/],
    [{ previous: { time: '2020-02-30', basePremium: 90 } }, 'previous.time', /not a day/],
  ])('refuse bad input: case %#', (more, input, message) =>
    expectRefusal('differentials', { ...PLAN, ...more }, input, message),
  );
});
