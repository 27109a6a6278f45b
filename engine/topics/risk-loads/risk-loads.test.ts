import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectClose, expectRefusal, resultsOf, seeded, solved } from '../../testing/solving';

const TERMS = { z: 2.2, returnOnSurplus: 0.1 };
const total = (values) => values.reduce((a, b) => a + b, 0);

it('Shapley, covariance-share and build-up loads add up to the portfolio’s', () => {
  const events = fc.array(
    fc.array(fc.integer({ min: 0, max: 5000 }), { minLength: 3, maxLength: 3 }),
    { minLength: 4, maxLength: 4 },
  );
  fc.assert(
    fc.property(events, (eventLosses) => {
      fc.pre(eventLosses.flat().some(Boolean));
      const probabilities = [0.01, 0.02, 0.05, 0.1];
      const { shapley, covarianceShare, buildUp } = resultsOf('risk-load', {
        eventLosses,
        probabilities,
        ...TERMS,
      });
      const variance = total(
        eventLosses.map((row, e) => total(row) ** 2 * probabilities[e] * (1 - probabilities[e])),
      );
      for (const loads of [
        shapley,
        covarianceShare,
        buildUp.marginalSurplus,
        buildUp.marginalVariance,
      ]) {
        expectClose(total(loads), 0.2 * Math.sqrt(variance));
      }
    }),
    seeded(60),
  );
});

it('the covariance share follows the size of the losses', () => {
  // Variances 2,500 and 22,500, and 15,000 of covariance split 1 to 3; the multiplier is 0.001.
  const { covarianceShare } = resultsOf('risk-load', {
    eventLosses: [[100, 300]],
    probabilities: [0.5],
    ...TERMS,
  });
  expectClose(covarianceShare, [6.25, 33.75]);
});

it('build-up loads depend on the order', () => {
  const { buildUp } = resultsOf('risk-load', {
    covariance: [
      [25e6, 11.5e6],
      [11.5e6, 16e6],
    ],
    ...TERMS,
  });
  expectClose(buildUp, { marginalSurplus: [1000, 600], marginalVariance: [625, 975] });
});

it('a covariance matrix must be symmetric', () => {
  expectRefusal(
    'risk-load',
    {
      covariance: [
        [4, 1],
        [2, 4],
      ],
      ...TERMS,
    },
    'covariance.1.0',
    /symmetric/,
  );
});

it('the CAPM margin with taxes leaves shareholders their required return', () => {
  const k = 1.5;
  const free = 0.04;
  const market = 0.1;
  const beta = 0.3;
  const surplus = 0.5;
  const taxes = { underwriting: 0.35, investment: 0.2, surplusToPremium: surplus };
  const { margin } = resultsOf('capm-margin', {
    fundsCoefficient: k,
    riskFreeRate: free,
    marketReturn: market,
    underwritingBeta: beta,
    taxes,
  });
  // With risk-free assets, equity's beta is the underwriting beta after tax, over the surplus.
  const earned = (margin * 0.65 + (k + surplus) * free * 0.8) / surplus;
  expectClose(earned, free + ((beta * 0.65) / surplus) * (market - free));
  expect(margin).toBeLessThan(0);
});

describe('tax on investment income', () => {
  const inputs = {
    losses: 100,
    expenses: 20,
    payout: [0.6, 0.4],
    riskFreeRate: 0.05,
    riskAdjustedRate: 0.02,
    taxRate: 0.3,
  };

  it('is said to be left out', () =>
    expect(solved('risk-adjusted-premium', inputs).answer).toMatch(/No allowance .* investment/));

  it('is paid for by the premium when a rate is given', () => {
    const taxed = { ...inputs, investmentTaxRate: 0.25, equity: 50 };
    const { premium } = solved('risk-adjusted-premium', taxed).results;
    const funds = [premium - 20 + 50, premium - 20 - 60 + 20];
    const onIncome = 0.25 * 0.05 * (funds[0] / 1.05 + funds[1] / 1.05 ** 2);
    const onProfit = (0.3 * (premium - 20)) / 1.05 - 30 / 1.02;
    expect(premium).toBeCloseTo(60 / 1.02 + 40 / 1.02 ** 2 + 20 + onProfit + onIncome, 10);
  });
});
