import { barsOf } from '../../../charts/bar-chart';
import { number } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import {
  concerning,
  formula,
  percent,
  prose,
  refuse,
  replacing,
  tex,
  verdict,
} from '../../../working';
import { examples } from './examples';

const share = (label: string, symbol: string, hint: string) =>
  number({ label, symbol, hint, atLeast: 0, atMost: 1, advice: 'Type it as 0.1 or 10%.' });

export default defineMethod({
  id: 'finite-cover',
  title: 'Finite catastrophe cover',
  topic: 'reinsurance',
  position: 3,
  summary: 'Strip out the profit commission and additional premium to find the true rate on line.',
  keywords: [
    'rate on line',
    'ROL',
    'payback',
    'return period',
    'property catastrophe',
    'traditional cover',
  ],
  inputs: {
    premium: number({ label: 'Premium', symbol: 'P', above: 0 }),
    limit: number({ label: 'Limit', symbol: 'L', above: 0 }),
    margin: share('Reinsurer’s margin', 'm', 'A share of the premium.'),
    profitCommission: share('Profit commission', 'c', 'Of the premium less the margin.'),
    additionalPremium: share('Additional premium', 'a', 'Of loss plus margin less premium.'),
    returnPeriod: number({ label: 'Return period in years', symbol: 'n', above: 1 }).optional(),
  },
  examples,

  solve(work, { premium, limit, margin, profitCommission, additionalPremium, returnPeriod }) {
    work.section('The cover as offered');
    const nominal = work.step('nominalRateOnLine', {
      title: 'Nominal rate on line',
      symbol: tex`\mathrm{ROL}`,
      is: formula`${premium} / ${limit}`,
    });
    const kept = work.step('margin', {
      title: 'Margin',
      symbol: 'M',
      is: formula`${margin} * ${premium}`,
    });
    if (limit.value + kept.value <= premium.value) {
      refuse(
        'premium',
        'The premium less the margin covers the whole limit, so no risk is transferred and there is no rate on line.',
      );
    }

    work.section('The reinsurer’s two outcomes');
    const clean = work.step('equivalentPremium', {
      title: 'Equivalent premium: the result with no loss',
      name: 'Equivalent premium',
      symbol: 'R_0',
      why: 'The premium less the profit commission. A traditional cover would earn the same from this premium.',
      is: formula`${premium} - ${profitCommission} * (${premium} - ${kept})`,
      mistake: {
        message:
          'The commission has been paid on the whole premium. The reinsurer’s margin comes off first.',
        is: ({ right }) => replacing(right, kept, 0),
      },
    });
    const full = work.step('resultOnFullLoss', {
      title: 'Result on a full loss',
      symbol: 'R_1',
      why: 'The premium less the loss, plus the additional premium.',
      is: formula`${premium} - ${limit} + ${additionalPremium} * (${limit} + ${kept} - ${premium})`,
      mistake: {
        message:
          'The margin has been left out of the deficit on which additional premium is charged.',
        is: ({ right }) => replacing(right, kept, 0),
      },
    });
    if (clean.value <= full.value)
      refuse(
        'additionalPremium',
        'The reinsurer does no worse with a loss than without, so no risk is transferred.',
      );

    work.section('The equivalent traditional cover');
    const atRisk = work.step('equivalentLimit', {
      title: 'Equivalent limit',
      symbol: "L'",
      why: 'What a full loss really costs the reinsurer.',
      is: formula`${clean} - ${full}`,
      mistake: {
        message:
          'The limit is the loss plus the equivalent premium, since a traditional cover keeps its premium.',
        is: () => formula`-${full}`,
      },
    });
    const equivalent = work.step('equivalentRateOnLine', {
      title: 'Equivalent rate on line',
      symbol: tex`\mathrm{ROL}'`,
      is: formula`${clean} / ${atRisk}`,
    });
    const frequency =
      returnPeriod &&
      work.step('lossFrequency', {
        title: 'Chance of a full loss in a year',
        symbol: 'q',
        is: formula`1 / ${returnPeriod}`,
      });
    const covers = frequency && equivalent.value >= frequency.value;
    const adequate =
      frequency &&
      verdict({
        name: 'Should the reinsurer accept?',
        is: covers === true,
        says: prose`The reinsurer should ${covers ? 'accept' : 'decline'}.`,
        from: [equivalent, frequency],
      });

    if (frequency)
      work.note(
        prose`The equivalent rate of ${percent(equivalent)} ${covers ? 'covers' : 'is less than'} the ${percent(frequency)} chance of a loss.`,
      );

    work.chart(() =>
      barsOf({
        title: 'Rates on line',
        description:
          'The cover pays its way only if the equivalent rate exceeds the chance of a loss.',
        category: 'Measure',
        measure: 'Share of the limit',
        bars: { Nominal: nominal, Equivalent: equivalent, 'Chance of a loss': frequency },
      }),
    );
    work.conclude(
      prose`The equivalent rate on line is ${percent(equivalent)}, not the nominal ${percent(nominal)}.
        ${frequency && prose`${concerning(adequate)}That ${covers ? 'covers' : 'falls short of'} the ${percent(frequency)} chance of a loss, so the reinsurer should ${covers ? 'accept' : 'decline'}.`}`,
      prose`The cover amounts to a premium of ${clean} for a limit of ${atRisk}.
        ${covers === false && 'A higher premium, margin or additional premium, or a lower profit commission, would close the gap.'}`,
    );
    return {
      nominalRateOnLine: nominal,
      resultOnFullLoss: full,
      equivalentPremium: clean,
      equivalentLimit: atRisk,
      equivalentRateOnLine: equivalent,
      adequate,
    };
  },
});
