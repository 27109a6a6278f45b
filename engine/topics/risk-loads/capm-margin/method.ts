import { barsOf } from '../../../charts/bar-chart';
import { taxRateField } from '../../../derivations/risk-loads/tax';
import { group, number, rate } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import { formula, percent, plus, prose, tex } from '../../../working';
import { examples } from './examples';

export default defineMethod({
  id: 'capm-margin',
  title: 'CAPM underwriting margin',
  topic: 'risk-loads',
  position: 3,
  summary: 'The underwriting profit margin that the capital asset pricing model calls for.',
  keywords: [
    'beta',
    'Fairley',
    'Hill-Modigliani',
    'funds generating coefficient',
    'systematic risk',
    'UPM',
  ],
  inputs: {
    fundsCoefficient: number({
      label: 'Funds generating coefficient',
      symbol: 'k',
      atLeast: 0,
      hint: 'Years from premium to payment, on average.',
    }),
    underwritingBeta: number({ label: 'Underwriting beta', symbol: tex`\beta_U` }),
    riskFreeRate: rate({ label: 'Risk-free rate', symbol: 'r_f' }),
    marketReturn: rate({ label: 'Market return', symbol: 'r_m' }),
    taxes: group(
      { label: 'Taxes' },
      {
        underwriting: taxRateField('Tax rate on underwriting', tex`\tau_U`),
        investment: taxRateField('Tax rate on investments', tex`\tau_A`),
        surplusToPremium: number({ label: 'Surplus over premium', symbol: 's', atLeast: 0 }),
      },
    ).optional(),
  },
  examples,

  solve(work, { fundsCoefficient, underwritingBeta, riskFreeRate, marketReturn, taxes }) {
    work.section('The parts of the margin');
    const interest = formula`-${fundsCoefficient} * ${riskFreeRate}`;
    const credit = work.step('interestCredit', {
      title: 'Interest on the policyholders’ funds',
      symbol: 'I',
      why: 'The insurer holds their money until claims are paid, and owes them the risk-free return on it.',
      is: taxes
        ? formula`${interest} * ((1 - ${taxes.investment}) / (1 - ${taxes.underwriting}))`
        : interest,
      mistake: {
        message:
          'Investment income has been added to the margin. It is credited to the policyholders, so it lowers it.',
        is: ({ right }) => formula`-${right}`,
      },
    });
    const reward = work.step('riskPremium', {
      title: 'Reward for risk',
      symbol: 'R',
      why: 'Only the risk that moves with the market earns a return.',
      is: formula`${underwritingBeta} * (${marketReturn} - ${riskFreeRate})`,
      mistake: {
        message:
          'Beta has been applied to the market’s whole return. It multiplies the excess over the risk-free rate.',
        is: () => formula`${underwritingBeta} * ${marketReturn}`,
      },
    });
    const drag =
      taxes &&
      work.step('taxOnSurplus', {
        title: 'Tax on the surplus’s income',
        symbol: 'T',
        why: 'Shareholders would not pay this if they invested directly, so the premium must.',
        is: formula`${taxes.surplusToPremium} * ${riskFreeRate} * (${taxes.investment} / (1 - ${taxes.underwriting}))`,
      });
    const margin = work.step('margin', {
      title: 'Underwriting profit margin',
      symbol: tex`\mathrm{UPM}`,
      is: plus(credit, reward, drag),
    });

    work.chart(() =>
      barsOf({
        title: 'The margin’s parts',
        description: 'The margin is the sum of the bars before it.',
        category: 'Part',
        measure: 'Share of premium',
        bars: { Interest: credit, Risk: reward, Tax: drag, Margin: margin },
      }),
    );
    work.conclude(
      prose`The underwriting profit margin is ${percent(margin)}.`,
      margin.value < 0
        ? 'A negative margin is a fair underwriting loss: investment income more than makes up for it.'
        : '',
    );
    return { margin, interestCredit: credit, riskPremium: reward, taxOnSurplus: drag };
  },
});
