import { orderStatistics, sampleField } from '../../../derivations/common/sample';
import { stateFamily } from '../../../derivations/fitting/assessment';
import { implicationsOf, tailAtField } from '../../../derivations/fitting/implications';
import { estimatesInWords, freeParameters, type Model } from '../../../derivations/fitting/model';
import { handOnSeverity } from '../../../derivations/models/handing-on';
import { fixedField, severityFamilyField } from '../../../derivations/models/parameters';
import { familyName, SEVERITY_FAMILIES } from '../../../distributions';
import { list, records, type Dimension } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import {
  formatNumber,
  formula,
  listOf,
  members,
  percent,
  prose,
  refuse,
  tex,
} from '../../../working';
import type { List, Work } from '../../../working';
import { matchChart } from './charts';
import { examples } from './examples';
import { matchPercentiles } from './matching';

const POINTS: Dimension = { title: 'Point', letter: 'i', first: 1 };
const LEVEL = { symbol: 'p_{#}', above: 0, below: 1, advice: 'Type it as 0.75 or 75%.' };

export default defineMethod({
  id: 'percentile-match',
  title: 'Percentile matching',
  topic: 'fitting',
  position: 3,
  summary: 'Choose parameters so that the distribution function passes through given points.',
  conventions: 'A sample’s percentiles are smoothed: claim j stands for j/(n + 1).',
  keywords: [
    'quantile matching',
    'smoothed empirical percentile',
    'median',
    'p-p plot',
    'quartiles',
  ],
  inputs: {
    family: severityFamilyField,
    fixed: fixedField(SEVERITY_FAMILIES),
    points: records(
      POINTS,
      { label: 'Points', hint: 'One for each parameter to be found.' },
      {
        x: { label: 'Amount', symbol: 'x_{#}' },
        p: {
          label: 'Chance of no more',
          meaning: 'chance of a claim of no more than that amount',
          ...LEVEL,
        },
      },
    ).optional(),
    sample: sampleField('In any order.').optional(),
    percentiles: list(POINTS, {
      label: 'Percentiles to match',
      hint: 'One for each parameter to be found.',
      ...LEVEL,
    })
      .startingAt([0.25, 0.75])
      .goesWith('sample'),
    tailAt: tailAtField,
  },
  alternatives: [['points', 'sample']],
  examples,

  solve(work, { family, fixed, points, sample, percentiles, tailAt }) {
    const free = freeParameters(family, fixed);
    if (free.length === 0) refuse('fixed', 'Every parameter is fixed. Clear one to estimate it.');
    const p = points?.p ?? percentiles ?? refuse('points', 'Fill in the points.');
    if (p.axis.count !== free.length) {
      const unknown = free.map((name) => family.parameters[name]?.letter).join(', ');
      refuse(
        p.path(),
        `Give one for each parameter to be found (${unknown}): ${free.length}, not ${p.axis.count}. Or change what is fixed.`,
      );
    }

    work.section('The model and the points');
    stateFamily(work, family);
    const ordered = sample && orderStatistics(work, sample);
    const x =
      points?.x ?? smoothedPercentiles(work, ordered ?? refuse('sample', 'Fill in the claims.'), p);
    const matched = { x, p, input: points ? 'points' : 'sample' };

    work.section('Match them');
    const parameters = matchPercentiles(work, family, fixed, matched);
    const model: Model = { family, parameters, free, severity: family.with(parameters) };
    work.list('check', p.axis, {
      title: 'Check: the fitted distribution function at each point',
      column: 'Fitted',
      symbol: 'F(x_{#})',
      is: (i) => model.severity.cdf(x.at(i)),
    });
    const { mean, tail } = implicationsOf(work, model, undefined, tailAt);

    work.chart(() => matchChart(model, matched, ordered));
    handOnSeverity(work, family, parameters);
    const through = members(p.axis).map(
      (i) => prose`${percent(p.quantity(i))} at ${x.quantity(i)}`,
    );
    work.conclude(
      prose`The matching ${familyName(family)} distribution has ${estimatesInWords(model)}.`,
      prose`Its distribution function is ${listOf(through)}.
        ${tail && prose`A loss exceeds ${tailAt} with probability ${tail.value}.`}`,
    );
    return { parameters, percentiles: x, mean: mean?.value, tailProbability: tail?.value };
  },
});

function smoothedPercentiles(work: Work, ordered: List, p: List): List {
  const n = work.step('n', { title: 'Number of claims', symbol: 'n', is: ordered.axis.count });
  const ranks = work.list('ranks', p.axis, {
    title: 'Rank of each percentile',
    column: 'Rank',
    symbol: 'r_{#}',
    why: 'The $j$-th smallest claim stands for the probability $j/(n+1)$.',
    is: (i) => formula`(${n} + 1) * ${p.at(i)}`,
    mistake: {
      message: 'The rank is $(n + 1)p$, not $np$.',
      is: ({ i }) => formula`${n} * ${p.at(i)}`,
    },
  });
  return work.list('smoothed', p.axis, {
    title: 'Smoothed percentile',
    column: 'Percentile',
    symbol: tex`x_{#}`,
    why: 'Interpolate between the claims on either side of that rank.',
    is: (i) => {
      const rank = Number(ranks.value(i).toPrecision(14));
      if (rank < 1 || rank > n.value) {
        const [low, high] = [1, n.value].map((j) => formatNumber((100 * j) / (n.value + 1), 4));
        refuse(
          p.path([i]),
          `These claims give smoothed percentiles only from ${low}% to ${high}%.`,
        );
      }
      const j = Math.floor(rank);
      if (j === rank) return ordered.at(j);
      return formula`${ordered.at(j)} + (${ranks.at(i)} - ${j}) * (${ordered.at(j + 1)} - ${ordered.at(j)})`;
    },
  });
}
