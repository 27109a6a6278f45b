import { totalOf } from '../../../derivations/common/total';
import { datedRecords, list, number } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import { formula, last, members, prose, refuse, sum, tex } from '../../../working';
import { earnedShares, rateLevels } from './areas';
import { examples } from './examples';
import { parallelogram } from './parallelogram';

const MOST = 100;

export default defineMethod({
  id: 'on-level-premium',
  title: 'On-level premium',
  topic: 'ratemaking',
  position: 1,
  summary: 'Restate earned premiums at today’s rates by the parallelogram method.',
  conventions: 'Policies are written evenly. The changes may be in any order.',
  keywords: [
    'parallelogram',
    'current rate level',
    'rate changes',
    'earned premium',
    'on-levelling',
  ],
  inputs: {
    firstYear: number({
      label: 'First calendar year',
      symbol: 'Y',
      years: true,
      atLeast: 0,
      atMost: 9999,
    }),
    term: number({ label: 'Policy term in years', symbol: 'T', above: 0, atMost: 50 })
      .withDefault(1)
      .shown(),
    earnedPremiums: list(
      { title: 'Year', letter: 'y', first: 0, countedFrom: 'firstYear' },
      { label: 'Earned premiums', symbol: 'P_{#}', atLeast: 0 },
    ),
    changes: datedRecords(
      { title: 'Change', letter: 'k', first: 1 },
      { label: 'Rate changes' },
      {
        change: {
          label: 'Change',
          symbol: 'r_{#}',
          meaning: 'rate change $k$, in order of date',
          above: -1,
          isRate: true,
          advice: 'Type it as 0.04 or 4%.',
        },
      },
    )
      .optional()
      .shown(),
  },
  examples,

  solve(work, { firstYear, term, earnedPremiums, changes }) {
    const count = changes?.parts.change.axis.count ?? 0;
    if (earnedPremiums.axis.count > MOST) refuse('earnedPremiums', `The limit is ${MOST} years.`);
    if (count > MOST) refuse('changes', `The limit is ${MOST} rate changes.`);
    const years = {
      ...earnedPremiums.axis,
      labels: members(earnedPremiums.axis).map((y) => String(firstYear.value + y)),
    };

    work.section('Rate levels');
    const times = changes?.times(work);
    const levels = rateLevels(work, changes?.parts.change);

    work.section('Areas of the parallelogram');
    const starts = work.list('starts', years, {
      title: 'Start of each year',
      column: 'Start',
      symbol: 'Y_{#}',
      years: true,
      is: (y) => (y === 0 ? firstYear : formula`${firstYear} + ${y}`),
    });
    const areas = earnedShares(work, starts, levels, { firstYear, term }, times);

    work.section('Premiums at current rates');
    const mixed = members(years)
      .toSorted((a, b) => areas.filledInRow(b).length - areas.filledInRow(a).length)
      .slice(0, 1);
    const averageLevels = work.list('averageLevels', years, {
      title: 'Average level',
      name: 'Average level in #',
      symbol: tex`\bar L_{#}`,
      worked: mixed,
      is: (y) =>
        sum(['k', areas.filledInRow(y)], (k) => formula`${areas.at(y, k)} * ${levels.at(k)}`),
    });
    const factors = work.list('onLevelFactors', years, {
      title: 'On-level factor',
      name: 'On-level factor for #',
      symbol: 'F_{#}',
      why: 'The current level over the average one.',
      worked: mixed,
      is: (y) => formula`${levels.at(last(levels.axis))} / ${averageLevels.at(y)}`,
    });
    const onLevel = work.list('onLevelPremiums', years, {
      title: 'On-level premium',
      name: 'On-level premium for #',
      symbol: 'P^*_{#}',
      worked: mixed,
      is: (y) => formula`${earnedPremiums.at(y)} * ${factors.at(y)}`,
    });
    const total = totalOf(work, 'total', onLevel, {
      title: 'Total at current rates',
      name: 'Total premium at current rates',
      symbol: 'P^*',
    });

    work.chart(
      () => times && parallelogram({ starts, times, levels, areas, term: term.value }),
      ['areas'],
    );
    work.conclude(
      prose`At current rates the earned premiums total ${total}.`,
      'This assumes that policies were written evenly through time.',
    );
    return {
      levels,
      areas,
      averageLevels,
      onLevelFactors: factors,
      onLevelPremiums: onLevel,
      total,
    };
  },
});
