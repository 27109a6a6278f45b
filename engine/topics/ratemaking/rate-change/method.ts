import {
  lossRatioFields,
  permissibleLossRatio,
} from '../../../derivations/ratemaking/permissible-loss-ratio';
import { timeLine, trendFactor, trendField } from '../../../derivations/ratemaking/trend';
import { number } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import { formula, percent, plus, prose, refuse, tex, times } from '../../../working';
import type { Quantity, Work } from '../../../working';
import { examples } from './examples';

const CHANGE = { title: 'Indicated rate change', symbol: tex`\Delta` };

export default defineMethod({
  id: 'rate-change',
  title: 'Overall rate change',
  topic: 'ratemaking',
  position: 2,
  summary: 'The change in premium that trended losses call for, by loss ratio or loss cost.',
  conventions:
    'Fixed expenses are not trended. Written premium is a new line’s, half of which is earned. Exposures give the loss-cost method.',
  keywords: [
    'indication',
    'trend',
    'inflation',
    'permissible loss ratio',
    'pure premium',
    'policy year',
    'accident year',
    'fixed expenses',
  ],
  inputs: {
    losses: number({ label: 'Ultimate losses', symbol: 'L', atLeast: 0 }),
    fixedExpenses: number({
      label: 'Fixed expenses',
      symbol: 'F',
      atLeast: 0,
      hint: 'They are not trended.',
    }).optional(),
    earnedPremium: number({
      label: 'Earned premium',
      symbol: 'P',
      above: 0,
      hint: 'At current rates.',
    }).optional(),
    writtenPremium: number({
      label: 'Written premium',
      symbol: 'W',
      above: 0,
      hint: 'Of a new line, in its first year.',
    }).optional(),
    exposures: number({
      label: 'Exposures',
      symbol: 'n',
      above: 0,
      hint: 'For the loss-cost method.',
    }).optional(),
    currentRate: number({ label: 'Current rate', symbol: 'R', above: 0 })
      .optional()
      .goesWith('exposures'),
    ...lossRatioFields,
    trend: trendField.optional(),
  },
  alternatives: [
    ['earnedPremium', 'writtenPremium', 'exposures'],
    ['permissibleLossRatio', 'expenseRatio'],
  ],
  examples,

  solve(work, inputs) {
    const { losses, fixedExpenses, exposures, trend } = inputs;

    work.section('Trend');
    work.chart(() => trend && timeLine(trend), ['trendFactor']);
    const factor = trend
      ? trendFactor(work, trend)
      : work.step('trendFactor', {
          title: 'Trend factor',
          symbol: 'T',
          why: 'No trend is given.',
          is: 1,
        });

    work.section(exposures ? 'The loss-cost method' : 'The loss-ratio method');
    const cost = work.step('cost', {
      title: 'Cost to be covered',
      symbol: 'C',
      why: fixedExpenses && 'Fixed expenses must be covered too, but only the losses are trended.',
      is: plus(times(losses, trend && factor), fixedExpenses),
      mistake: [
        {
          message:
            'The fixed expenses have been left out. The premium must cover them as well as the losses.',
          is: () => fixedExpenses && times(losses, trend && factor),
        },
        {
          message:
            'The fixed expenses have been trended with the losses. They are added afterwards.',
          is: () => fixedExpenses && trend && formula`(${losses} + ${fixedExpenses}) * ${factor}`,
        },
      ],
    });
    const permissible = permissibleLossRatio(work, inputs);
    const outcome = exposures
      ? byLossCost(work, cost, exposures, permissible, inputs.currentRate)
      : byLossRatio(work, cost, earned(work, inputs), permissible);
    return { trendFactor: factor, ...outcome };
  },
});

function earned(
  work: Work,
  { earnedPremium, writtenPremium }: Partial<Record<'earnedPremium' | 'writtenPremium', Quantity>>,
): Quantity {
  if (!writtenPremium)
    return earnedPremium ?? refuse('earnedPremium', 'Fill in the earned premium.');
  return work.step('earnedPremium', {
    title: 'Earned premium',
    symbol: 'P',
    why: 'A new line writes evenly through its first year, and so earns half of what it writes.',
    is: formula`${writtenPremium} / 2`,
    mistake: {
      message:
        'The written premium has been used. In its first year a new line earns only half of it.',
      is: () => writtenPremium,
    },
  });
}

const inWords = (change: Quantity) =>
  prose`Rates should ${change.value < 0 ? 'change' : 'rise'} by ${percent(change)}.`;

function byLossRatio(work: Work, cost: Quantity, premium: Quantity, permissible: Quantity) {
  const lossRatio = work.step('lossRatio', {
    title: 'Loss ratio at current rates',
    symbol: tex`\mathrm{LR}`,
    is: formula`${cost} / ${premium}`,
  });
  const change = work.step('rateChange', {
    ...CHANGE,
    is: formula`${lossRatio} / ${permissible} - 1`,
    mistake: {
      message: 'The two loss ratios have been subtracted. Divide one by the other.',
      is: () => formula`${lossRatio} - ${permissible}`,
    },
  });
  work.conclude(
    inWords(change),
    prose`At current rates the loss ratio would be ${percent(lossRatio)}, against a permissible ${percent(permissible)}.`,
  );
  return { lossRatio, rateChange: change };
}

function byLossCost(
  work: Work,
  cost: Quantity,
  exposures: Quantity,
  permissible: Quantity,
  current?: Quantity,
) {
  const lossCost = work.step('lossCost', {
    title: 'Cost per unit of exposure',
    symbol: tex`\mathrm{LC}`,
    is: formula`${cost} / ${exposures}`,
  });
  const rate = work.step('indicatedRate', {
    title: 'Indicated rate',
    symbol: "R'",
    is: formula`${lossCost} / ${permissible}`,
  });
  const change =
    current && work.step('rateChange', { ...CHANGE, is: formula`${rate} / ${current} - 1` });
  work.conclude(
    prose`The indicated rate is ${rate}. ${change && inWords(change)}`,
    prose`That leaves a loss ratio of ${percent(permissible)}.`,
  );
  return { lossCost, indicatedRate: rate, rateChange: change };
}
