import {
  lossRatioFields,
  permissibleLossRatio,
} from '../../../derivations/ratemaking/permissible-loss-ratio';
import { timeLine, trendFactor, trendField } from '../../../derivations/ratemaking/trend';
import { byClass, choice, factors, number } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import {
  formula,
  labelOf,
  listOf,
  members,
  percent,
  prose,
  sum,
  tex,
  times,
} from '../../../working';
import type { List, Result, Work } from '../../../working';
import { oldAgainstNew } from './charts';
import { currentPremiums, previousField } from './current-premiums';
import { examples } from './examples';
import { newDifferentials } from './new-differentials';
import { rated, ratingFactors, typicalClass, type RatingFactor } from './rating-plan';

const AMOUNT = { atLeast: 0, advice: 'Check its sign.' };

export default defineMethod({
  id: 'differentials',
  title: 'Class differentials',
  topic: 'ratemaking',
  position: 3,
  summary:
    'New relativities for any number of rating factors, balanced back to the target premium.',
  conventions:
    'A factor’s base level is its first at 1. Loss costs use exposures adjusted for the other factors, so the two approaches agree. Earlier rates need the trend’s experience period, and policies last a year.',
  keywords: [
    'relativities',
    'balance back',
    'off-balance',
    'loss ratio',
    'loss cost',
    'pricing',
    'base rate',
  ],
  inputs: {
    factors: factors(
      { label: 'Rating factors', hint: 'The base level of each factor is the one at 1.' },
      { label: 'Differential', symbol: 'd_{#}', above: 0 },
    ),
    earnedPremiums: byClass({ label: 'Earned premiums', symbol: 'P_{#}', ...AMOUNT }).optional(),
    policies: byClass({ label: 'Policies', symbol: 'n_{#}', ...AMOUNT }).optional(),
    losses: byClass({ label: 'Losses', symbol: 'L_{#}', ...AMOUNT }),
    basePremium: number({ label: 'Current base premium', symbol: 'B', above: 0 }),
    ...lossRatioFields,
    approach: choice({ label: 'Approach' }, [
      { value: 'loss-ratio', label: 'Loss-ratio method' },
      { value: 'loss-cost', label: 'Loss-cost method' },
    ])
      .withDefault('loss-ratio')
      .shown(),
    trend: trendField.optional(),
    previous: previousField.optional(),
  },
  alternatives: [
    ['earnedPremiums', 'policies'],
    ['permissibleLossRatio', 'expenseRatio'],
  ],
  examples,

  solve(work, inputs) {
    const { losses, basePremium } = inputs;
    const classes = losses.axis;
    const plan = ratingFactors(work, inputs.factors, classes);

    work.section('Premiums at current rates');
    const period = inputs.trend?.experience;
    const { rates, premiums } = currentPremiums(work, {
      ...inputs,
      factors: plan,
      classes,
      period,
    });

    const premiumInput = inputs.earnedPremiums ?? inputs.policies ?? premiums;
    const experience = { losses, premiums, basePremium, premiumInput };
    const revised = plan.map((factor, at) => {
      work.section(`Differentials for ${factor.name}`);
      return newDifferentials(work, `factor${at + 1}`, factor, experience, inputs.approach);
    });

    work.section('Balancing back');
    const lossRatio = rebalancedLossRatio(work, plan, revised, premiums, losses);
    const permissible = permissibleLossRatio(work, inputs);
    const adjustment = work.step('adjustment', {
      title: 'Change in the base premium, before any trend',
      symbol: 'F',
      is: formula`${lossRatio} / ${permissible}`,
    });

    work.section('Trend');
    const trend = inputs.trend && trendFactor(work, inputs.trend);

    work.section('New premiums');
    const newBase = work.step('newBasePremium', {
      title: 'New base premium',
      symbol: "B'",
      is: times(basePremium, adjustment, trend),
    });
    const newRates = work.list('premiums', classes, {
      title: 'New premium for each class',
      name: 'New premium for #',
      column: 'New premium',
      symbol: "R'_{#}",
      worked: [typicalClass(plan, classes)],
      is: (c) => rated(newBase, plan, revised, c),
    });
    const changes = work.list('changes', classes, {
      title: 'Change for each class',
      column: 'Change',
      symbol: tex`\Delta_{#}`,
      is: (c) => formula`${newRates.at(c)} / ${rates.at(c)} - 1`,
    });

    work.chart(() => oldAgainstNew('Premiums', 'Premium', rates, newRates));
    plan.forEach(({ name, current }, at) =>
      work.chart(() =>
        oldAgainstNew(`${name} differentials`, 'Differential', current, revised[at] ?? current),
      ),
    );

    work.chart(() => inputs.trend && timeLine(inputs.trend));

    const byChange = members(classes).toSorted((a, b) => changes.value(a) - changes.value(b));
    const change = (c = 1) => prose`${percent(changes.quantity(c))} (${labelOf(classes, c)})`;
    work.conclude(
      prose`The base premium moves from ${basePremium} to ${newBase}. ${ratesInWords(newRates)}`,
      prose`The changes in the classes’ premiums run from ${change(byChange[0])} to
        ${change(byChange.at(-1))}. With the same mix of business, the expected loss ratio is then
        ${percent(permissible)}.`,
    );
    return {
      differentials: revised,
      lossRatio,
      trendFactor: trend,
      basePremium: newBase,
      premiums: nested(newRates, plan),
    };
  },
});

function rebalancedLossRatio(
  work: Work,
  plan: RatingFactor[],
  revised: List[],
  premiums: List,
  losses: List,
) {
  const classes = losses.axis;
  const rebalanced = work.list('rebalancedPremiums', classes, {
    title: 'Earned premiums with the new differentials',
    column: 'Rebalanced premium',
    symbol: "P'_{#}",
    why: 'New differentials change the total premium even at the same base, so find that total first.',
    worked: [typicalClass(plan, classes)],
    is: (c) => {
      const moves = plan.map(({ levelOf, current, base }, at) => {
        const next = revised[at];
        const k = levelOf(c);
        return next && k !== base ? formula`${next.at(k)} / ${current.at(k)}` : undefined;
      });
      return times(premiums.at(c), ...moves);
    },
    mistake: {
      message:
        'The premiums have not been moved to the new differentials, so the base rate is off balance.',
      is: ({ i }) => premiums.at(i),
    },
  });
  return work.step('lossRatio', {
    title: 'Loss ratio with the new differentials',
    symbol: tex`\mathrm{LR}`,
    is: formula`${sum(classes, (c) => losses.at(c))} / ${sum(classes, (c) => rebalanced.at(c))}`,
  });
}

/** A list of classes, nested by factor as the inputs are. */
function nested(
  byClass: List,
  plan: readonly RatingFactor[],
  classes = members(byClass.axis),
): Result {
  const [factor, ...inner] = plan;
  if (!factor) return byClass.quantity(classes[0] ?? 1);
  return members(factor.levels).map((k) =>
    nested(
      byClass,
      inner,
      classes.filter((c) => factor.levelOf(c) === k),
    ),
  );
}

const MOST_NAMED = 4;

function ratesInWords(rates: List) {
  if (rates.axis.count > MOST_NAMED) return undefined;
  const each = members(rates.axis).map(
    (c) => prose`${rates.quantity(c)} (${labelOf(rates.axis, c)})`,
  );
  return prose`The new premiums are ${listOf(each)}.`;
}
