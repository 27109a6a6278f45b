import { barChart } from '../../../charts/bar-chart';
import { totalOf } from '../../../derivations/common/total';
import { shareWrittenBefore } from '../../../derivations/ratemaking/period';
import { datedRecords, list, number } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import { evaluate, formula, last, members, plus, prose, refuse, sum, tex } from '../../../working';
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
      { title: 'Year', letter: 'y', first: 0 },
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
    const levels = work.list(
      'levels',
      { title: 'Change', letter: 'k', first: 0, count: count + 1 },
      {
        title: 'Rate level after each change',
        column: 'Level',
        symbol: 'L_{#}',
        why: 'The changes compound, from a level of 1.',
        is: (k, self) =>
          changes && k > 0 ? formula`${self.at(k - 1)} * (1 + ${changes.parts.change.at(k)})` : 1,
        mistake: {
          message: 'The rate changes have been added. They compound.',
          is: ({ i: k }) =>
            changes &&
            plus(1, ...members({ from: 1, to: k }).map((at) => changes.parts.change.at(at))),
        },
      },
    );

    work.section('Areas of the parallelogram');
    const starts = work.list('starts', years, {
      title: 'Start of each year',
      column: 'Start',
      symbol: 'Y_{#}',
      years: true,
      is: (y) => (y === 0 ? firstYear : formula`${firstYear} + ${y}`),
    });
    const before =
      times &&
      work.matrix('writtenBefore', [years, times.axis], {
        title: 'Share earned from policies written before each change',
        symbol: 'w_{#,#}',
        why: 'The area of the year’s square to the left of that change’s slanting line.',
        is: (y, k) =>
          shareWrittenBefore(
            'accident',
            formula`${times.at(k)} - ${starts.at(y)}`,
            term.value === 1 ? 1 : term,
          ),
      });
    const areas = work.matrix('areas', [years, { ...levels.axis, title: 'After change' }], {
      title: 'Share earned at each level',
      symbol: 'A_{#,#}',
      is: (y, k) => {
        const upper = before && k < count ? before.at(y, k + 1) : 1;
        const area = before && k > 0 ? formula`${upper} - ${before.at(y, k)}` : upper;
        return evaluate(area) > 0 ? area : undefined;
      },
      mistake: {
        message:
          'These are shares of the premium written in the year. Premium is earned over the term, so use the parallelogram’s areas.',
        is: ({ i: y, j: k }) => {
          const written = (change: number) => {
            if (!times || change === 0 || change > count) return Number(change > 0);
            return Math.min(1, Math.max(0, times.value(change) - starts.value(y)));
          };
          return written(k + 1) - written(k);
        },
      },
    });

    work.section('Premiums at current rates');
    const mixed = members(years)
      .toSorted((a, b) => areas.filledInRow(b).length - areas.filledInRow(a).length)
      .slice(0, 1);
    const averageLevels = work.list('averageLevels', years, {
      title: 'Average level',
      symbol: tex`\bar L_{#}`,
      worked: mixed,
      is: (y) =>
        sum(['k', areas.filledInRow(y)], (k) => formula`${areas.at(y, k)} * ${levels.at(k)}`),
    });
    const factors = work.list('onLevelFactors', years, {
      title: 'On-level factor',
      symbol: 'F_{#}',
      why: 'The current level over the average one.',
      worked: mixed,
      is: (y) => formula`${levels.at(last(levels.axis))} / ${averageLevels.at(y)}`,
    });
    const onLevel = work.list('onLevelPremiums', years, {
      title: 'On-level premium',
      symbol: 'P^*_{#}',
      worked: mixed,
      is: (y) => formula`${earnedPremiums.at(y)} * ${factors.at(y)}`,
    });
    const total = totalOf(work, 'total', onLevel, {
      title: 'Total at current rates',
      symbol: 'P^*',
    });

    work.chart(() => times && parallelogram({ starts, times, levels, areas, term: term.value }));
    work.chart(() =>
      barChart({
        title: 'Premiums',
        description: 'Each year’s premium at current rates, beside what was earned.',
        measure: 'Premium',
        bars: { 'On level': onLevel, Earned: earnedPremiums },
      }),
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
